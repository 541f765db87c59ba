//! bit length: the numbers that fit in so many bits.

use amurth2::reduced_transformer;
use judge::{Judged, judge};

#[reduced_transformer(
    gamma = |x: u8| u8::BITS - x.leading_zeros() <= self.0,
    valid = self.0 <= u8::BITS,
)]
#[derive(Clone, Copy, Debug)]
struct BitLength(u32);

impl Judged for BitLength {
    fn candidates(_: &[u8]) -> impl Iterator<Item = Self> {
        (0..=u8::BITS).map(Self)
    }
}

#[reduced_transformer(domain = BitLength)]
fn wrapping_add(x: u8, y: u8) -> u8 {
    x.wrapping_add(y)
}

#[reduced_transformer(domain = BitLength)]
fn wrapping_mul(x: u8, y: u8) -> u8 {
    x.wrapping_mul(y)
}

#[reduced_transformer(domain = BitLength)]
fn xor(x: u8, y: u8) -> u8 {
    x ^ y
}

#[reduced_transformer(domain = BitLength)]
fn rem(x: u8, y: u8) -> Option<u8> {
    x.checked_rem(y)
}

fn main() {
    judge! {
        wrapping_add(x, y) => abstract_wrapping_add, ABSTRACT_WRAPPING_ADD;
        wrapping_mul(x, y) => abstract_wrapping_mul, ABSTRACT_WRAPPING_MUL;
        xor(x, y) => abstract_xor, ABSTRACT_XOR;
        rem(x, y) => abstract_rem, ABSTRACT_REM;
    }
}
