//! sign × parity × interval: three classic domains in one product.

use std::iter::once;

use amurth2::reduced_transformer;
use judge::{Judged, hull, judge};

#[reduced_transformer(
    gamma = |x: i8| if x < 0 { self.minus } else if x > 0 { self.plus } else { self.zero },
)]
#[derive(Clone, Copy, Debug)]
struct Sign {
    minus: bool,
    zero: bool,
    plus: bool,
}

impl Judged for Sign {
    fn candidates(points: &[i8]) -> impl Iterator<Item = Self> {
        let [minus, zero, plus] = [-1, 0, 1].map(|sign| points.iter().any(|x| x.signum() == sign));
        once(Self { minus, zero, plus })
    }
}

#[reduced_transformer(gamma = |x: i8| if x % 2 == 0 { self.even } else { self.odd })]
#[derive(Clone, Copy, Debug)]
struct Parity {
    even: bool,
    odd: bool,
}

impl Judged for Parity {
    fn candidates(points: &[i8]) -> impl Iterator<Item = Self> {
        let [even, odd] = [0, 1].map(|bit| points.iter().any(|x| x & 1 == bit));
        once(Self { even, odd })
    }
}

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

#[reduced_transformer(product)]
#[derive(Clone, Copy, Debug)]
struct Number {
    sign: Sign,
    parity: Parity,
    interval: Interval,
}

impl Judged for Number {
    fn candidates(points: &[i8]) -> impl Iterator<Item = Self> {
        once(Self {
            sign: Judged::smallest(points),
            parity: Judged::smallest(points),
            interval: Judged::smallest(points),
        })
    }
}

#[reduced_transformer(domain = Number)]
fn sub(x: i8, y: i8) -> Option<i8> {
    x.checked_sub(y)
}

#[reduced_transformer(domain = Number)]
fn mul(x: i8, y: i8) -> Option<i8> {
    x.checked_mul(y)
}

#[reduced_transformer(domain = Number)]
fn fifth(x: i8) -> i8 {
    x / 5
}

#[reduced_transformer(domain = Number)]
fn smaller(x: i8, y: i8) -> i8 {
    x.min(y)
}

fn main() {
    judge! {
        sub(x, y) => abstract_sub, ABSTRACT_SUB;
        mul(x, y) => abstract_mul, ABSTRACT_MUL;
        fifth(x) => abstract_fifth, ABSTRACT_FIFTH;
        smaller(x, y) => abstract_smaller, ABSTRACT_SMALLER;
    }
}
