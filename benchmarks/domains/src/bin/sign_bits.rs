//! sign bits: the numbers whose highest bits are so many copies of the sign.

use amurth2::reduced_transformer;
use judge::{Judged, judge};

#[reduced_transformer(
    gamma = |x: i8| x.leading_zeros().max(x.leading_ones()) >= self.0,
    valid = matches!(self.0, 1..=8),
)]
#[derive(Clone, Copy, Debug)]
struct SignBits(u32);

impl Judged for SignBits {
    fn candidates(_: &[i8]) -> impl Iterator<Item = Self> {
        (1..=8).map(Self)
    }
}

#[reduced_transformer(domain = SignBits)]
fn wrapping_sub(x: i8, y: i8) -> i8 {
    x.wrapping_sub(y)
}

#[reduced_transformer(domain = SignBits)]
fn wrapping_mul(x: i8, y: i8) -> i8 {
    x.wrapping_mul(y)
}

#[reduced_transformer(domain = SignBits)]
fn and(x: i8, y: i8) -> i8 {
    x & y
}

#[reduced_transformer(domain = SignBits)]
fn shift_right(x: i8) -> i8 {
    x >> 3
}

fn main() {
    judge! {
        wrapping_sub(x, y) => abstract_wrapping_sub, ABSTRACT_WRAPPING_SUB;
        wrapping_mul(x, y) => abstract_wrapping_mul, ABSTRACT_WRAPPING_MUL;
        and(x, y) => abstract_and, ABSTRACT_AND;
        shift_right(x) => abstract_shift_right, ABSTRACT_SHIFT_RIGHT;
    }
}
