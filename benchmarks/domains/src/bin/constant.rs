//! constant: one known number, or any.

use amurth2::domains::Truth;
use amurth2::reduced_transformer;
use judge::{Judged, judge};

#[reduced_transformer(
    gamma = |x: i8| match *self {
        Self::Unreached => false,
        Self::Known(n) => n == x,
        Self::Unknown => true,
    },
)]
#[derive(Clone, Copy, Debug)]
enum Constant {
    Unreached,
    Known(i8),
    Unknown,
}

impl Judged for Constant {
    fn candidates(points: &[i8]) -> impl Iterator<Item = Self> {
        [Self::Unreached, Self::Known(points[0]), Self::Unknown].into_iter()
    }
}

#[reduced_transformer(domain = Constant)]
fn wrapping_sub(x: i8, y: i8) -> i8 {
    x.wrapping_sub(y)
}

#[reduced_transformer(domain = Constant)]
fn wrapping_mul(x: i8, y: i8) -> i8 {
    x.wrapping_mul(y)
}

#[reduced_transformer(domain = Constant)]
fn div(x: i8, y: i8) -> Option<i8> {
    x.checked_div(y)
}

#[reduced_transformer(domain = Constant, output = Truth)]
fn at_most(x: i8, y: i8) -> bool {
    x <= y
}

fn main() {
    judge! {
        wrapping_sub(x, y) => abstract_wrapping_sub, ABSTRACT_WRAPPING_SUB;
        wrapping_mul(x, y) => abstract_wrapping_mul, ABSTRACT_WRAPPING_MUL;
        div(x, y) => abstract_div, ABSTRACT_DIV;
        at_most(x, y) => abstract_at_most, ABSTRACT_AT_MOST;
    }
}
