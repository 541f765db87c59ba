//! Holds the engine to oracles that share no code with it.

mod best;
mod bits;
mod emit;
mod floor;
mod strings;
