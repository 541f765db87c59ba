//! Ready-made components. Each is a [`Lattice`](crate::Lattice), and may be a field of a product.

mod interval;
mod parity;
mod sign;
#[cfg(any(feature = "alloc", not(target_os = "none")))]
mod string_set;
mod truth;
mod words;

pub use interval::Interval;
pub use parity::Parity;
pub use sign::Sign;
#[cfg(any(feature = "alloc", not(target_os = "none")))]
pub use string_set::StringSet;
pub use truth::Truth;
pub use words::{KnownBits, SignedRange, UnsignedRange};
