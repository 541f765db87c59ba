//! Tests integers, pieces and operators against `num-bigint` and brute force.

extern crate std;

mod int;
mod operators;
mod pieces;
mod samples;
