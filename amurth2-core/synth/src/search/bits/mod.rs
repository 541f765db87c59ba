//! Proposes transformers for problems about the bits of words.
//!
//! Such a problem is restated over [`Facts`](amurth2_ir::spec::Facts). A [`Sampler`] draws rows, a
//! [`Bank`] holds the values of small terms on them, and a [`Learner`] joins a few of those into a
//! rule for one fact. All of it runs at the real width, so a counterexample is one more row.

mod bank;
mod hull;
mod ranking;
mod rules;
mod sample;
mod seeds;
mod word;

pub use super::program::Program;
pub use super::word::of_constant as number;
pub use bank::Bank;
pub use hull::{Hull, is_weaker};
pub use ranking::Literal;
pub use rules::{Learner, Proposal};
pub use sample::{Row, Sampler};
pub use seeds::{Concrete, Seeds, choices, ends};
pub use word::Word;
