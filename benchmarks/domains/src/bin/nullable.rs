//! nullable: an interval that may also be `None`.

use amurth2::domains::Truth;
use amurth2::reduced_transformer;
use judge::{Judged, judge};

#[reduced_transformer(
    gamma = |x: Option<i8>| x.map_or(self.null, |n| self.min <= n && n <= self.max),
)]
#[derive(Clone, Copy, Debug)]
struct Nullable {
    null: bool,
    min: i8,
    max: i8,
}

impl Judged for Nullable {
    fn candidates(points: &[Option<i8>]) -> impl Iterator<Item = Self> {
        let numbers = points.iter().flatten().copied();
        let (min, max) = numbers.clone().min().zip(numbers.max()).unwrap_or((0, -1));
        [false, true]
            .into_iter()
            .map(move |null| Self { null, min, max })
    }
}

#[reduced_transformer(domain = Nullable)]
fn add(x: Option<i8>, y: Option<i8>) -> Option<i8> {
    x?.checked_add(y?)
}

#[reduced_transformer(domain = Nullable)]
fn or(x: Option<i8>, y: Option<i8>) -> Option<i8> {
    x.or(y)
}

#[reduced_transformer(domain = Nullable)]
fn if_positive(x: Option<i8>) -> Option<i8> {
    x.filter(|n| *n > 0)
}

#[reduced_transformer(domain = Nullable, output = Truth)]
fn is_none(x: Option<i8>) -> bool {
    x.is_none()
}

fn main() {
    judge! {
        add(x, y) => abstract_add, ABSTRACT_ADD;
        or(x, y) => abstract_or, ABSTRACT_OR;
        if_positive(x) => abstract_if_positive, ABSTRACT_IF_POSITIVE;
        is_none(x) => abstract_is_none, ABSTRACT_IS_NONE;
    }
}
