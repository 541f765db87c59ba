//! Proposes transformers from examples. Nothing here is trusted, and nothing here runs a solver.
//!
//! A [`Table`] holds sample inputs, each with its results and the best output for them, found by
//! brute force from γ. A *term bank* holds the values of many small terms on those samples. The
//! answer is assembled from the bank by a *cover*: a meet of sound clauses, each of them exact on
//! some of the samples.

#![expect(
    clippy::manual_range_contains,
    reason = "in an unoptimized macro, `contains` is several calls in the innermost loops"
)]

mod bank;
pub mod bits;
mod column;
mod cover;
pub mod default;
mod landmarks;
mod literal;
mod program;
mod row_set;
mod samples;
mod word;
mod work;
pub mod written;

pub use row_set::RowSet;
pub use samples::{Inputs, Order, Table};
pub use work::Work;
