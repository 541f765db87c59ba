//! strided: every so many numbers, from one bound up to another.

use amurth2::reduced_transformer;
use judge::{Judged, hull, judge};

#[reduced_transformer(
    gamma = |x: u8| (self.min..=self.max).contains(&x) && (x - self.min).is_multiple_of(self.step),
    valid = self.step != 0,
)]
#[derive(Clone, Copy, Debug)]
struct Strided {
    min: u8,
    max: u8,
    step: u8,
}

impl Judged for Strided {
    fn candidates(points: &[u8]) -> impl Iterator<Item = Self> {
        let (min, max) = hull(points.iter().copied());
        (1..=u8::MAX).map(move |step| Self { min, max, step })
    }
}

#[reduced_transformer(domain = Strided)]
fn add(x: u8, y: u8) -> Option<u8> {
    x.checked_add(y)
}

#[reduced_transformer(domain = Strided)]
fn shift_left(x: u8) -> u8 {
    x << 1
}

#[reduced_transformer(domain = Strided)]
fn times_5(x: u8) -> Option<u8> {
    x.checked_mul(5)
}

#[reduced_transformer(domain = Strided)]
fn larger(x: u8, y: u8) -> u8 {
    x.max(y)
}

fn main() {
    judge! {
        add(x, y) => abstract_add, ABSTRACT_ADD;
        shift_left(x) => abstract_shift_left, ABSTRACT_SHIFT_LEFT;
        times_5(x) => abstract_times_5, ABSTRACT_TIMES_5;
        larger(x, y) => abstract_larger, ABSTRACT_LARGER;
    }
}
