//! Runs a cache miss, from a specification to proved text.
//!
//! Synthesis answers with exact numbers, on inputs that are not empty. What ships must also hold
//! at the ends of `i64` and on every valid input. So the answer is *sealed*, printed, read back,
//! and proved as it will run.

mod bits;
mod certificate;
mod domain;
mod emptiness;
mod equality;
mod file;
mod lattice;
mod operation;
mod saturation;
mod seal;
mod strings;
#[cfg(test)]
mod tests;
mod text;
mod transformer;

pub use self::domain::{audit_domain, domain};
pub use self::file::File;
pub use self::operation::{audit_operation, operation};

use amurth2_ir::spec::Precision;

/// The code of a cache entry, proved sound from this very text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proved {
    pub code: String,
    pub precision: Precision,
}
