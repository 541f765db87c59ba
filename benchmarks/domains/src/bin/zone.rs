//! zone: bounds on two variables, and on their difference.

use std::iter::once;

use amurth2::domains::Truth;
use amurth2::reduced_transformer;
use judge::{Judged, hull, judge};

#[reduced_transformer(helper)]
fn between(n: i16, ends: (i16, i16)) -> bool {
    ends.0 <= n && n <= ends.1
}

#[reduced_transformer(
    gamma = |p: (i8, i8)| {
        let (x, y) = (i16::from(p.0), i16::from(p.1));
        between(x, self.x) && between(y, self.y) && between(x - y, self.difference)
    },
)]
#[derive(Clone, Copy, Debug)]
struct Zone {
    x: (i16, i16),
    y: (i16, i16),
    difference: (i16, i16),
}

impl Judged for Zone {
    fn candidates(points: &[(i8, i8)]) -> impl Iterator<Item = Self> {
        let [x, y, difference] = [(1, 0), (0, 1), (1, -1)].map(|(a, b)| {
            hull(
                points
                    .iter()
                    .map(|&(x, y)| a * i16::from(x) + b * i16::from(y)),
            )
        });
        once(Self { x, y, difference })
    }
}

#[reduced_transformer(domain = Zone)]
fn decrement(p: (i8, i8)) -> Option<(i8, i8)> {
    Some((p.0, p.1.checked_sub(1)?))
}

#[reduced_transformer(domain = Zone)]
fn swap(p: (i8, i8)) -> (i8, i8) {
    (p.1, p.0)
}

#[reduced_transformer(domain = Zone)]
fn assume_equal(p: (i8, i8)) -> Option<(i8, i8)> {
    (p.0 == p.1).then_some(p)
}

#[reduced_transformer(domain = Zone, output = Truth)]
fn is_ordered(p: (i8, i8)) -> bool {
    p.0 < p.1
}

fn main() {
    judge! {
        decrement(p) => abstract_decrement, ABSTRACT_DECREMENT;
        swap(p) => abstract_swap, ABSTRACT_SWAP;
        assume_equal(p) => abstract_assume_equal, ABSTRACT_ASSUME_EQUAL;
        is_ordered(p) => abstract_is_ordered, ABSTRACT_IS_ORDERED;
    }
}
