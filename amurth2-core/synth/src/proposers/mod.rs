//! The ways to find an entry. Each tests for itself whether a problem has its shape.

mod bank;
mod bits;
mod flags;
pub mod floor;
pub mod strings;

use crate::driver::Proposer;

/// The searches for a formula, in the order in which they are asked. The last takes any problem.
pub const PROPOSERS: &[&dyn Proposer] =
    &[&strings::Strings, &bits::Bits, &flags::Flags, &bank::Bank];
