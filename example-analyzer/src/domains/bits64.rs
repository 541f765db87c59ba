//! Known bits × unsigned range over `u64`, with fourteen of LLVM's integer operations.

use amurth2::domains::{KnownBits, UnsignedRange};
use amurth2::reduced_transformer;

/// The words that lie in `range` and have `bits`.
#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bits64 {
    pub bits: KnownBits<u64>,
    pub range: UnsignedRange<u64>,
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_add)]
pub fn add(x: u64, y: u64) -> u64 {
    x.wrapping_add(y)
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_sub)]
pub fn sub(x: u64, y: u64) -> u64 {
    x.wrapping_sub(y)
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_mul)]
pub fn mul(x: u64, y: u64) -> u64 {
    x.wrapping_mul(y)
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_and)]
pub fn and(x: u64, y: u64) -> u64 {
    x & y
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_or)]
pub fn or(x: u64, y: u64) -> u64 {
    x | y
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_xor)]
pub fn xor(x: u64, y: u64) -> u64 {
    x ^ y
}

/// A shift by the width or more has no result.
#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_shl)]
pub fn shl(x: u64, y: u64) -> u64 {
    x << y
}

/// A shift by the width or more has no result.
#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_lshr)]
pub fn lshr(x: u64, y: u64) -> u64 {
    x >> y
}

/// Division by zero has no result.
#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_udiv)]
pub fn udiv(x: u64, y: u64) -> u64 {
    x / y
}

/// Division by zero has no result.
#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_urem)]
pub fn urem(x: u64, y: u64) -> u64 {
    x % y
}

#[reduced_transformer(domain = Bits64)]
pub fn umin(x: u64, y: u64) -> u64 {
    x.min(y)
}

#[reduced_transformer(domain = Bits64)]
pub fn umax(x: u64, y: u64) -> u64 {
    x.max(y)
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_uadd_sat)]
pub fn uadd_sat(x: u64, y: u64) -> u64 {
    x.saturating_add(y)
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_usub_sat)]
pub fn usub_sat(x: u64, y: u64) -> u64 {
    x.saturating_sub(y)
}
