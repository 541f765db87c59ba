//! Deterministic automata, always complete and minimal, so that equal languages are equal values.

use std::collections::HashMap;
use std::hash::{Hash, Hasher};

use super::Symbol;
use super::minimize::minimize;

/// No automaton is built past this many states.
pub const MAX_STATES: usize = 4096;

/// Nor past this many transitions.
const MAX_TRANSITIONS: usize = 1 << 19;

/// An automaton would pass [`MAX_STATES`], or take too long to build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge;

/// A regular language. State 0 is the start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(super) symbols: usize,
    /// One row of `symbols` targets for each state.
    pub(super) next: Vec<u16>,
    pub(super) accepts: Vec<bool>,
}

/// A sample of the table tells most automata apart, and hashing it all is slow.
impl Hash for Dfa {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (
            self.states(),
            self.row(0),
            &self.accepts[..self.states().min(64)],
        )
            .hash(state);
    }
}

impl Dfa {
    /// The automaton whose states are the values that `step` reaches from `start`.
    pub fn explore<S: Clone + Eq + Hash>(
        symbols: usize,
        start: S,
        mut step: impl FnMut(&S, Symbol) -> S,
        accepts: impl Fn(&S) -> bool,
    ) -> Result<Self, TooLarge> {
        let row = |state: &S| Ok((0..symbols).map(|symbol| step(state, symbol)).collect());
        Self::explore_rows(symbols, start, row, accepts)
    }

    /// Like [`Dfa::explore`], where `row` gives all of a state's targets at once.
    pub(super) fn explore_rows<S: Clone + Eq + Hash>(
        symbols: usize,
        start: S,
        mut row: impl FnMut(&S) -> Result<Vec<S>, TooLarge>,
        accepts: impl Fn(&S) -> bool,
    ) -> Result<Self, TooLarge> {
        let mut numbers = HashMap::from([(start.clone(), 0)]);
        let (mut states, mut next) = (vec![start], Vec::<u16>::new());
        let mut done = 0;
        while done < states.len() {
            let targets = row(&states[done])?;
            for (symbol, target) in targets.iter().enumerate() {
                // Neighbours mostly agree, and hashing is the cost of an unoptimized build.
                let number = if symbol > 0 && *target == targets[symbol - 1] {
                    next[next.len() - 1]
                } else if let Some(&number) = numbers.get(target) {
                    number
                } else {
                    let number = number_for(states.len(), symbols)?;
                    numbers.insert(target.clone(), number);
                    states.push(target.clone());
                    number
                };
                next.push(number);
            }
            done += 1;
        }
        Ok(minimize(&Self {
            symbols,
            next,
            accepts: states.iter().map(accepts).collect(),
        }))
    }

    /// All words, or none.
    pub fn constant(symbols: usize, accepts: bool) -> Self {
        Self {
            symbols,
            next: vec![0; symbols],
            accepts: vec![accepts],
        }
    }

    /// Exactly these words.
    pub fn of_words(symbols: usize, words: &[Vec<Symbol>]) -> Result<Self, TooLarge> {
        // A tree of prefixes. State 1 is dead.
        let mut tree = Self {
            symbols,
            next: vec![1; 2 * symbols],
            accepts: vec![false; 2],
        };
        for word in words {
            let mut state = 0;
            for &symbol in word {
                if tree.step(state, symbol) == 1 {
                    tree.next[state * symbols + symbol] = number_for(tree.states(), symbols)?;
                    tree.next.resize(tree.next.len() + symbols, 1);
                    tree.accepts.push(false);
                }
                state = tree.step(state, symbol);
            }
            tree.accepts[state] = true;
        }
        Ok(minimize(&tree))
    }

    pub fn states(&self) -> usize {
        self.accepts.len()
    }

    pub fn step(&self, state: usize, symbol: Symbol) -> usize {
        self.next[state * self.symbols + symbol] as usize
    }

    pub fn run(&self, state: usize, word: &[Symbol]) -> usize {
        (word.iter()).fold(state, |state, &symbol| self.step(state, symbol))
    }

    pub fn accepts(&self, state: usize) -> bool {
        self.accepts[state]
    }

