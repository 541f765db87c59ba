//! The integers with two infinities.

use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// An `i64`, or an infinity: the end of an interval.
///
/// It has negation, and `+`, `-`, `*` and comparisons with a `Bound` or an `i64` on either side.
/// 0·∞ is 0.
///
/// ```
/// use amurth2::Bound;
///
/// assert_eq!(Bound::from(3) * 2 + 1, 7);
/// assert_eq!(1 - Bound::PosInf, Bound::NegInf);
/// assert!(Bound::NegInf < i64::MIN);
/// ```
///
/// # Panics
///
/// ∞ − ∞, and a result past `i64`, panic in every profile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Bound {
    /// Below every integer.
    NegInf,
    /// An integer.
    Finite(i64),
    /// Above every integer.
    PosInf,
}

use Bound::{Finite, NegInf, PosInf};

#[inline]
#[track_caller]
fn finite(result: Option<i64>) -> Bound {
    Finite(result.expect("a `Bound` passed the range of `i64`"))
}

impl From<i64> for Bound {
    #[inline]
    fn from(n: i64) -> Self {
        Finite(n)
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            NegInf => f.pad("-∞"),
            Finite(n) => n.fmt(f),
            PosInf => f.pad("+∞"),
        }
    }
}

impl Neg for Bound {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn neg(self) -> Self {
        match self {
            NegInf => PosInf,
            Finite(n) => finite(n.checked_neg()),
            PosInf => NegInf,
        }
    }
}

impl Add for Bound {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn add(self, other: Self) -> Self {
        match (self, other) {
            (Finite(a), Finite(b)) => finite(a.checked_add(b)),
            (NegInf, PosInf) | (PosInf, NegInf) => panic!("∞ − ∞ has no value"),
            (Finite(_), infinite) | (infinite, _) => infinite,
        }
    }
}

impl Sub for Bound {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn sub(self, other: Self) -> Self {
        match (self, other) {
            (Finite(a), Finite(b)) => finite(a.checked_sub(b)),
            (infinite, Finite(_)) => infinite,
            (_, NegInf) => self + PosInf,
            (_, PosInf) => self + NegInf,
        }
    }
}

impl Mul for Bound {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn mul(self, other: Self) -> Self {
        match (self, other) {
            (Finite(a), Finite(b)) => finite(a.checked_mul(b)),
            (Finite(0), _) | (_, Finite(0)) => Finite(0),
            _ if (self < 0) == (other < 0) => PosInf,
            _ => NegInf,
        }
    }
}

macro_rules! mixed_operators {
    ($($operator:ident $method:ident $assignment:ident $assign:ident,)*) => {$(
        impl $operator<i64> for Bound {
            type Output = Bound;

            #[inline]
            #[track_caller]
            fn $method(self, other: i64) -> Bound {
                self.$method(Finite(other))
            }
        }

        impl $operator<Bound> for i64 {
            type Output = Bound;

            #[inline]
            #[track_caller]
            fn $method(self, other: Bound) -> Bound {
                Finite(self).$method(other)
            }
        }

        impl $assignment for Bound {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: Bound) {
                *self = self.$method(other);
            }
        }

        impl $assignment<i64> for Bound {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: i64) {
                *self = self.$method(other);
            }
        }
    )*};
}

mixed_operators! {
    Add add AddAssign add_assign,
    Sub sub SubAssign sub_assign,
    Mul mul MulAssign mul_assign,
}

impl PartialEq<i64> for Bound {
    #[inline]
    fn eq(&self, other: &i64) -> bool {
        *self == Finite(*other)
    }
}

impl PartialEq<Bound> for i64 {
    #[inline]
    fn eq(&self, other: &Bound) -> bool {
        Finite(*self) == *other
    }
}

impl PartialOrd<i64> for Bound {
    #[inline]
    fn partial_cmp(&self, other: &i64) -> Option<Ordering> {
        Some(self.cmp(&Finite(*other)))
    }
}

impl PartialOrd<Bound> for i64 {
    #[inline]
    fn partial_cmp(&self, other: &Bound) -> Option<Ordering> {
        Some(Finite(*self).cmp(other))
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::panic::catch_unwind;

    use super::Bound::{self, Finite, NegInf, PosInf};

    /// Floats have the same infinities. Their 0·∞ differs, and their ∞ − ∞ is NaN.
    fn float(bound: Bound) -> f64 {
        match bound {
            NegInf => f64::NEG_INFINITY,
            Finite(n) => n as f64,
            PosInf => f64::INFINITY,
        }
    }

    #[test]
    fn arithmetic_agrees_with_floats() {
        let all = [NegInf, Finite(-2), Finite(0), Finite(3), PosInf];
        let defined = |x: f64| (!x.is_nan()).then_some(x);
        for (a, b) in all.into_iter().flat_map(|a| all.map(|b| (a, b))) {
            let (x, y) = (float(a), float(b));
            assert_eq!(catch_unwind(|| float(a + b)).ok(), defined(x + y));
            assert_eq!(catch_unwind(|| float(a - b)).ok(), defined(x - y));
            assert_eq!(float(a * b), defined(x * y).unwrap_or(0.0));
            assert_eq!(float(-a), -x);
            assert_eq!(a.partial_cmp(&b), x.partial_cmp(&y));
        }
    }

    #[test]
    fn only_a_result_past_i64_panics() {
        assert!(catch_unwind(|| Finite(i64::MAX) + 1).is_err());
        assert!(catch_unwind(|| 0 - Finite(i64::MIN)).is_err());
        assert!(catch_unwind(|| Finite(i64::MIN) * -1).is_err());
        assert!(catch_unwind(|| -Finite(i64::MIN)).is_err());
        assert_eq!(-1 - Finite(i64::MIN), i64::MAX);
        assert_eq!(PosInf - i64::MIN, PosInf);
    }
}
