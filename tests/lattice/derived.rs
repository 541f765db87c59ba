//! What `lattice` derives, and the guards that go with it.

use amurth2::domains::{Interval, Parity, Truth};
use amurth2::{Bound, Lattice, reduced_transformer};

use crate::domains::*;
use crate::oracle::*;

#[test]
fn methods_match_brute_force() {
    matches_brute_force(&intervals(SMALL));
    matches_brute_force(&PARITIES);
    matches_brute_force(&SIGNS);
    matches_brute_force(&odd_evens(SMALL));
    matches_brute_force(&interval_parities(SMALL));
    matches_brute_force(&interval_signs(SMALL));
}

/// Most pairs of bounds are empty, which would leave few triples with something to check.
fn mostly_inhabited<D: Subject>(values: Vec<D>) -> Vec<D> {
    let kept = values.into_iter().enumerate();
    let kept = kept.filter(|(index, value)| set(value) != 0 || index % 23 == 0);
    kept.map(|(_, value)| value).collect()
}

#[test]
fn inhabited_values_match_brute_force() {
    matches_brute_force(&mostly_inhabited(odd_evens(SMALL)));
    matches_brute_force(&mostly_inhabited(interval_parities(SMALL)));
}

#[test]
fn the_laws_hold() {
    obeys_the_laws(&mostly_inhabited(intervals(SMALL)));
    obeys_the_laws(&SIGNS);
    obeys_the_laws(&mostly_inhabited(odd_evens(SMALL)));
    obeys_the_laws(&mostly_inhabited(interval_parities(SMALL)));
}

#[test]
fn the_ends_of_i64_are_safe() {
    holds_at_the_edges(&intervals(EDGES));
    holds_at_the_edges(&odd_evens(EDGES));
    holds_at_the_edges(&interval_parities(EDGES));
    holds_at_the_edges(&interval_signs(EDGES));
}

#[test]
fn truth_is_the_powerset_of_bool() {
    let all = [Truth::Bottom, Truth::False, Truth::True, Truth::Top];
    for (a, b) in pairs(&[0, 1, 2, 3], &[0, 1, 2, 3], |a, b| (a, b)) {
        assert_eq!(all[a].join(&all[b]), all[a | b]);
        assert_eq!(all[a].meet(&all[b]), all[a & b]);
        assert_eq!(all[a].leq(&all[b]), a & !b == 0);
    }
    assert_eq!([false, true].map(|x| Truth::constant(&x)), all[1..3]);
}

#[test]
fn a_bound_changes_as_often_as_documented() {
    assert_eq!(most_changes::<Interval>(), 1);
    assert_eq!(most_changes::<OddEven>(), 1);
    assert_eq!(most_changes::<IntervalParity>(), 1);
    assert_eq!(most_changes::<IntervalSign>(), 3);
}

#[test]
fn widening_keeps_what_is_stable() {
    fn counter<D: Subject>(step: i64) -> D {
        let first = D::constant(&0).join(&D::constant(&step));
        first.widen(&first.join(&D::constant(&(2 * step))))
    }
    let upward = Interval::new(0, Bound::PosInf);
    assert_eq!(counter::<Interval>(1), upward);
    assert_eq!(counter::<Interval>(-1), Interval::new(Bound::NegInf, 0));
    let IntervalParity { range, parity } = counter(2);
    assert_eq!((range, parity), (upward, Parity::Even));
    // Only the odd upper bound moves, but σ would restore it from the even one.
    let OddEven { o, e } = counter(1);
    assert_eq!((o.l, e.l), (Bound::Finite(-1), Bound::Finite(0)));
    assert_eq!((o.r, e.r), (Bound::PosInf, Bound::PosInf));
}

#[reduced_transformer(domain = OddEven, name = below_odd_even)]
#[reduced_transformer(domain = IntervalParity, name = below_with_parity)]
fn below(x: i64, y: i64) -> Option<i64> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
fn at_most(x: i64, y: i64) -> Option<i64> {
    if x <= y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
fn equal(x: i64, y: i64) -> Option<i64> {
    if x == y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
fn unequal(x: i64, y: i64) -> Option<i64> {
    if x != y { Some(x) } else { None }
}

fn is_best_guard<D: Subject>(
    values: fn(&[i64]) -> Vec<D>,
    guard: fn(i64, i64) -> Option<i64>,
    transformer: fn(&D, &D) -> D,
) {
    let sets = Sets::of(&values(&Vec::from_iter(-8..=8)));
    for [a, b] in picks(&mostly_inhabited(values(SMALL)), 1000) {
        let others = Vec::from_iter((-70..=70).filter(|y| b.contains(y)));
        let passes = |&x: &i64| others.iter().any(|&y| guard(x, y).is_some());
        let (passed, output) = (members(&a).into_iter().filter(passes), transformer(&a, &b));
        assert_eq!(set(&output), sets.best(set_of(passed)), "{a:?}, {b:?}");
        if a.is_bottom() || b.is_bottom() {
            assert_eq!(output, D::bottom());
        }
        assert!(output.is_valid());
    }
}

#[test]
fn guards_match_brute_force() {
    is_best_guard(odd_evens, below, below_odd_even);
    is_best_guard(interval_parities, below, below_with_parity);
    is_best_guard(interval_parities, at_most, abstract_at_most);
    is_best_guard(interval_parities, equal, abstract_equal);
    is_best_guard(interval_parities, unequal, abstract_unequal);
}
