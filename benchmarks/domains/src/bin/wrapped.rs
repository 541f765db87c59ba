//! wrapped: an interval that may pass from 255 round to 0.

use amurth2::reduced_transformer;
use judge::{Judged, byte_pairs, judge};

#[reduced_transformer(
    gamma = |x: u8| match self.ends {
        Some((from, to)) => x.wrapping_sub(from) <= to.wrapping_sub(from),
        None => false,
    },
)]
#[derive(Clone, Copy, Debug)]
struct Wrapped {
    ends: Option<(u8, u8)>,
}

impl Judged for Wrapped {
    fn candidates(_: &[u8]) -> impl Iterator<Item = Self> {
        byte_pairs().map(|ends| Self {
            ends: Some(ends.into()),
        })
    }
}

#[reduced_transformer(domain = Wrapped)]
fn wrapping_sub(x: u8, y: u8) -> u8 {
    x.wrapping_sub(y)
}

#[reduced_transformer(domain = Wrapped)]
fn not(x: u8) -> u8 {
    !x
}

#[reduced_transformer(domain = Wrapped)]
fn quarter(x: u8) -> u8 {
    x >> 2
}

#[reduced_transformer(domain = Wrapped)]
fn assume_less(x: u8, y: u8) -> Option<u8> {
    (x < y).then_some(x)
}

fn main() {
    judge! {
        wrapping_sub(x, y) => abstract_wrapping_sub, ABSTRACT_WRAPPING_SUB;
        not(x) => abstract_not, ABSTRACT_NOT;
        quarter(x) => abstract_quarter, ABSTRACT_QUARTER;
        assume_less(x, y) => abstract_assume_less, ABSTRACT_ASSUME_LESS;
    }
}
