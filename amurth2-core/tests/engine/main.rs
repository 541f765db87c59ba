//! Holds the engine to oracles that share no code with it.

#[cfg(feature = "synthesis")]
mod best;
mod emit;
#[cfg(feature = "synthesis")]
mod strings;
