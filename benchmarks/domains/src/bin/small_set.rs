//! small set: at most two known numbers, or any.

use amurth2::domains::Truth;
use amurth2::reduced_transformer;
use judge::{Judged, judge};

#[reduced_transformer(
    gamma = |x: u8| self.overflowed || self.first == Some(x) || self.second == Some(x),
)]
#[derive(Clone, Copy, Debug)]
struct SmallSet {
    first: Option<u8>,
    second: Option<u8>,
    overflowed: bool,
}

impl Judged for SmallSet {
    fn candidates(points: &[u8]) -> impl Iterator<Item = Self> {
        let first = Some(points[0]);
        let second = points.iter().copied().find(|x| *x != points[0]);
        [false, true].into_iter().map(move |overflowed| Self {
            first,
            second,
            overflowed,
        })
    }
}

#[reduced_transformer(domain = SmallSet)]
fn wrapping_sub(x: u8, y: u8) -> u8 {
    x.wrapping_sub(y)
}

#[reduced_transformer(domain = SmallSet)]
fn and(x: u8, y: u8) -> u8 {
    x & y
}

#[reduced_transformer(domain = SmallSet)]
fn smaller(x: u8, y: u8) -> u8 {
    x.min(y)
}

#[reduced_transformer(domain = SmallSet, output = Truth)]
fn differs(x: u8, y: u8) -> bool {
    x != y
}

fn main() {
    judge! {
        wrapping_sub(x, y) => abstract_wrapping_sub, ABSTRACT_WRAPPING_SUB;
        and(x, y) => abstract_and, ABSTRACT_AND;
        smaller(x, y) => abstract_smaller, ABSTRACT_SMALLER;
        differs(x, y) => abstract_differs, ABSTRACT_DIFFERS;
    }
}
