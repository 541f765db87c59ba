//! interval: the numbers between two bounds.

use std::iter::once;

use amurth2::domains::UnsignedRange;
use amurth2::reduced_transformer;
use judge::{Judged, hull, judge};

#[reduced_transformer(gamma = |x: i8| (self.min..=self.max).contains(&x))]
#[derive(Clone, Copy, Debug)]
struct Interval {
    min: i8,
    max: i8,
}

impl Judged for Interval {
    fn candidates(points: &[i8]) -> impl Iterator<Item = Self> {
        let (min, max) = hull(points.iter().copied());
        once(Self { min, max })
    }
}

#[reduced_transformer(domain = Interval)]
fn mul(x: i8, y: i8) -> Option<i8> {
    x.checked_mul(y)
}

#[reduced_transformer(domain = Interval)]
fn div(x: i8, y: i8) -> Option<i8> {
    x.checked_div(y)
}

#[reduced_transformer(domain = Interval)]
fn rem(x: i8, y: i8) -> Option<i8> {
    x.checked_rem(y)
}

#[reduced_transformer(domain = Interval)]
fn low_nibble(x: i8) -> i8 {
    x & 0xf
}

#[reduced_transformer(domain = Interval, output = UnsignedRange<u8>)]
fn to_unsigned(x: i8) -> u8 {
    x as u8
}

fn main() {
    judge! {
        mul(x, y) => abstract_mul, ABSTRACT_MUL;
        div(x, y) => abstract_div, ABSTRACT_DIV;
        rem(x, y) => abstract_rem, ABSTRACT_REM;
        low_nibble(x) => abstract_low_nibble, ABSTRACT_LOW_NIBBLE;
        to_unsigned(x) => abstract_to_unsigned, ABSTRACT_TO_UNSIGNED;
    }
}
