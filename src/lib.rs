//! Abstract transformers for reduced products, synthesized and proved by `cargo build`.

#![no_std]
