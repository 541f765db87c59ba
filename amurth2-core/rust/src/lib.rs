//! Reads Rust into the IR: the user's items, and the code of cache entries. Every proof trusts it.
//!
//! This crate is the inside of amurth2's macro, and has no stable interface.

pub mod lower;
pub mod syntax;
