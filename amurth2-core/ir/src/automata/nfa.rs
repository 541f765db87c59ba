//! Nondeterministic automata: the form in which languages are put together.

use super::{Dfa, Symbol, TooLarge};

/// The most edges that one subset construction may follow.
const MAX_WORK: usize = 3_000_000;

/// When an edge that reads nothing may be taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum When {
    Always,
    AtStart,
    AtEnd,
}

#[derive(Clone, Default)]
pub(super) struct State {
    pub reads: Vec<(Symbol, usize)>,
    pub skips: Vec<(When, usize)>,
    pub accepts: bool,
}

/// State 0 is the start.
pub(super) struct Nfa {
    pub symbols: usize,
    pub states: Vec<State>,
}

impl Nfa {
    pub fn new(symbols: usize) -> Self {
        Self {
            symbols,
            states: vec![State::default()],
        }
    }

    pub fn add(&mut self) -> usize {
        self.states.push(State::default());
        self.states.len() - 1
    }

    pub fn skip(&mut self, from: usize, to: usize) {
        self.states[from].skips.push((When::Always, to));
    }

    /// Adds a path that reads `word`.
    pub fn spell(&mut self, mut from: usize, word: &[Symbol], to: usize) {
        let Some((&last, rest)) = word.split_last() else {
            return self.skip(from, to);
        };
        for &symbol in rest {
            let next = self.add();
            self.states[from].reads.push((symbol, next));
            from = next;
        }
        self.states[from].reads.push((last, to));
    }

    /// Copies `dfa`, without the edges to its dead state, and returns the numbers of its states.
    pub fn embed(&mut self, dfa: &Dfa) -> std::ops::Range<usize> {
        let (offset, dead) = (self.states.len(), dfa.dead());
        self.states.extend((0..dfa.states()).map(|state| {
            State {
                reads: (dfa.row(state).iter().enumerate())
                    .filter(|&(_, &to)| Some(to as usize) != dead)
                    .map(|(symbol, &to)| (symbol, offset + to as usize))
                    .collect(),
                skips: Vec::new(),
                accepts: dfa.accepts(state),
            }
        }));
        offset..self.states.len()
    }

    pub fn determinize(&self) -> Result<Dfa, TooLarge> {
        let mut work = 0;
        let mut seen = vec![false; self.states.len()];
        let row = |(_, set): &(bool, Vec<usize>)| {
            let mut targets = vec![Vec::new(); self.symbols];
            for &state in set {
                work += self.states[state].reads.len();
                for &(symbol, to) in &self.states[state].reads {
                    targets[symbol].push(to);
                }
            }
            let mut row: Vec<(bool, Vec<usize>)> = Vec::with_capacity(self.symbols);
            for (symbol, seeds) in targets.iter().enumerate() {
                let closed = if symbol > 0 && *seeds == targets[symbol - 1] {
                    row[symbol - 1].1.clone()
                } else {
                    self.closure(seeds, &[When::Always], &mut seen)
                };
                work += closed.len();
                if work > MAX_WORK {
                    return Err(TooLarge);
                }
                row.push((false, closed));
            }
            Ok(row)
        };
        let closure = |seeds: &[usize], open: &[When]| {
            self.closure(seeds, open, &mut vec![false; self.states.len()])
        };
        let accepts = |(is_start, set): &(bool, Vec<usize>)| {
            let open = [When::Always, When::AtEnd, When::AtStart];
            let reached = closure(set, &open[..2 + usize::from(*is_start)]);
            reached.iter().any(|&state| self.states[state].accepts)
        };
        let start = (true, closure(&[0], &[When::Always, When::AtStart]));
        Dfa::explore_rows(self.symbols, start, row, accepts)
    }

    /// `seen` is scratch space, all false before and after.
    fn closure(&self, seeds: &[usize], open: &[When], seen: &mut [bool]) -> Vec<usize> {
        let (mut stack, mut reached) = (seeds.to_vec(), Vec::new());
        while let Some(state) = stack.pop() {
            if !std::mem::replace(&mut seen[state], true) {
                reached.push(state);
                for (when, to) in &self.states[state].skips {
                    if open.contains(when) {
                        stack.push(*to);
                    }
                }
            }
        }
        for &state in &reached {
            seen[state] = false;
        }
        reached.sort_unstable();
        reached
    }
}

impl Dfa {
    /// A word of this language, then one of `other`.
    pub fn then(&self, other: &Self) -> Result<Self, TooLarge> {
        let mut nfa = Nfa::new(self.symbols);
        let (first, second) = (nfa.embed(self), nfa.embed(other));
        nfa.skip(0, first.start);
        for state in first {
            if std::mem::take(&mut nfa.states[state].accepts) {
                nfa.skip(state, second.start);
            }
        }
        nfa.determinize()
    }
}
