//! Domains in which a bound's field, or a member's, is there in some variants only.

use amurth2::{Bound, Domain, Lattice, reduced_transformer};

use crate::domains::{SMALL, intervals, pairs};
use crate::oracle::matches_brute_force;

#[reduced_transformer(
    gamma = |x: i64| match *self {
        Self::Nothing => false,
        Self::AtLeast(lo) => lo <= x,
        Self::AtMost(hi) => x <= hi,
        Self::Is(n) => x == n,
        Self::Between(lo, hi) => lo <= x && x <= hi,
        Self::Anything => true,
    },
    valid = !matches!(*self, Self::Between(lo, hi) if lo >= hi),
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Span {
    Nothing,
    AtLeast(i64),
    AtMost(i64),
    Is(i64),
    Between(i64, i64),
    Anything,
}

#[test]
fn a_variant_that_is_always_sound_yields_to_a_tighter_one() {
    let mut values = pairs(SMALL, SMALL, Span::Between);
    values.retain(Domain::is_valid);
    values.extend(pairs(
        &[Span::AtLeast, Span::AtMost, Span::Is],
        SMALL,
        |make, n| make(n),
    ));
    values.extend([Span::Nothing, Span::Anything]);
    matches_brute_force(&values);
}

#[reduced_transformer(
    gamma = |x: i64| self.start.is_none_or(|start| start <= x) && self.end.is_none_or(|end| x < end),
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct HalfOpen {
    start: Option<i64>,
    end: Option<i64>,
}

#[test]
fn an_end_is_given_up_only_where_it_does_not_fit() {
    for x in [i64::MIN, -7, 0, 1000, i64::MAX - 1, i64::MAX] {
        assert_eq!(HalfOpen::constant(&x).end, x.checked_add(1));
    }
}

#[reduced_transformer(
    gamma = |x: Option<i64>| x.map_or(self.may_be_null, |n| self.lo <= n && n <= self.hi),
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Nullable {
    may_be_null: bool,
    lo: Bound,
    hi: Bound,
}

#[test]
fn a_null_brings_no_number_along() {
    let values = pairs(
        &[false, true],
        &intervals(&[-1, 2, 3]),
        |may_be_null, range| Nullable {
            may_be_null,
            lo: range.lo,
            hi: range.hi,
        },
    );
    let members = |value: &Nullable| {
        Vec::from_iter(
            (-5..=5)
                .map(Some)
                .chain([None])
                .filter(|x| value.contains(x)),
        )
    };
    assert_eq!(members(&Nullable::constant(&None)), [None]);
    for value in values {
        assert_eq!(value.is_bottom(), members(&value).is_empty(), "{value:?}");
        let mut expected = members(&value);
        expected.extend((!value.may_be_null).then_some(None));
        assert_eq!(
            members(&value.join(&Nullable::constant(&None))),
            expected,
            "{value:?}"
        );
    }
}
