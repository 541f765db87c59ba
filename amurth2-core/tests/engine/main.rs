//! Holds the engine to oracles that share no code with it.

#[cfg(feature = "synthesis")]
mod best;
#[cfg(feature = "synthesis")]
mod bits;
mod emit;
#[cfg(feature = "synthesis")]
mod strings;
mod wide;
