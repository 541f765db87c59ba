//! Hopcroft's minimization, with states numbered in the order that a search from the start finds
//! them. The result depends only on the language.

use super::Dfa;

pub(super) fn minimize(dfa: &Dfa) -> Dfa {
    let block_of = blocks(dfa);
    let mut numbers = vec![None; dfa.states()];
    numbers[block_of[0]] = Some(0);
    let (mut members, mut next) = (vec![0], Vec::new());
    let mut done = 0;
    while let Some(&state) = members.get(done) {
        for &target in dfa.row(state) {
            let target = target as usize;
            next.push(*numbers[block_of[target]].get_or_insert_with(|| {
                members.push(target);
                members.len() as u16 - 1
            }));
        }
        done += 1;
    }
    Dfa {
        symbols: dfa.symbols,
        next,
        accepts: members.iter().map(|&state| dfa.accepts[state]).collect(),
    }
}

/// For each state, a number that it shares with exactly the states that accept the same words.
fn blocks(dfa: &Dfa) -> Vec<usize> {
    let mut sources = vec![Vec::new(); dfa.states()];
    for (index, &target) in dfa.next.iter().enumerate() {
        sources[target as usize].push((index % dfa.symbols, index / dfa.symbols));
    }
    let (accepting, rejecting): (Vec<_>, Vec<_>) =
        (0..dfa.states()).partition(|&state| dfa.accepts[state]);
    if accepting.is_empty() || rejecting.is_empty() {
        return vec![0; dfa.states()];
    }
    let mut block_of: Vec<_> = dfa.accepts.iter().map(|&yes| usize::from(yes)).collect();
    let mut pending = vec![usize::from(accepting.len() <= rejecting.len())];
    let mut blocks = vec![rejecting, accepting];
    let mut entering = vec![Vec::new(); dfa.symbols];
    let mut marked = vec![Vec::new(); dfa.states()];
    let mut is_marked = vec![false; dfa.states()];
    while let Some(splitter) = pending.pop() {
        for &target in &blocks[splitter] {
            for &(symbol, source) in &sources[target] {
                entering[symbol].push(source);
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
