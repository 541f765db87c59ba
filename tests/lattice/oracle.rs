//! Checks of a lattice against the sets that its values stand for. They use only `contains`.

use std::fmt::Debug;

use amurth2::{Domain, Lattice};

pub trait Subject: Lattice<Concrete = i64> + Copy + Debug + PartialEq {}

impl<T: Lattice<Concrete = i64> + Copy + Debug + PartialEq> Subject for T {}

/// Finite fields stay well inside this, so a set that reaches its rim is infinite.
pub const WINDOW: std::ops::RangeInclusive<i64> = -60..=60;

/// The members of a value in the window, one bit for each.
pub fn set(value: &impl Domain<Concrete = i64>) -> u128 {
    set_of(WINDOW.filter(|x| value.contains(x)))
}

pub fn set_of(members: impl IntoIterator<Item = i64>) -> u128 {
    let bit = |x: i64| 1 << (x - WINDOW.start());
    members.into_iter().fold(0, |set, x| set | bit(x))
}

pub fn members(value: &impl Domain<Concrete = i64>) -> Vec<i64> {
    WINDOW.filter(|x| value.contains(x)).collect()
}

/// Every set that some values of a domain stand for.
pub struct Sets(Vec<u128>);

impl Sets {
    pub fn of<D: Domain<Concrete = i64>>(values: &[D]) -> Self {
        let mut sets: Vec<_> = values.iter().map(set).collect();
        sets.sort_unstable();
        sets.dedup();
        Self(sets)
    }

    /// The intersection of those that hold `wanted`.
    pub fn best(&self, wanted: u128) -> u128 {
        let holding = self.0.iter().filter(|&&set| wanted & !set == 0);
        holding.fold(u128::MAX, |best, set| best & set)
    }
}

pub fn picks<D: Copy, const N: usize>(values: &[D], count: usize) -> Vec<[D; N]> {
    let mut rng = fastrand::Rng::with_seed(7);
    let pick = |_| std::array::from_fn(|_| values[rng.usize(..values.len())]);
    (0..count).map(pick).collect()
}

pub fn matches_brute_force<D: Subject>(values: &[D]) {
    let sets = Sets::of(values);
    for a in values {
        assert_eq!(a.is_bottom(), set(a) == 0, "is_bottom of {a:?}");
    }
    for x in -2..=2 {
        assert_eq!(set(&D::constant(&x)), sets.best(set_of([x])), "{x}");
    }
    for [a, b] in picks(values, 1000) {
        let (left, right) = (set(&a), set(&b));
        let (join, meet, widened) = (a.join(&b), a.meet(&b), a.widen(&b));
        assert!(join.is_valid() && meet.is_valid() && widened.is_valid());
        assert_eq!(set(&join), sets.best(left | right), "{a:?} join {b:?}");
        assert_eq!(set(&meet), sets.best(left & right), "{a:?} meet {b:?}");
        assert_eq!(a.leq(&b), left & !right == 0, "{a:?} leq {b:?}");
        assert_eq!((left | right) & !set(&widened), 0, "{a:?} widen {b:?}");
    }
}

/// `join` and `meet` give one spelling of each set, so most laws hold field by field.
pub fn obeys_the_laws<D: Subject>(values: &[D]) {
    let same = |a: D, b: D| a.leq(&b) && b.leq(&a);
    for [a, b, c] in picks(values, 1000) {
        let case = format!("{a:?}, {b:?}, {c:?}");
        assert_eq!(a.join(&b), b.join(&a), "{case}");
        assert_eq!(a.meet(&b), b.meet(&a), "{case}");
        assert_eq!(a.join(&b).join(&c), a.join(&b.join(&c)), "{case}");
        assert_eq!(a.meet(&b).meet(&c), a.meet(&b.meet(&c)), "{case}");
        assert!(same(a.join(&a), a) && same(a.meet(&a), a), "{case}");
        assert!(same(a.join(&a.meet(&b)), a), "{case}");
        assert!(same(a.meet(&a.join(&b)), a), "{case}");
        assert!(same(a.join(&D::bottom()), a), "{case}");
        assert!(same(a.meet(&D::top()), a), "{case}");
        assert!(D::bottom().leq(&a) && a.leq(&D::top()), "{case}");
        assert_eq!(a.leq(&b), same(a.join(&b), b), "{case}");
        assert!(!(a.leq(&b) && b.leq(&c)) || a.leq(&c), "{case}");
        assert!(a.join(&b).leq(&a.widen(&b)), "{case}");
        assert_eq!(a.widen(&a), a, "{case}");
    }
}

/// Nothing panics or loses a value at the ends of `i64`.
pub fn holds_at_the_edges<D: Subject>(values: &[D]) {
    let points = [0, 1, 2].map(|n| [i64::MIN + n, n, i64::MAX - n]).concat();
    for x in &points {
        assert!(D::constant(x).is_valid() && D::constant(x).contains(x));
    }
    for [a, b] in picks(values, 1000) {
        let (join, meet, widened) = (a.join(&b), a.meet(&b), a.widen(&b));
        assert!(join.is_valid() && meet.is_valid() && widened.is_valid());
        for x in &points {
            let (in_a, in_b, case) = (a.contains(x), b.contains(x), format!("{a:?}, {b:?}, {x}"));
            assert!(!(in_a || in_b) || join.contains(x), "{case}");
            assert!(!(in_a || in_b) || widened.contains(x), "{case}");
            assert!(!(in_a && in_b) || meet.contains(x), "{case}");
            assert!(!(in_a && a.leq(&b)) || in_b, "{case}");
            assert!(!(in_a && a.is_bottom()), "{case}");
        }
    }
}

/// The most times that the least or the greatest member changes along a chain, with σ between steps.
/// Each step adds one of the nearest values outside, which is what makes a chain long.
pub fn most_changes<D: Subject>() -> usize {
    let mut rng = fastrand::Rng::with_seed(7);
    let ends = |value: &D| {
        let members = members(value);
        [members.first().copied(), members.last().copied()]
    };
    let mut most = 0;
    for _ in 0..60 {
        let (start, mut changes) = (rng.i64(-9..=9), [0, 0]);
        let mut value = D::constant(&start);
        loop {
            let mut outside: Vec<_> = WINDOW.filter(|x| !value.contains(x)).collect();
            outside.sort_by_key(|x| (x - start).abs());
            let Some(x) = rng.choice(&outside[..outside.len().min(3)]) else {
                break;
            };
            let next = value.widen(&value.join(&D::constant(x))).reduce();
            assert!(next.contains(x) && value.leq(&next));
            for (end, count) in changes.iter_mut().enumerate() {
                let is_at_rim = ends(&value)[end].is_some_and(|end| end.abs() > 55);
                *count += usize::from(ends(&next)[end] != ends(&value)[end] && !is_at_rim);
            }
            value = next;
        }
        most = most.max(changes[0]).max(changes[1]);
    }
    most
}
