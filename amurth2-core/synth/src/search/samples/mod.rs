//! Sample inputs, and the best output for each, by brute force from γ alone.

mod abstraction;
mod draw;
mod members;
mod order;
mod points;
mod sampler;
mod space;
mod table;

pub use abstraction::uses;
pub use order::Order;
pub use table::{Inputs, Table};
