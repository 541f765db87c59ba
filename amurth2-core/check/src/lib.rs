//! The checker: what must be proved, and the solver that proves it. Only this crate links Z3, and
//! only its module [`entry`] makes an [`entry::Proved`].
//!
//! This crate is the inside of amurth2's macro, and has no stable interface.

pub mod entry;
pub mod prover;
pub mod solver;
