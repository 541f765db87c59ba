//! range with a hole: the numbers between two bounds, but for one.

use std::iter::once;

use amurth2::domains::Truth;
use amurth2::reduced_transformer;
use judge::{Judged, hull, judge};

#[reduced_transformer(
    gamma = |x: i8| (self.min..=self.max).contains(&x) && Some(x) != self.hole,
)]
#[derive(Clone, Copy, Debug)]
struct HoledRange {
    min: i8,
    max: i8,
    hole: Option<i8>,
}

impl Judged for HoledRange {
    fn candidates(points: &[i8]) -> impl Iterator<Item = Self> {
        let (min, max) = hull(points.iter().copied());
        let holes = once(None).chain((min..=max).map(Some));
        holes.map(move |hole| Self { min, max, hole })
    }
}

#[reduced_transformer(domain = HoledRange)]
fn sub(x: i8, y: i8) -> Option<i8> {
    x.checked_sub(y)
}

#[reduced_transformer(domain = HoledRange)]
fn not(x: i8) -> i8 {
    !x
}

#[reduced_transformer(domain = HoledRange)]
fn assume_nonzero(x: i8) -> Option<i8> {
    (x != 0).then_some(x)
}

#[reduced_transformer(domain = HoledRange, output = Truth)]
fn differs(x: i8, y: i8) -> bool {
    x != y
}

fn main() {
    judge! {
        sub(x, y) => abstract_sub, ABSTRACT_SUB;
        not(x) => abstract_not, ABSTRACT_NOT;
        assume_nonzero(x) => abstract_assume_nonzero, ABSTRACT_ASSUME_NONZERO;
        differs(x, y) => abstract_differs, ABSTRACT_DIFFERS;
    }
}
