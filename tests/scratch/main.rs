//! Drives Cargo on scratch crates, as a user would.

mod advice;
mod cache;
mod command;
mod editor;
mod harness;
mod keys;
mod language_server;
mod linking;
mod names;
mod no_z3;
mod precision;
mod properties;
mod pruning;
mod publishing;
mod registry;
mod replay;
