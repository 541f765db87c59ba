//! The paper's algorithm.

pub mod precision;
