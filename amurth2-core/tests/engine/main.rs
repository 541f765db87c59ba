//! Holds the engine to oracles that share no code with it.

#[cfg(feature = "synthesis")]
mod best;
mod emit;
