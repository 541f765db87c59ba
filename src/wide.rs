//! The numbers that emitted code computes with.
//!
//! A transformer is found over mathematical integers, so its intermediate values may pass `i64`.
//! [`Wide`] has room for them and operators that never panic. Proofs read each operator as its
//! namesake in `amurth2-core/ir/src/spec/op.rs`, saturated at 127 bits, so this file is trusted.

use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

pub use core::cmp::{max, min};

use super::Bound;

/// −∞, an integer of 127 bits, or +∞.
///
/// The infinities are numbers outside that range, so that comparing takes no case split. The spare
/// bit keeps the sum of two finite values from overflowing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Wide(i128);

/// Halfway between the last finite value and the end of `i128`.
///
/// A wrapping sum of ±this and any `Wide` is therefore at least 2¹²⁵ away from 0, unless it is the
/// exact 0 of ∞ − ∞. So a sum that [`is_small`] is right, whatever its operands were.
const INFINITY: i128 = 3 << 125;

/// Whether `n` fits in 96 bits, which one comparison of words decides.
#[inline]
fn is_small(n: i128) -> bool {
    let high = (n >> 64) as i64;
    high == high as i32 as i64
}

/// Marks a branch as rare, so that finite values run through straight code.
#[cold]
#[inline]
fn rarely<T>(value: T) -> T {
    value
}

#[expect(non_upper_case_globals, reason = "they mirror the variants of `Bound`")]
impl Wide {
    /// −∞.
    pub const NegInf: Self = Self(-INFINITY);
    /// +∞.
    pub const PosInf: Self = Self(INFINITY);
}

impl Wide {
    /// Whether this is an integer.
    #[inline]
    pub fn is_finite(self) -> bool {
        (((self.0 >> 64) as i64).wrapping_add(1 << 62)) >= 0
    }

    /// This integer, or 0 for an infinity.
    #[inline]
    pub fn integer(self) -> i128 {
        if self.is_finite() { self.0 } else { 0 }
    }

    /// The `Bound` of a value that [`fits`]. Any other becomes the infinity of its sign.
    #[inline]
    pub fn to_bound(self) -> Bound {
        match self.narrow() {
            Some(n) => Bound::Finite(n),
            None if rarely(self.0 < 0) => Bound::NegInf,
            None => Bound::PosInf,
        }
    }

    /// Like `i64::try_from`, in fewer instructions.
    #[inline]
    fn narrow(self) -> Option<i64> {
        let (high, low) = ((self.0 >> 64) as i64, self.0 as i64);
        (high.wrapping_add(i64::from(low < 0)) == 0).then_some(low)
    }

    /// Like `/`, but leaves a remainder that is not negative.
    #[inline]
    pub fn div_euclid(self, divisor: impl Operand) -> Self {
        self.quotient(divisor.into(), i64::checked_div_euclid, i128::div_euclid)
    }

    /// The remainder of [`Wide::div_euclid`], with the special cases of `%`.
    #[inline]
    pub fn rem_euclid(self, divisor: impl Operand) -> Self {
        self.remainder(divisor.into(), i64::checked_rem_euclid, i128::rem_euclid)
    }

    #[inline]
    fn quotient(self, divisor: Self, narrow: Narrow, wide: fn(i128, i128) -> i128) -> Self {
        match divisor.integer() {
            0 => Self(0),
            b if self.is_finite() => Self::from(divide(self.0, b, narrow, wide)),
            b => Self::infinity(self.0.signum() * b.signum()),
        }
    }

    #[inline]
    fn remainder(self, divisor: Self, narrow: Narrow, wide: fn(i128, i128) -> i128) -> Self {
        match divisor.integer() {
            0 => Self(self.integer()),
            b => Self(divide(self.integer(), b, narrow, wide)),
        }
    }

    /// The infinity of this sign, or 0.
    #[inline]
    fn infinity(sign: i128) -> Self {
        match sign.cmp(&0) {
            Ordering::Less => Self::NegInf,
            Ordering::Equal => Self(0),
            Ordering::Greater => Self::PosInf,
        }
    }
}

type Narrow = fn(i64, i64) -> Option<i64>;

/// Divides in one machine word where that is possible, since `i128` divides in software.
#[inline]
fn divide(a: i128, b: i128, narrow: Narrow, wide: fn(i128, i128) -> i128) -> i128 {
    // With a constant power of two, the optimizer does better on its own.
    if b.count_ones() != 1
        && let (Ok(a), Ok(b)) = (i64::try_from(a), i64::try_from(b))
        && let Some(result) = narrow(a, b)
    {
        return result.into();
    }
    wide(a, b)
}

/// What may stand on the right of a [`Wide`]. There is one integer type, so that a literal has it.
pub trait Operand: Into<Wide> {}

