//! congruence: the numbers that leave one remainder.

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

#[reduced_transformer(domain = Congruence)]
fn add(x: u8, y: u8) -> Option<u8> {
    x.checked_add(y)
}

#[reduced_transformer(domain = Congruence)]
fn wrapping_sub(x: u8, y: u8) -> u8 {
    x.wrapping_sub(y)
}

#[reduced_transformer(domain = Congruence)]
fn mul(x: u8, y: u8) -> Option<u8> {
    x.checked_mul(y)
}

#[reduced_transformer(domain = Congruence)]
fn halve(x: u8) -> u8 {
    x >> 1
}

fn main() {
    judge! {
        add(x, y) => abstract_add, ABSTRACT_ADD;
        wrapping_sub(x, y) => abstract_wrapping_sub, ABSTRACT_WRAPPING_SUB;
        mul(x, y) => abstract_mul, ABSTRACT_MUL;
        halve(x) => abstract_halve, ABSTRACT_HALVE;
    }
}
