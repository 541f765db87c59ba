//! Searches for transformers, and prints them as Rust for the checker to prove.
//!
//! This crate is the inside of amurth2's macro, and has no stable interface.

pub mod emit;
pub mod produce;
pub mod search;
pub mod synthesis;