    /// The targets of `state`, by symbol.
    pub fn row(&self, state: usize) -> &[u16] {
        &self.next[state * self.symbols..][..self.symbols]
    }

    pub fn is_empty(&self) -> bool {
        !self.accepts.contains(&true)
    }

    /// The state from which nothing is accepted. A minimal automaton has at most one.
    pub fn dead(&self) -> Option<usize> {
        let loops = |state: usize| self.row(state).iter().all(|&to| to as usize == state);
        (0..self.states()).find(|&state| !self.accepts[state] && loops(state))
    }

    pub fn complement(&self) -> Self {
        Self {
            accepts: self.accepts.iter().map(|accepts| !accepts).collect(),
            ..self.clone()
        }
    }

    pub fn intersection(&self, other: &Self) -> Result<Self, TooLarge> {
        let dead = |dfa: &Self| dfa.dead().map_or(u16::MAX, |state| state as u16);
        let (left_dead, right_dead, width) = (dead(self), dead(other), other.states());
        // Each pair's state plus 1. State 1 stands for every dead pair.
        let mut numbers = vec![0u16; self.states() * width].into_boxed_slice();
        let (mut pairs, mut next, mut accepts) = (vec![Some((0, 0)), None], Vec::new(), Vec::new());
        numbers[0] = 1;
        while let Some(&pair) = pairs.get(accepts.len()) {
            let mut targets = vec![1; self.symbols].into_boxed_slice();
            if let Some((left, right)) = pair {
                let (left, right, mut symbol) = (self.row(left), other.row(right), 0);
                while symbol < self.symbols {
                    if left[symbol] != left_dead && right[symbol] != right_dead {
                        let pair = (left[symbol] as usize, right[symbol] as usize);
                        let number = &mut numbers[pair.0 * width + pair.1];
                        if *number == 0 {
                            *number = number_for(pairs.len(), self.symbols)? + 1;
                            pairs.push(Some(pair));
                        }
                        targets[symbol] = *number - 1;
                    }
                    symbol += 1;
                }
            }
            next.extend_from_slice(&targets);
            accepts
                .push(pair.is_some_and(|(left, right)| self.accepts[left] && other.accepts[right]));
        }
        Ok(minimize(&Self {
            symbols: self.symbols,
            next,
            accepts,
        }))
    }

    /// Whether the two languages have a word in common.
    pub fn meets(&self, other: &Self) -> bool {
        (self.states_after(other).into_iter()).any(|state| self.accepts[state])
    }

    /// The live states that the words of `prefixes` lead to.
    pub fn states_after(&self, prefixes: &Self) -> Vec<usize> {
        let (dead, prefix_dead) = (self.dead(), prefixes.dead());
        let mut seen = vec![false; self.states() * prefixes.states()];
        let (mut stack, mut found) = (vec![(0, 0)], Vec::new());
        seen[0] = true;
        while let Some((state, prefix)) = stack.pop() {
            if Some(state) == dead || Some(prefix) == prefix_dead {
                continue;
            }
            if prefixes.accepts[prefix] {
                found.push(state);
            }
            let (row, prefix_row) = (self.row(state), prefixes.row(prefix));
            for symbol in 0..self.symbols {
                let pair = (row[symbol] as usize, prefix_row[symbol] as usize);
                if !std::mem::replace(&mut seen[pair.1 * self.accepts.len() + pair.0], true) {
                    stack.push(pair);
                }
            }
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    /// The words that lead to `state`, and those that are accepted from it.
    pub fn split_at(&self, state: usize) -> Result<(Self, Self), TooLarge> {
        let row = |&from: &u16| Ok(self.row(from as usize).to_vec());
        Ok((
            Self::explore_rows(self.symbols, 0, row, |&at| at as usize == state)?,
            Self::explore_rows(self.symbols, state as u16, row, |&at| {
                self.accepts[at as usize]
            })?,
        ))
    }
}

/// The number of the state that follows `states` others, unless that is too many.
fn number_for(states: usize, symbols: usize) -> Result<u16, TooLarge> {
    let fits = states < MAX_STATES && states * symbols <= MAX_TRANSITIONS;
    fits.then_some(states as u16).ok_or(TooLarge)
}
