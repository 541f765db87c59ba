//! Indexing: the character at a position as a string, which is empty out of range.

use std::collections::BTreeSet;

use super::nfa::Nfa;
use super::{Dfa, TooLarge};

/// The positions that an index may have, counted in characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Positions {
    /// One that no string has.
    Outside,
    At(usize),
    From(usize),
}

impl Positions {
    /// The results on the words of `inputs`.
    pub fn image(self, inputs: &Dfa) -> Result<Dfa, TooLarge> {
        let (Self::At(first) | Self::From(first)) = self else {
            return Dfa::of_words(inputs.symbols, &[Vec::new()]);
        };
        let dead = inputs.dead();
        let live = |to: &u16| Some(*to as usize) != dead;
        let targets = Vec::from_iter((0..inputs.states()).map(|state| {
            let mut targets = inputs.row(state).to_vec();
            targets.dedup();
            targets.retain(live);
            targets
        }));
        let successors = |states: &BTreeSet<usize>| -> BTreeSet<usize> {
            states
                .iter()
                .flat_map(|&state| &targets[state])
                .map(|&to| to as usize)
                .collect()
        };
        let accepts = |states: &BTreeSet<usize>| states.iter().any(|&state| inputs.accepts(state));
        let mut states = BTreeSet::from([0]);
        let mut ends_early = accepts(&states);
        for _ in 0..first {
            let next = successors(&states);
            if next == states {
                break;
            }
            states = next;
            ends_early |= accepts(&states);
        }
        if matches!(self, Self::From(_)) {
            let mut size = 0;
            while std::mem::replace(&mut size, states.len()) < states.len() {
                states.extend(successors(&states));
            }
            ends_early |= accepts(&states);
        }
        let is_read =
            |&symbol: &usize| states.iter().any(|&state| live(&inputs.row(state)[symbol]));
        let words = (0..inputs.symbols)
            .filter(is_read)
            .map(|symbol| vec![symbol]);
        let words: Vec<_> = words.chain(ends_early.then(Vec::new)).collect();
        Dfa::of_words(inputs.symbols, &words)
    }

    /// The words whose result, at one of these positions, is in `outputs`.
    pub fn preimage(self, outputs: &Dfa) -> Result<Dfa, TooLarge> {
        let (symbols, allows_empty) = (outputs.symbols, outputs.accepts(0));
        let (Self::At(first) | Self::From(first)) = self else {
            return Ok(Dfa::constant(symbols, allows_empty));
        };
        let mut nfa = Nfa::new(symbols);
        let rest = nfa.embed(&Dfa::constant(symbols, true)).start;
        let any = |to: usize| (0..symbols).map(move |symbol| (symbol, to));
        let mut at = 0;
        for _ in 0..first {
            let next = nfa.add();
            nfa.states[at].accepts = allows_empty;
            nfa.states[at].reads.extend(any(next));
            at = next;
        }
        let state = &mut nfa.states[at];
        state.accepts = allows_empty;
        (state.reads).extend(any(rest).filter(|edge| outputs.accepts(outputs.step(0, edge.0))));
        if matches!(self, Self::From(_)) {
            state.reads.extend(any(at));
        }
        nfa.determinize()
    }
}
