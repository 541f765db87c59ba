//! Functions on strings as automata with output, and what they do to a regular language.

use super::nfa::Nfa;
use super::{Dfa, Symbol, TooLarge};

pub(super) struct Edge {
    pub input: Symbol,
    pub output: Vec<Symbol>,
    pub to: usize,
}

/// Each word has exactly one accepting path from state 0.
pub struct Transducer {
    pub(super) edges: Vec<Vec<Edge>>,
    pub(super) accepts: Vec<bool>,
}

impl Transducer {
    /// Drops the leading symbols that are `trimmed`.
    pub fn trim_start(trimmed: &[bool]) -> Self {
        let (leading, rest) = (0, 1);
        let mut edges = vec![Vec::new(), Vec::new()];
        for (symbol, &is_trimmed) in trimmed.iter().enumerate() {
            edges[leading].push(if is_trimmed {
                Edge::drop(symbol, leading)
            } else {
                Edge::copy(symbol, rest)
            });
            edges[rest].push(Edge::copy(symbol, rest));
        }
        let accepts = vec![true, true];
        Self { edges, accepts }
    }

    /// Drops the trailing symbols that are `trimmed`, by guessing whether each run is the last.
    pub fn trim_end(trimmed: &[bool]) -> Self {
        let (solid, inner, trailing) = (0, 1, 2);
        let mut edges = vec![Vec::new(), Vec::new(), Vec::new()];
        for (symbol, &is_trimmed) in trimmed.iter().enumerate() {
            for from in [solid, inner] {
                edges[from].push(Edge::copy(symbol, if is_trimmed { inner } else { solid }));
            }
            if is_trimmed {
                edges[solid].push(Edge::drop(symbol, trailing));
                edges[trailing].push(Edge::drop(symbol, trailing));
            }
        }
        let accepts = vec![true, false, true];
        Self { edges, accepts }
    }

    /// The results on the words of `inputs`.
    pub fn image(&self, inputs: &Dfa) -> Result<Dfa, TooLarge> {
        self.product(inputs, |edge| {
            (std::slice::from_ref(&edge.input), &edge.output)
        })
    }

    /// The words whose result is in `outputs`.
    pub fn preimage(&self, outputs: &Dfa) -> Result<Dfa, TooLarge> {
        self.product(outputs, |edge| {
            (&edge.output, std::slice::from_ref(&edge.input))
        })
    }

    /// Runs `dfa` on the first of each edge's `sides`, and reads the second.
    fn product(
        &self,
        dfa: &Dfa,
        sides: impl Fn(&Edge) -> (&[Symbol], &[Symbol]),
    ) -> Result<Dfa, TooLarge> {
        let mut nfa = Nfa::new(dfa.symbols);
        let (dead, width) = (dfa.dead(), self.edges.len());
        let mut numbers = vec![None; dfa.states() * width];
        numbers[0] = Some(0);
        let mut stack = vec![(0, 0, 0)];
        while let Some((state, own, from)) = stack.pop() {
            nfa.states[from].accepts = dfa.accepts(state) && self.accepts[own];
            for edge in &self.edges[own] {
                let (tested, read) = sides(edge);
                let next = dfa.run(state, tested);
                if Some(next) != dead {
                    let to = *numbers[next * width + edge.to].get_or_insert_with(|| {
                        let to = nfa.add();
                        stack.push((next, edge.to, to));
                        to
                    });
                    nfa.spell(from, read, to);
                }
            }
        }
        nfa.determinize()
    }
}

impl Edge {
    fn copy(input: Symbol, to: usize) -> Self {
        let output = vec![input];
        Self { input, output, to }
    }

    fn drop(input: Symbol, to: usize) -> Self {
        let output = Vec::new();
        Self { input, output, to }
    }
}
