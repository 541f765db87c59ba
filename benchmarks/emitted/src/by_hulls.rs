//! `add` by a shorter algorithm, which the grammar cannot spell: it adds the two hulls, and rounds
//! each end to each parity.

use amurth2::Bound::{self, Finite, NegInf, PosInf};

use crate::{BOTTOM, Even, Odd, OddEven};

/// The least and the greatest member, if there are any.
#[inline]
fn hull(a: &OddEven) -> Option<(Bound, Bound)> {
    let (lo, hi) = (a.o.l.max(a.e.l), a.o.r.min(a.e.r));
    (lo <= hi && lo != PosInf && hi != NegInf).then_some((lo, hi))
}

#[inline]
fn fit(n: i128, fallback: Bound) -> Bound {
    i64::try_from(n).map_or(fallback, Finite)
}

#[inline]
pub fn add(x: &OddEven, y: &OddEven) -> OddEven {
    let (Some(x), Some(y)) = (hull(x), hull(y)) else {
        return BOTTOM;
    };
    let (odd_l, even_l) = match (x.0, y.0) {
        (Finite(a), Finite(b)) => {
            let lo = i128::from(a) + i128::from(b);
            (fit((lo - 1) | 1, NegInf), fit(lo & !1, NegInf))
        }
        _ => (NegInf, NegInf),
    };
    let (odd_r, even_r) = match (x.1, y.1) {
        (Finite(a), Finite(b)) => {
            let hi = i128::from(a) + i128::from(b);
            (fit(hi | 1, PosInf), fit((hi + 1) & !1, PosInf))
        }
        _ => (PosInf, PosInf),
    };
    OddEven {
        o: Odd { l: odd_l, r: odd_r },
        e: Even {
            l: even_l,
            r: even_r,
        },
    }
}
