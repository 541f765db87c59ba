//! ball: the numbers within some distance of a midpoint.

use amurth2::reduced_transformer;
use judge::{Judged, byte_pairs, judge};

#[reduced_transformer(gamma = |x: i8| self.middle.abs_diff(x) <= self.error)]
#[derive(Clone, Copy, Debug)]
struct Ball {
    middle: i8,
    error: u8,
}

impl Judged for Ball {
    fn candidates(_: &[i8]) -> impl Iterator<Item = Self> {
        byte_pairs().map(|[error, middle]| Self {
            middle: middle as i8,
            error,
        })
    }
}

#[reduced_transformer(domain = Ball)]
fn sub(x: i8, y: i8) -> Option<i8> {
    x.checked_sub(y)
}

#[reduced_transformer(domain = Ball)]
fn double(x: i8) -> Option<i8> {
    x.checked_mul(2)
}

#[reduced_transformer(domain = Ball)]
fn abs(x: i8) -> Option<i8> {
    x.checked_abs()
}

fn main() {
    judge! {
        sub(x, y) => abstract_sub, ABSTRACT_SUB;
        double(x) => abstract_double, ABSTRACT_DOUBLE;
        abs(x) => abstract_abs, ABSTRACT_ABS;
    }
}
