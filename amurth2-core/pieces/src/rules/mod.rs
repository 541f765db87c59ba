//! What each operator does to the three kinds of fact in a piece, and how one kind tightens another.
//!
//! These files are written in the Rust that amurth2 understands, so that its own checker can prove
//! them. `docs/floor.md` says how.

pub mod bits;
pub mod class;
pub mod range;
pub mod words;
