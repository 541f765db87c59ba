//! Terms, types, their exact evaluator, and automata. Every proof trusts them.
//!
//! This crate is the inside of amurth2's macro, and has no stable interface.

pub mod automata;
pub mod spec;
