//! The paper's first case study: intervals with odd ends, times intervals with even ends.

use std::fmt;

use amurth2::{Bound, reduced_transformer};

#[reduced_transformer(helper)]
fn is_even(b: Bound) -> bool {
    matches!(b, Bound::Finite(n) if n % 2 == 0)
}

#[reduced_transformer(helper)]
fn is_odd(b: Bound) -> bool {
    matches!(b, Bound::Finite(n) if n % 2 != 0)
}

/// Every integer from `l` to `r`, which are odd or infinite.
#[reduced_transformer(
    gamma = |x: i64| self.l <= x && x <= self.r,
    valid = !is_even(self.l) && !is_even(self.r),
    grammar = {
        let E: Bound = [inputs, 0, 1, -E, E + E, E - E, min(E, E), max(E, E), Bound::NegInf, Bound::PosInf];
        Self { l: E, r: E }
    },
    depth = 3,
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Odd {
    pub l: Bound,
    pub r: Bound,
}

/// Every integer from `l` to `r`, which are even or infinite.
#[reduced_transformer(
    gamma = |x: i64| self.l <= x && x <= self.r,
    valid = !is_odd(self.l) && !is_odd(self.r),
    grammar = {
        let E: Bound = [inputs, 0, 1, -E, E + E, E - E, min(E, E), max(E, E), Bound::NegInf, Bound::PosInf];
        Self { l: E, r: E }
    },
    depth = 3,
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Even {
    pub l: Bound,
    pub r: Bound,
}

/// The integers that lie in both intervals.
#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OddEven {
    pub o: Odd,
    pub e: Even,
}

#[reduced_transformer(domain = OddEven)]
#[reduced_transformer(domain = OddEven, direct, name = direct_inc)]
pub fn inc(x: i64) -> i64 {
    x + 1
}

#[reduced_transformer(domain = OddEven)]
#[reduced_transformer(domain = OddEven, direct, name = direct_add)]
pub fn add(x: i64, y: i64) -> i64 {
    x + y
}

#[reduced_transformer(domain = OddEven)]
#[reduced_transformer(domain = OddEven, direct, name = direct_sub)]
pub fn sub(x: i64, y: i64) -> i64 {
    x - y
}

#[reduced_transformer(domain = OddEven)]
#[reduced_transformer(domain = OddEven, direct, name = direct_abs)]
pub fn abs(x: i64) -> i64 {
    x.abs()
}

// Each guard keeps the values of `x` that pass its test. The paper's grammar cannot spell an
// ideal one, and a small budget spares the long proof that it has nothing better.

#[reduced_transformer(domain = OddEven, budget = 0.05)]
#[reduced_transformer(domain = OddEven, budget = 0.05, direct, name = direct_below)]
pub fn below(x: i64, y: i64) -> Option<i64> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = OddEven, budget = 0.05)]
#[reduced_transformer(domain = OddEven, budget = 0.05, direct, name = direct_at_most)]
pub fn at_most(x: i64, y: i64) -> Option<i64> {
    if x <= y { Some(x) } else { None }
}

#[reduced_transformer(domain = OddEven, budget = 0.05)]
#[reduced_transformer(domain = OddEven, budget = 0.05, direct, name = direct_above)]
pub fn above(x: i64, y: i64) -> Option<i64> {
    if x > y { Some(x) } else { None }
}

#[reduced_transformer(domain = OddEven, budget = 0.05)]
#[reduced_transformer(domain = OddEven, budget = 0.05, direct, name = direct_at_least)]
pub fn at_least(x: i64, y: i64) -> Option<i64> {
    if x >= y { Some(x) } else { None }
}

impl OddEven {
    /// The tightest value that holds `lo..=hi`.
    pub fn between(lo: i64, hi: i64) -> Self {
        let below = |parity| {
            lo.checked_sub((lo ^ parity) & 1)
                .map_or(Bound::NegInf, Bound::Finite)
        };
        let above = |parity| {
            hi.checked_add((hi ^ parity) & 1)
                .map_or(Bound::PosInf, Bound::Finite)
        };
        Self {
            o: Odd {
                l: below(1),
                r: above(1),
            },
            e: Even {
                l: below(0),
                r: above(0),
            },
        }
    }
}

impl fmt::Display for OddEven {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { o, e } = self;
        f.pad(&format!("⟨[{},{}],[{},{}]⟩", o.l, o.r, e.l, e.r))
    }
}
