//! Domains that keep a modulus in a field.

use amurth2::domains::Interval;
use amurth2::{Bound, Domain, Lattice, reduced_transformer};

use crate::domains::{EDGES, SMALL, intervals, pairs};
use crate::oracle::{Sets, Subject, holds_at_the_edges, members, picks, set, set_of};

/// `r` alone if `m` is 0.
#[reduced_transformer(
    gamma = |x: i64| if self.m == 0 { x == self.r } else { x.rem_euclid(self.m) == self.r },
    valid = self.m == 0 || (0 <= self.r && self.r < self.m),
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Congruence {
    r: i64,
    m: i64,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Index {
    range: Interval,
    class: Congruence,
}

#[reduced_transformer(domain = Congruence)]
fn times(x: i64, y: i64) -> i64 {
    x * y
}

#[reduced_transformer(domain = Index)]
fn offset(base: i64, index: i64) -> i64 {
    base + 4 * index
}

#[reduced_transformer(
    gamma = |x: i64| !self.is_empty && match self.step {
        0 => x == self.start,
        step => (x - self.start) % step == 0,
    },
    valid = self.step >= 0,
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Grid {
    is_empty: bool,
    start: i64,
    step: i64,
}

fn classes(residues: &[i64], moduli: &[i64]) -> Vec<Congruence> {
    let mut classes = pairs(residues, moduli, |r, m| Congruence { r, m });
    classes.retain(Domain::is_valid);
    classes
}

fn indices(numbers: &[i64], classes: &[Congruence]) -> Vec<Index> {
    pairs(&intervals(numbers), classes, |range, class| Index {
        range,
        class,
    })
}

/// A meet may be loose, since the common values of two classes take more than a gcd.
fn is_exact_but_for_meet<D: Subject>(values: &[D], all: &[D]) {
    let sets = Sets::of(all);
    for [a, b] in picks(values, 600) {
        let (left, right, case) = (set(&a), set(&b), format!("{a:?} and {b:?}"));
        assert_eq!(a.is_bottom(), left == 0, "{case}");
        assert_eq!(a.leq(&b), left & !right == 0, "{case}");
        assert_eq!(set(&a.join(&b)), sets.best(left | right), "{case}");
        assert_eq!(left & right & !set(&a.meet(&b)), 0, "{case}");
    }
    assert_eq!(members(&D::constant(&-3)), [-3]);
}

#[test]
fn a_join_takes_the_gcd() {
    let grids = |steps: &[i64]| {
        pairs(SMALL, steps, |start, step| Grid {
            is_empty: false,
            start,
            step,
        })
    };
    is_exact_but_for_meet(
        &grids(&[0, 1, 2, 3, 4, 6]),
        &grids(&[0, 1, 2, 3, 4, 5, 6, 7, 8]),
    );
    let [evens, odds] = [0, 1].map(|n| Grid::constant(&n).join(&Grid::constant(&(n + 6))));
    assert!(evens.meet(&odds).is_bottom());
}

#[test]
fn top_and_bottom_do_not_make_gamma_overflow() {
    assert!(
        EDGES
            .iter()
            .all(|x| Grid::top().contains(x) && !Grid::bottom().contains(x))
    );
}

#[test]
fn a_range_and_a_congruence_reduce_each_other() {
    let values = indices(&[-3, -1, 0, 2, 4], &classes(SMALL, &[0, 1, 2, 3, 4]));
    let numbers = Vec::from_iter(-8..=8);
    is_exact_but_for_meet(&values, &indices(&numbers, &classes(&numbers, &numbers)));
    holds_at_the_edges(&indices(EDGES, &classes(EDGES, &[0, 1, 2, i64::MAX])));
}

#[test]
fn widening_keeps_the_stride_of_a_counter() {
    let counter = Index::constant(&3).widen(&Index::constant(&7));
    assert_eq!(counter.range, Interval::new(3, Bound::PosInf));
    assert_eq!(counter.class, Congruence { r: 3, m: 4 });
}

#[test]
fn a_product_of_classes_is_the_best() {
    let values = classes(&[0, 1, 2, 3], &[0, 1, 2, 3, 4]);
    let sets = Sets::of(&classes(&Vec::from_iter(0..16), &Vec::from_iter(0..=16)));
    for (a, b) in pairs(&values, &values, |a, b| (a, b)) {
        let results = pairs(&members(&a), &members(&b), times);
        let results = set_of(results.into_iter().filter(|n| n.abs() <= 60));
        assert_eq!(
            set(&abstract_times(&a, &b)),
            sets.best(results),
            "{a:?} and {b:?}"
        );
    }
}

#[test]
fn an_offset_is_aligned() {
    let [base, index] =
        [[1, 9], [0, 5]].map(|[a, b]| Index::constant(&a).join(&Index::constant(&b)));
    let found = abstract_offset(&base, &index);
    assert_eq!(found.range, Interval::new(offset(1, 0), offset(9, 5)));
    assert_eq!(found.class, Congruence { r: 1, m: 4 });
}
