//! The entries of domains and operations with strings in them.
//!
//! They are written from what `synthesis::strings` found, and are trusted no more than any other:
//! the text is read back and proved.

mod affix;
mod arguments;
mod building;
mod domain;
mod lattice;
mod length;
mod operation;
mod reading;
mod transformer;
mod writer;

pub use self::domain::domain;
pub use self::operation::{audit, operation};

use amurth2_ir::spec::Refusal;

use crate::emit::Unprintable;

fn unprintable(error: Unprintable) -> Refusal {
    Refusal::new(format!("the result cannot be emitted: {error}"))
}
