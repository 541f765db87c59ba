//! The obligations on domains that are built by hand, and then on ones that are written in Rust.

mod brute_force;
mod declarations;
mod domains;
mod known_bugs;
mod products;
mod transformers;
