//! tristate × ranges: known bits, with a signed and an unsigned range.

use std::iter::once;

use amurth2::domains::UnsignedRange;
use amurth2::reduced_transformer;
use judge::{Judged, byte_pairs, hull, judge};

#[reduced_transformer(
    gamma = |x: u8| x | self.unknown == self.ones | self.unknown,
    valid = self.ones & self.unknown == 0,
)]
#[derive(Clone, Copy, Debug)]
struct Tristate {
    ones: u8,
    unknown: u8,
}

impl Judged for Tristate {
    fn candidates(_: &[u8]) -> impl Iterator<Item = Self> {
        byte_pairs().map(|[ones, unknown]| Self { ones, unknown })
    }
}

#[reduced_transformer(gamma = |x: u8| (self.min..=self.max).contains(&x.cast_signed()))]
#[derive(Clone, Copy, Debug)]
struct SignedRange {
    min: i8,
    max: i8,
}

impl Judged for SignedRange {
    fn candidates(points: &[u8]) -> impl Iterator<Item = Self> {
        let (min, max) = hull(points.iter().map(|x| x.cast_signed()));
        once(Self { min, max })
    }
}

#[reduced_transformer(product)]
#[derive(Clone, Copy, Debug)]
struct Register {
    tristate: Tristate,
    signed: SignedRange,
    unsigned: UnsignedRange<u8>,
}

impl Judged for Register {
    fn candidates(points: &[u8]) -> impl Iterator<Item = Self> {
        once(Self {
            tristate: Judged::smallest(points),
            signed: Judged::smallest(points),
            unsigned: Judged::smallest(points),
        })
    }
}

#[reduced_transformer(domain = Register)]
fn wrapping_add(x: u8, y: u8) -> u8 {
    x.wrapping_add(y)
}

#[reduced_transformer(domain = Register)]
fn or(x: u8, y: u8) -> u8 {
    x | y
}

#[reduced_transformer(domain = Register)]
fn shift_signed(x: u8) -> u8 {
    (x.cast_signed() >> 2).cast_unsigned()
}

#[reduced_transformer(domain = Register)]
fn assume_less(x: u8, y: u8) -> Option<u8> {
    (x < y).then_some(x)
}

fn main() {
    judge! {
        wrapping_add(x, y) => abstract_wrapping_add, ABSTRACT_WRAPPING_ADD;
        or(x, y) => abstract_or, ABSTRACT_OR;
        shift_signed(x) => abstract_shift_signed, ABSTRACT_SHIFT_SIGNED;
        assume_less(x, y) => abstract_assume_less, ABSTRACT_ASSUME_LESS;
    }
}
