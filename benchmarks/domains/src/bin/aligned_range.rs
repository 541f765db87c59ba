//! alignment × range: multiples of a power of two, between two bounds.

use std::iter::once;

use amurth2::domains::UnsignedRange;
use amurth2::reduced_transformer;
use judge::{Judged, judge};

#[reduced_transformer(
    gamma = |x: u8| self.zeros <= x.trailing_zeros(),
    valid = self.zeros <= u8::BITS,
)]
#[derive(Clone, Copy, Debug)]
struct Alignment {
    zeros: u32,
}

impl Judged for Alignment {
    fn candidates(_: &[u8]) -> impl Iterator<Item = Self> {
        (0..=u8::BITS).map(|zeros| Self { zeros })
    }
}

#[reduced_transformer(product)]
#[derive(Clone, Copy, Debug)]
struct Address {
    alignment: Alignment,
    range: UnsignedRange<u8>,
}

impl Judged for Address {
    fn candidates(points: &[u8]) -> impl Iterator<Item = Self> {
        once(Self {
            alignment: Judged::smallest(points),
            range: Judged::smallest(points),
        })
    }
}

#[reduced_transformer(domain = Address)]
fn add(x: u8, y: u8) -> Option<u8> {
    x.checked_add(y)
}

#[reduced_transformer(domain = Address)]
fn mul(x: u8, y: u8) -> Option<u8> {
    x.checked_mul(y)
}

#[reduced_transformer(domain = Address)]
fn align_up(x: u8) -> Option<u8> {
    x.checked_next_multiple_of(4)
}

fn main() {
    judge! {
        add(x, y) => abstract_add, ABSTRACT_ADD;
        mul(x, y) => abstract_mul, ABSTRACT_MUL;
        align_up(x) => abstract_align_up, ABSTRACT_ALIGN_UP;
    }
}
