//! interval × congruence: the numbers between two bounds that leave one remainder.

use std::iter::once;

use amurth2::domains::UnsignedRange;
use amurth2::reduced_transformer;
use judge::{Judged, byte_pairs, judge};

/// With a period of 0, it holds `phase` alone.
#[reduced_transformer(
    gamma = |x: u8| x.checked_rem(self.period).unwrap_or(x) == self.phase,
    valid = self.phase < self.period || self.period == 0,
)]
#[derive(Clone, Copy, Debug)]
struct Congruence {
    period: u8,
    phase: u8,
}

impl Judged for Congruence {
    fn candidates(_: &[u8]) -> impl Iterator<Item = Self> {
        byte_pairs().map(|[period, phase]| Self { period, phase })
    }
}

#[reduced_transformer(product)]
#[derive(Clone, Copy, Debug)]
struct Number {
    range: UnsignedRange<u8>,
    congruence: Congruence,
}

impl Judged for Number {
    fn candidates(points: &[u8]) -> impl Iterator<Item = Self> {
        once(Self {
            range: Judged::smallest(points),
            congruence: Judged::smallest(points),
        })
    }
}

#[reduced_transformer(domain = Number)]
fn sub(x: u8, y: u8) -> Option<u8> {
    x.checked_sub(y)
}

#[reduced_transformer(domain = Number)]
fn offset(x: u8) -> Option<u8> {
    x.checked_mul(6)?.checked_add(2)
}

#[reduced_transformer(domain = Number)]
fn modulo_8(x: u8) -> u8 {
    x % 8
}

#[reduced_transformer(domain = Number)]
fn assume_less(x: u8, y: u8) -> Option<u8> {
    (x < y).then_some(x)
}

fn main() {
    judge! {
        sub(x, y) => abstract_sub, ABSTRACT_SUB;
        offset(x) => abstract_offset, ABSTRACT_OFFSET;
        modulo_8(x) => abstract_modulo_8, ABSTRACT_MODULO_8;
        assume_less(x, y) => abstract_assume_less, ABSTRACT_ASSUME_LESS;
    }
}
