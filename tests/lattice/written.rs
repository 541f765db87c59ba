//! Methods that are given as keys run as they were written.

use amurth2::domains::{Interval, Parity};
use amurth2::{Bound, Lattice, reduced_transformer};

use crate::domains::{EDGES, intervals};
use crate::oracle::holds_at_the_edges;

/// Its `constant` and its `widen` differ from those that would be derived.
#[reduced_transformer(
    gamma = |x: i64| self.lo <= x && x <= self.hi,
    lattice,
    bottom = Self { lo: Bound::Finite(1), hi: Bound::Finite(0) },
    is_bottom = self.lo > self.hi,
    constant = |x: &i64| Self { lo: Bound::Finite(*x), hi: Bound::Finite(*x) + 1 },
    join = |other: &Self| Self { lo: self.lo.min(other.lo), hi: self.hi.max(other.hi) },
    leq = |other| other.lo <= self.lo && self.hi <= other.hi,
    widen = |other: &Self| Self {
        lo: if other.lo < self.lo { Bound::NegInf } else { self.lo },
        hi: if other.hi <= self.hi {
            self.hi
        } else if other.hi <= 255 {
            Bound::Finite(255)
        } else {
            Bound::PosInf
        },
    },
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Stepped {
    lo: Bound,
    hi: Bound,
}

#[reduced_transformer(
    product,
    lattice,
    bottom = Self { range: Interval { lo: Bound::Finite(0), hi: Bound::Finite(0) }, parity: Parity::Odd },
    meet = |_other: &Self| *self,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Careless {
    range: Interval,
    parity: Parity,
}

fn stepped(Interval { lo, hi }: Interval) -> Stepped {
    Stepped { lo, hi }
}

#[test]
fn keys_of_a_component_are_used() {
    let range = |lo: i64, hi: i64| stepped(Interval::new(lo, hi));
    assert_eq!(Stepped::bottom(), range(1, 0));
    assert_eq!(Stepped::constant(&3), range(3, 4));
    assert_eq!(range(0, 1).widen(&range(0, 2)), range(0, 255));
    assert_eq!(range(0, 5).meet(&range(3, 9)), range(3, 5));
}

#[test]
fn a_key_that_passes_i64_is_rounded_outward() {
    assert_eq!(Stepped::constant(&i64::MAX).hi, Bound::PosInf);
    holds_at_the_edges(&Vec::from_iter(intervals(EDGES).into_iter().map(stepped)));
}

#[test]
fn keys_of_a_product_are_used() {
    assert_eq!(Careless::bottom().parity, Parity::Odd);
    let two = Careless::constant(&2);
    assert_eq!(two.meet(&Careless::constant(&3)), two);
    assert_eq!(Careless::bottom().join(&two), two);
}
