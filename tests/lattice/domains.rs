//! The products under test, and their values.

use amurth2::domains::{Interval, Parity, Sign};
use amurth2::{Bound, Domain, reduced_transformer};

#[reduced_transformer(helper)]
fn has_remainder(bound: Bound, remainder: i64) -> bool {
    match bound {
        Bound::Finite(n) => n.rem_euclid(2) == remainder,
        _ => true,
    }
}

#[reduced_transformer(
    gamma = |x: i64| self.l <= x && x <= self.r,
    valid = has_remainder(self.l, 1) && has_remainder(self.r, 1),
)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Odd {
    pub l: Bound,
    pub r: Bound,
}

#[reduced_transformer(
    gamma = |x: i64| self.l <= x && x <= self.r,
    valid = has_remainder(self.l, 0) && has_remainder(self.r, 0),
)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Even {
    pub l: Bound,
    pub r: Bound,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OddEven {
    pub o: Odd,
    pub e: Even,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IntervalParity {
    pub range: Interval,
    pub parity: Parity,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IntervalSign {
    pub range: Interval,
    pub sign: Sign,
}

pub const SMALL: &[i64] = &[-4, -3, -2, -1, 0, 1, 2, 3, 4];
pub const EDGES: &[i64] = &[i64::MIN, i64::MIN + 1, 0, 1, i64::MAX - 1, i64::MAX];
pub const PARITIES: [Parity; 4] = [Parity::Bottom, Parity::Even, Parity::Odd, Parity::Top];
pub const SIGNS: [Sign; 8] = [
    Sign::Bottom,
    Sign::Negative,
    Sign::Zero,
    Sign::Positive,
    Sign::NonPositive,
    Sign::NonZero,
    Sign::NonNegative,
    Sign::Top,
];

pub fn pairs<A: Copy, B: Copy, C>(a: &[A], b: &[B], make: impl Fn(A, B) -> C) -> Vec<C> {
    let all = a.iter().flat_map(|&a| b.iter().map(move |&b| (a, b)));
    all.map(|(a, b)| make(a, b)).collect()
}

pub fn intervals(numbers: &[i64]) -> Vec<Interval> {
    let mut bounds = vec![Bound::NegInf, Bound::PosInf];
    bounds.extend(numbers.iter().copied().map(Bound::Finite));
    pairs(&bounds, &bounds, Interval::new)
}

pub fn odd_evens(numbers: &[i64]) -> Vec<OddEven> {
    let ranges = intervals(numbers);
    let mut all = pairs(&ranges, &ranges, |o, e| OddEven {
        o: Odd { l: o.lo, r: o.hi },
        e: Even { l: e.lo, r: e.hi },
    });
    all.retain(Domain::is_valid);
    all
}

pub fn interval_parities(numbers: &[i64]) -> Vec<IntervalParity> {
    pairs(&intervals(numbers), &PARITIES, |range, parity| {
        IntervalParity { range, parity }
    })
}

pub fn interval_signs(numbers: &[i64]) -> Vec<IntervalSign> {
    pairs(&intervals(numbers), &SIGNS, |range, sign| IntervalSign {
        range,
        sign,
    })
}
