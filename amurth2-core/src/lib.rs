//! Expands `#[reduced_transformer]`, and keeps its cache. `docs/architecture.md` is the map.
//!
//! This crate is the inside of amurth2's macro, and has no stable interface.

pub mod cache;
pub mod expand;
