//! Turns what synthesis found into the text of an entry. None of this is trusted.
//!
//! Synthesis answers with exact numbers, on inputs that are not empty. What ships must also hold
//! at the ends of `i64` and on every valid input. So the answer is *sealed*: rounded to fit its
//! type, in the lightest way whose text the checker accepts.

pub mod domain;
pub mod emptiness;
pub mod lattice;
pub mod operation;
pub mod run;
mod saturation;
pub mod seal;
pub mod text;
mod transformer;
