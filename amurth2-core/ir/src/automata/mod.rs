//! Finite automata over Unicode: what `is_match!` compiles to, and what decides facts about strings
//! of any length.
//!
//! Characters that nothing tells apart are one *symbol* of an [`Alphabet`], so an automaton has
//! tens of columns where Unicode has a million.

mod alphabet;
mod case;
mod charset;
mod dfa;
mod factor;
mod minimize;
mod nfa;
mod position;
mod regex;
#[cfg(test)]
mod tests;
mod transducer;
mod words;

pub use alphabet::{Alphabet, Symbol};
pub use case::CaseMap;
pub use charset::CharSet;
pub use dfa::{Dfa, MAX_STATES, TooLarge};
pub use factor::Placement;
pub use position::Positions;
pub use regex::Regex;
pub use transducer::Transducer;
