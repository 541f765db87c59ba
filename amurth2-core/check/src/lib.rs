//! The checker: what must be proved, and the solver that proves it. Only this crate links Z3.
//!
//! This crate is the inside of amurth2's macro, and has no stable interface.

pub mod prover;
pub mod solver;
