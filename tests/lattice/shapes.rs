//! Domains of other shapes: optional bounds, tuples, and components of a product
//! that have no bottom or that restore each other's bounds.

use amurth2::domains::{Interval, Parity};
use amurth2::{Bound, Domain, Lattice, reduced_transformer};

use crate::domains::{PARITIES, SMALL, intervals, pairs};
use crate::oracle::{matches_brute_force, most_changes};

#[reduced_transformer(
    gamma = |x: i64| self.min.is_none_or(|min| min <= x) && self.max.is_none_or(|max| x <= max),
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Limits {
    min: Option<i64>,
    max: Option<i64>,
}

#[test]
fn an_optional_bound_is_widened_to_none() {
    let ends = Vec::from_iter(SMALL.iter().copied().map(Some).chain([None]));
    matches_brute_force(&pairs(&ends, &ends, |min, max| Limits { min, max }));
    let widened = Limits::constant(&0).widen(&Limits::constant(&1));
    assert_eq!((widened.min, widened.max), (Some(0), None));
    assert_eq!(widened.join(&Limits::constant(&5)), widened);
}

#[reduced_transformer(
    gamma = |x: i64| match *self {
        Self::Nothing => false,
        Self::Exactly(n) => x == n,
        Self::Between(lo, hi) => lo <= x && x <= hi,
        Self::Anything => true,
    },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Extent {
    Nothing,
    Exactly(i64),
    Between(i64, i64),
    Anything,
}

#[test]
fn a_stable_bound_survives_a_change_of_variant() {
    let widened = Extent::Exactly(1).widen(&Extent::Exactly(2));
    assert_eq!(widened, Extent::Between(1, i64::MAX));
    assert_eq!(most_changes::<Extent>(), 1);
}

#[reduced_transformer(gamma = |x: i64| self.0 <= x && x <= self.1, valid = self.0 <= self.1)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct NeverEmpty(i64, i64);

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Strict(NeverEmpty, Parity);

#[test]
fn a_component_needs_no_bottom() {
    let mut values = pairs(&pairs(SMALL, SMALL, NeverEmpty), &PARITIES, Strict);
    values.retain(Domain::is_valid);
    matches_brute_force(&values);
}

#[reduced_transformer(gamma = |x: i64| -self.0 <= x && x <= self.0)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Magnitude(Bound);

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Measured(Interval, Magnitude);

#[test]
fn a_bound_on_both_sides_does_not_prolong_a_chain() {
    let sizes = [0, 1, 3].map(Bound::Finite).map(Magnitude);
    let mut values = pairs(&intervals(SMALL), &sizes, Measured);
    values.extend(
        intervals(SMALL)
            .into_iter()
            .map(|range| Measured(range, Magnitude::top())),
    );
    matches_brute_force(&values);
    assert_eq!(most_changes::<Measured>(), 1);
}

#[reduced_transformer(
    gamma = |point: (i64, i64)| self.left <= point.0 && point.1 <= self.roof,
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Corner {
    left: Bound,
    roof: Bound,
}

#[test]
fn a_domain_may_stand_for_tuples() {
    let Corner { left, roof } = Corner::constant(&(1, 2)).widen(&Corner::constant(&(1, 3)));
    assert_eq!((left, roof), (Bound::Finite(1), Bound::PosInf));
    assert!(
        Corner {
            left: Bound::PosInf,
            roof
        }
        .is_bottom()
    );
    assert!(!Corner { left, roof }.is_bottom());
}

/// One bit for each sign. The other bits mean nothing.
#[reduced_transformer(
    gamma = |x: i64| self.0 & (if x < 0 { 1 } else if x == 0 { 2 } else { 4 }) != 0,
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct SignBits(u8);

#[reduced_transformer(domain = SignBits, require = ideal)]
fn opposite(x: i64) -> i64 {
    x.saturating_neg()
}

#[test]
fn flags_may_share_a_word() {
    matches_brute_force(&Vec::from_iter((0..16).map(SignBits)));
    assert_eq!(SignBits(1).widen(&SignBits(2)), SignBits(3));
    assert_eq!(abstract_opposite(&SignBits(3)), SignBits(6));
}

#[reduced_transformer(
    gamma = |x: i64| match *self {
        Self::Never => false,
        Self::Is(n) => x == n,
        Self::IsNot(n) => x != n,
        Self::Any => true,
    },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Known {
    Never,
    Is(i64),
    IsNot(i64),
    Any,
}

#[reduced_transformer(domain = Known)]
fn mirrored(x: i64) -> i64 {
    3 - x
}

#[test]
fn an_excluded_value_moves_with_the_others() {
    for n in [-40, 0, 3, 1000] {
        let found = abstract_mirrored(&Known::IsNot(n));
        assert_eq!(found, Known::IsNot(mirrored(n)));
    }
}

#[test]
fn join_and_meet_agree_with_the_order() {
    let values = [0, 1].map(|n| [Known::Is(n), Known::IsNot(n)]).concat();
    let values = [&values[..], &[Known::Never, Known::Any]].concat();
    for (a, b) in pairs(&values, &values, |a, b| (a, b)) {
        let (join, meet) = (a.join(&b), a.meet(&b));
        assert!(!a.leq(&b) || (join, meet) == (b, a), "{a:?} and {b:?}");
        assert!(meet.leq(&a) || meet.leq(&b), "{a:?} and {b:?}");
    }
    assert!(Known::Is(-5).meet(&Known::IsNot(-5)).is_bottom());
}

#[reduced_transformer(gamma = |c: char| self.0 <= c && c <= self.1)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Letters(char, char);

#[reduced_transformer(domain = Letters)]
fn before(x: char, y: char) -> Option<char> {
    if x < y { Some(x) } else { None }
}

#[test]
fn a_bound_on_characters_steps_over_the_surrogates() {
    let below = |y| abstract_before(&Letters('a', char::MAX), &Letters(y, y));
    assert_eq!(below('f'), Letters('a', 'e'));
    assert_eq!(below('\u{e000}'), Letters('a', '\u{d7ff}'));
}

#[reduced_transformer(gamma = |x: u32| x.trailing_zeros() >= self.0, valid = self.0 <= 33, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Alignment(u32);

#[test]
fn a_constant_has_the_count_of_bits_that_gamma_takes() {
    let found = [0, 1, 24, 1 << 31].map(|x| Alignment::constant(&x));
    assert_eq!(found, [32, 0, 3, 31].map(Alignment));
}
