//! Everything that `#[reduced_transformer]` does at build time. `docs/architecture.md` is the map.

pub mod automata;
pub mod cache;
pub mod emit;
pub mod expand;
pub mod lower;
#[cfg(feature = "synthesis")]
pub mod produce;
#[cfg(feature = "synthesis")]
pub mod prover;
#[cfg(feature = "synthesis")]
pub mod search;
#[cfg(feature = "synthesis")]
pub mod solver;
pub mod spec;
pub mod syntax;
#[cfg(feature = "synthesis")]
pub mod synthesis;
