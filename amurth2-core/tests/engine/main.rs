//! Holds the engine to oracles that share no code with it.

mod emit;
