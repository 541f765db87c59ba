//! The numeric range of a value, asked and told through the guards of its domain.

use std::ops::RangeInclusive;

use crate::value::{Comparison, Constant, Value};

pub fn number(domain: &Value, n: i128) -> Value {
    domain.constant(&Constant::Integer(n))
}

pub fn within(value: &Value, range: RangeInclusive<i128>) -> Value {
    let value = value.guard(Comparison::Ge, &number(value, *range.start()));
    value.guard(Comparison::Le, &number(&value, *range.end()))
}

/// The integers between two `ends`, in the domain of `top`, which holds no more than `all`.
pub fn spanning(top: &Value, ends: [i128; 2], all: RangeInclusive<i128>) -> Value {
    if ends[0] == ends[1] {
        return number(top, ends[0]);
    }
    let sides = [(Comparison::Ge, all.start()), (Comparison::Le, all.end())];
    (sides.into_iter().zip(ends))
        .filter(|((_, limit), end)| *limit != end)
        .fold(top.clone(), |value, ((side, _), end)| {
            value.guard(side, &number(top, end))
        })
}

pub fn may_be_negative(value: &Value) -> bool {
    !value.refutes(Comparison::Lt, &number(value, 0))
}

pub fn lies_in(value: &Value, range: RangeInclusive<i128>) -> bool {
    let has_none = |beyond, end: &i128| value.refutes(beyond, &number(value, *end));
    has_none(Comparison::Lt, range.start()) && has_none(Comparison::Gt, range.end())
}

/// Bounds on the members in `range`, found by bisection so that no domain has to be read.
pub fn bounds(value: &Value, range: RangeInclusive<i128>) -> [i128; 2] {
    [(Comparison::Lt, 1), (Comparison::Gt, -1)].map(|(beyond, inward)| {
        let (mut sure, mut doubtful) = match inward {
            1 => (*range.start(), range.end() + 1),
            _ => (*range.end(), range.start() - 1),
        };
        while (doubtful - sure).abs() > 1 {
            let middle = sure.midpoint(doubtful);
            if value.refutes(beyond, &number(value, middle)) {
                sure = middle;
            } else {
                doubtful = middle;
            }
        }
        sure
    })
}
