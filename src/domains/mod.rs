//! Ready-made components. Each is a [`Lattice`](crate::Lattice), and may be a field of a product.

mod interval;
mod parity;
mod sign;
mod truth;

pub use interval::Interval;
pub use parity::Parity;
pub use sign::Sign;
pub use truth::Truth;
