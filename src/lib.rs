//! Abstract transformers for reduced products, synthesized and proved by `cargo build`.
//!
//! Put [`reduced_transformer`] on a domain and on an ordinary function. The build adds the
//! function's abstract transformer, proved sound for all values, and its [`Certificate`].
//!
//! ```
//! use amurth2::domains::{Interval, Parity};
//! use amurth2::{Precision, reduced_transformer};
//!
//! #[reduced_transformer(product)]
//! struct Number { range: Interval, parity: Parity }
//!
//! #[reduced_transformer(domain = Number)]
//! fn add(x: i64, y: i64) -> i64 { x + y }
//!
//! let odd = Number { range: Interval::new(0, 10), parity: Parity::Odd };
//! let sum = abstract_add(&odd, &odd);
//! assert_eq!((sum.range, sum.parity), (Interval::new(2, 18), Parity::Even));
//! assert_eq!(ABSTRACT_ADD.precision, Precision::Ideal);
//! ```
//!
//! The first build needs Z3, and writes its results to `build-cache/`. Commit that folder: later
//! builds run no solver, and with `default-features = false` they do not link one.
//!
//! The manual comes with the crate, in `docs/`:
//!
//! - [Tutorial](https://docs.rs/crate/amurth2/latest/source/docs/tutorial.md)
//! - [The attribute](https://docs.rs/crate/amurth2/latest/source/docs/attribute.md)
//! - [Understood Rust](https://docs.rs/crate/amurth2/latest/source/docs/understood-rust.md)
//! - [Guarantees](https://docs.rs/crate/amurth2/latest/source/docs/guarantees.md)
//! - [Lattices](https://docs.rs/crate/amurth2/latest/source/docs/lattice.md)
//! - [The cache](https://docs.rs/crate/amurth2/latest/source/docs/cache.md)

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
mod confirm;
mod domain;
pub mod domains;
mod lattice;
mod plain;
mod rivals;
#[cfg(any(feature = "alloc", not(target_os = "none")))]
mod text;
mod wide;
mod wide_fields;

/// ```
/// use amurth2::{Bound, Domain, reduced_transformer};
///
/// #[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi)]
/// struct Range { lo: Bound, hi: Bound }
///
/// #[reduced_transformer(domain = Range, require = ideal)]
/// fn negate(x: i64) -> i64 { -x }
///
/// let negative = abstract_negate(&Range { lo: 1.into(), hi: Bound::PosInf });
/// assert!(negative.contains(&-1) && !negative.contains(&0));
/// ```
///
pub use amurth2_macros::reduced_transformer;
pub use bound::Bound;
pub use certificate::{Certificate, Precision};
pub use domain::Domain;
pub use lattice::Lattice;

/// The examples of the manual are compiled and run as tests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../PACKAGE.md")]
    struct Package;
    #[doc = include_str!("../docs/attribute.md")]
    struct Attribute;
    #[doc = include_str!("../docs/bits.md")]
    struct Bits;
    #[doc = include_str!("../docs/floor.md")]
    struct Floor;
    #[doc = include_str!("../docs/lattice.md")]
    struct Lattice;
    #[doc = include_str!("../docs/precision.md")]
    struct Precision;
    #[doc = include_str!("../docs/strings.md")]
    struct Strings;
}
