//! Abstract transformers for reduced products, synthesized and proved by `cargo build`.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(any(feature = "alloc", not(target_os = "none")))]
extern crate alloc;
// Emitted code names this crate in the same way inside it as outside.
extern crate self as amurth2;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod automaton;
mod bound;
mod certificate;
mod domain;
pub mod domains;
mod lattice;
mod plain;
#[cfg(any(feature = "alloc", not(target_os = "none")))]
mod text;
mod wide;

pub use amurth2_macros::reduced_transformer;
pub use bound::Bound;
pub use certificate::{Certificate, Precision};
pub use domain::Domain;
pub use lattice::Lattice;

#[cfg(doctest)]
#[doc = include_str!("../docs/strings.md")]
struct StringsPage;
