//! two intervals: the numbers in either.

use amurth2::reduced_transformer;
use judge::{Judged, hull, judge};

#[reduced_transformer(
    gamma = |x: i8| [self.left, self.right].iter().any(|ends| ends.0 <= x && x <= ends.1),
)]
#[derive(Clone, Copy, Debug)]
struct TwoIntervals {
    left: (i8, i8),
    right: (i8, i8),
}

impl Judged for TwoIntervals {
    fn candidates(points: &[i8]) -> impl Iterator<Item = Self> {
        let (min, max) = hull(points.iter().copied());
        (0..points.len()).map(move |cut| Self {
            left: (min, points[cut]),
            right: (*points.get(cut + 1).unwrap_or(&max), max),
        })
    }
}

#[reduced_transformer(domain = TwoIntervals)]
fn sub(x: i8, y: i8) -> Option<i8> {
    x.checked_sub(y)
}

#[reduced_transformer(domain = TwoIntervals)]
fn not(x: i8) -> i8 {
    !x
}

#[reduced_transformer(domain = TwoIntervals)]
fn abs(x: i8) -> Option<i8> {
    x.checked_abs()
}

#[reduced_transformer(domain = TwoIntervals)]
fn assume_nonzero(x: i8) -> Option<i8> {
    (x != 0).then_some(x)
}

fn main() {
    judge! {
        sub(x, y) => abstract_sub, ABSTRACT_SUB;
        not(x) => abstract_not, ABSTRACT_NOT;
        abs(x) => abstract_abs, ABSTRACT_ABS;
        assume_nonzero(x) => abstract_assume_nonzero, ABSTRACT_ASSUME_NONZERO;
    }
}
