//! Searches for transformers, and prints them as Rust for the checker to prove. Start at [`driver`].
//!
//! This crate is the inside of amurth2's macro, and has no stable interface.

pub mod assess;
pub mod audit;
mod draft;
pub mod driver;
pub mod emit;
mod file;
mod floor;
mod proposers;
pub mod search;
pub mod synthesis;
#[cfg(test)]
mod tests;

pub use self::file::File;
