//! Hopcroft's minimization, with states numbered in the order that a search from the start finds
//! them. The result depends only on the language.

use super::Dfa;

pub(super) fn minimize(dfa: &Dfa) -> Dfa {
    let block_of = blocks(dfa);
    let block_of = block_of.as_slice();
    // Each block's new number, plus 1.
    let mut numbers = vec![0; dfa.states()].into_boxed_slice();
    numbers[block_of[0]] = 1;
    let (mut members, mut next) = (vec![0], Vec::new());
    let mut done = 0;
    while let Some(&state) = members.get(done) {
        let (mut row, mut symbol) = (Box::<[u16]>::from(dfa.row(state)), 0);
        while symbol < dfa.symbols {
            let target = row[symbol] as usize;
            let number = &mut numbers[block_of[target]];
            if *number == 0 {
                members.push(target);
                *number = members.len() as u16;
            }
            row[symbol] = *number - 1;
            symbol += 1;
        }
        next.extend_from_slice(&row);
        done += 1;
    }
    Dfa {
        symbols: dfa.symbols,
        next,
        accepts: members.iter().map(|&state| dfa.accepts[state]).collect(),
    }
}

const NONE: usize = usize::MAX;

/// The edges into each state, as linked lists of places in the table of transitions.
struct Sources {
    first: Box<[usize]>,
    next: Box<[usize]>,
}

impl Sources {
    fn of(dfa: &Dfa) -> Self {
        let (targets, mut edge) = (dfa.next.as_slice(), 0);
        let mut sources = Self {
            first: vec![NONE; dfa.states()].into(),
            next: vec![0; targets.len()].into(),
        };
        while edge < targets.len() {
            let first = &mut sources.first[targets[edge] as usize];
            (sources.next[edge], *first) = (*first, edge);
            edge += 1;
        }
        sources
    }
}

/// For each state, a number that it shares with exactly the states that accept the same words.
fn blocks(dfa: &Dfa) -> Vec<usize> {
    let (accepting, rejecting): (Vec<_>, Vec<_>) =
        (0..dfa.states()).partition(|&state| dfa.accepts[state]);
    if accepting.is_empty() || rejecting.is_empty() {
        return vec![0; dfa.states()];
    }
    let sources = Sources::of(dfa);
    let mut block_of: Vec<_> = dfa.accepts.iter().map(|&yes| usize::from(yes)).collect();
    let mut pending = vec![usize::from(accepting.len() <= rejecting.len())];
    let mut blocks = vec![rejecting, accepting];
    let mut entering = vec![Vec::new(); dfa.symbols];
    let mut marked = vec![Vec::new(); dfa.states()];
    let mut is_marked = vec![false; dfa.states()];
    while let Some(splitter) = pending.pop() {
        for &target in &blocks[splitter] {
            let mut edge = sources.first[target];
            while edge != NONE {
                entering[edge % dfa.symbols].push(edge / dfa.symbols);
                edge = sources.next[edge];
            }
        }
        for states in entering.iter_mut().filter(|states| !states.is_empty()) {
            let mut touched = Vec::new();
            for state in states.drain(..) {
                if marked[block_of[state]].is_empty() {
                    touched.push(block_of[state]);
                }
                marked[block_of[state]].push(state);
            }
            for block in touched {
                let mut part = std::mem::take(&mut marked[block]);
                if part.len() == blocks[block].len() {
                    continue;
                }
                part.iter().for_each(|&state| is_marked[state] = true);
                blocks[block].retain(|&state| !std::mem::take(&mut is_marked[state]));
                // The smaller half gets the new number, so it is enough to queue that one.
                if part.len() > blocks[block].len() {
                    std::mem::swap(&mut part, &mut blocks[block]);
                }
                part.iter()
                    .for_each(|&state| block_of[state] = blocks.len());
                pending.push(blocks.len());
                blocks.push(part);
            }
        }
    }
    block_of
}
