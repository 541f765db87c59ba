//! Everything that `#[reduced_transformer]` does at build time. `docs/architecture.md` is the map.

pub mod spec;
pub mod syntax;