impl Operand for Wide {}
impl Operand for i64 {}

impl Neg for Wide {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(0) - self
    }
}

/// ∞ + −∞ is 0.
impl<T: Operand> Add<T> for Wide {
    type Output = Self;

    #[inline]
    fn add(self, other: T) -> Self {
        let other: Self = other.into();
        match self.0.wrapping_add(other.0) {
            sum if is_small(sum) => Self(sum),
            _ if rarely(!self.is_finite()) => self,
            _ if !other.is_finite() => other,
            sum => Self::from(sum),
        }
    }
}

/// ∞ − ∞ is 0.
impl<T: Operand> Sub<T> for Wide {
    type Output = Self;

    #[inline]
    fn sub(self, other: T) -> Self {
        let other: Self = other.into();
        match self.0.wrapping_sub(other.0) {
            difference if is_small(difference) => Self(difference),
            _ if rarely(!self.is_finite()) => self,
            _ if !other.is_finite() => Self(-other.0),
            difference => Self::from(difference),
        }
    }
}

/// 0 · ∞ is 0.
impl<T: Operand> Mul<T> for Wide {
    type Output = Self;

    #[inline]
    fn mul(self, other: T) -> Self {
        // An infinity is so large that any multiple but 0 saturates again.
        Self::from(self.0.saturating_mul(other.into().0))
    }
}

/// Truncates. Dividing by 0 or by an infinity gives 0; otherwise an infinity stays infinite.
impl<T: Operand> Div<T> for Wide {
    type Output = Self;

    #[inline]
    fn div(self, divisor: T) -> Self {
        self.quotient(divisor.into(), i64::checked_div, i128::div)
    }
}

/// `a % 0` is `a`, and an infinite operand counts as 0.
impl<T: Operand> Rem<T> for Wide {
    type Output = Self;

    #[inline]
    fn rem(self, divisor: T) -> Self {
        self.remainder(divisor.into(), i64::checked_rem, i128::rem)
    }
}

impl fmt::Debug for Wide {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NegInf => f.write_str("NegInf"),
            Self::PosInf => f.write_str("PosInf"),
            Self(n) => write!(f, "Finite({n})"),
        }
    }
}

impl PartialEq<i64> for Wide {
    #[inline]
    fn eq(&self, other: &i64) -> bool {
        self.0 == i128::from(*other)
    }
}

impl PartialOrd<i64> for Wide {
    #[inline]
    fn partial_cmp(&self, other: &i64) -> Option<Ordering> {
        Some(self.0.cmp(&i128::from(*other)))
    }
}

/// Past 127 bits, gives the infinity of the sign.
impl From<i128> for Wide {
    #[inline]
    fn from(n: i128) -> Self {
        match Self(n) {
            wide if wide.is_finite() => wide,
            _ if n < 0 => Self::NegInf,
            _ => Self::PosInf,
        }
    }
}

macro_rules! from_integers {
    ($($ty:ty)*) => {$(
        impl From<$ty> for Wide {
            #[inline]
            fn from(n: $ty) -> Self {
                Self(n as i128)
            }
        }
    )*};
}

from_integers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);

impl From<Bound> for Wide {
    #[inline]
    fn from(bound: Bound) -> Self {
        match bound {
            Bound::Finite(n) => n.into(),
            _ if rarely(matches!(bound, Bound::NegInf)) => Self::NegInf,
            _ => Self::PosInf,
        }
    }
}

/// A number that may be too large for the field that it is computed for.
pub trait Exact: Copy {
    /// The type of that field in emitted code.
    type Stored;

    /// This number, if the field can hold it.
    fn stored(self) -> Option<Self::Stored>;
}

impl Exact for Wide {
    type Stored = Self;

    #[inline]
    fn stored(self) -> Option<Self> {
        match self.narrow() {
            Some(n) => Some(n.into()),
            None if rarely(self.is_finite()) => None,
            None if self.0 < 0 => Some(Self::NegInf),
            None => Some(Self::PosInf),
        }
    }
}

impl Exact for i128 {
    type Stored = i64;

    #[inline]
    fn stored(self) -> Option<i64> {
        i64::try_from(self).ok()
    }
}

/// Whether `value` is infinite or lies in `i64`.
#[inline]
pub fn fits(value: impl Exact) -> bool {
    value.stored().is_some()
}

/// `value` if it [`fits`], and otherwise `fallback`.
#[inline]
pub fn fit<T: Exact>(value: T, fallback: T::Stored) -> T::Stored {
    value.stored().unwrap_or(fallback)
}

/// The greatest common divisor. It is never negative, except that 2¹²⁷ wraps.
#[inline]
pub fn gcd(a: i128, b: i128) -> i128 {
    let (mut a, mut b) = (a.unsigned_abs(), b.unsigned_abs());
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a as i128
}
