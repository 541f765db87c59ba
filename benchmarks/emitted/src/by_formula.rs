//! `add` by the paper's formula: σ on each argument, then the tighter of two sums for each bound.

use amurth2::Bound::{self, Finite, NegInf, PosInf};

use crate::{BOTTOM, Even, Odd, OddEven};

/// So large that no sum brings it back into `i64`.
const INFINITY: i128 = 1 << 100;

#[inline]
fn widen(bound: Bound) -> i128 {
    match bound {
        NegInf => -INFINITY,
        Finite(n) => n.into(),
        PosInf => INFINITY,
    }
}

/// The reduced `[o.l, o.r, e.l, e.r]`, if `a` has a member.
#[inline]
fn reduce(a: &OddEven) -> Option<[i128; 4]> {
    let [ol, or, el, er] = [widen(a.o.l), widen(a.o.r), widen(a.e.l), widen(a.e.r)];
    let (lo, hi) = (ol.max(el), or.min(er));
    let reduced = [
        ol.max(el - 1),
        or.min(er + 1),
        el.max(ol - 1),
        er.min(or + 1),
    ];
    (lo <= hi && lo != INFINITY && hi != -INFINITY).then_some(reduced)
}

#[inline]
fn fit(n: i128, fallback: Bound) -> Bound {
    i64::try_from(n).map_or(fallback, Finite)
}

#[inline]
pub fn add(x: &OddEven, y: &OddEven) -> OddEven {
    let (Some([xol, xor, xel, xer]), Some([yol, yor, yel, yer])) = (reduce(x), reduce(y)) else {
        return BOTTOM;
    };
    OddEven {
        o: Odd {
            l: fit((xel + yol).max(xol + yel), NegInf),
            r: fit((xer + yor).min(xor + yer), PosInf),
        },
        e: Even {
            l: fit((xol + yol).max(xel + yel), NegInf),
            r: fit((xor + yor).min(xer + yer), PosInf),
        },
    }
}
