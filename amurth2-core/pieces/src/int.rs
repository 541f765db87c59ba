//! Integers of 384 bits, which hold the product of any two of Rust's.
//!
//! No operator panics: each wraps, `a / 0` is 0, and `a % 0` is `a`. The rules are proved to stay
//! far from wrapping. Most numbers are small, so each operator tries a machine's own first.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::ops::{Add, Div, Mul, Neg, Not, Rem, Sub};

/// A number in two's complement.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct Int {
    high: i128,
    middle: u128,
    low: u128,
}

impl Int {
    pub const ZERO: Self = Self::new(0);
    pub const ONE: Self = Self::new(1);

    #[inline(always)]
    pub const fn new(n: i128) -> Self {
        Self {
            high: n >> 127,
            middle: (n >> 127) as u128,
            low: n as u128,
        }
    }

    /// From its three words, the least significant first.
    pub const fn from_words([low, middle, high]: [u128; 3]) -> Self {
        let high = high as i128;
        Self { high, middle, low }
    }

    #[inline(always)]
    pub const fn words(self) -> [u128; 3] {
        [self.low, self.middle, self.high as u128]
    }

    #[inline(always)]
    pub fn to_i128(self) -> Option<i128> {
        let sign = self.low as i128 >> 127;
        if self.high == sign && self.middle == sign as u128 {
            Some(self.low as i128)
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn to_u128(self) -> Option<u128> {
        if self.high == 0 && self.middle == 0 {
            Some(self.low)
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        if self.high < 0 { -self } else { self }
    }

    #[inline(always)]
    fn is_below(&self, other: &Self) -> bool {
        if self.high != other.high {
            self.high < other.high
        } else if self.middle != other.middle {
            self.middle < other.middle
        } else {
            self.low < other.low
        }
    }

    /// The number of bits in its magnitude.
    pub fn bits(self) -> u32 {
        match self.abs().words() {
            [low, 0, 0] => 128 - low.leading_zeros(),
            [_, middle, 0] => 256 - middle.leading_zeros(),
            [_, _, high] => 384 - high.leading_zeros(),
        }
    }

    /// Like `/`, but leaves a remainder that is not negative.
    pub fn div_euclid(self, divisor: Self) -> Self {
        match self.divide(divisor) {
            (quotient, rest) if rest.high >= 0 || divisor == 0 => quotient,
            (quotient, _) if divisor.high < 0 => quotient + 1,
            (quotient, _) => quotient - 1,
        }
    }

    pub fn rem_euclid(self, divisor: Self) -> Self {
        let rest = self % divisor;
        if rest.high < 0 {
            rest + divisor.abs()
        } else {
            rest
        }
    }

    /// The truncated quotient, and its remainder.
    fn divide(self, divisor: Self) -> (Self, Self) {
        let (a, b) = (self.abs(), divisor.abs());
        let (quotient, rest) = match (a.to_u128(), b.to_u128()) {
            (_, Some(0)) => return (Self::ZERO, self),
            (Some(a), Some(b)) if (a | b) >> 64 == 0 => {
                let (a, b) = (a as u64, b as u64);
                (Self::new((a / b) as i128), Self::new((a % b) as i128))
            }
            (Some(a), Some(b)) => (Self::from(a / b), Self::from(a % b)),
            _ => a.long_division(b),
        };
        let negated_if = |is_negative, n: Self| if is_negative { -n } else { n };
        (
            negated_if((self.high < 0) != (divisor.high < 0), quotient),
            negated_if(self.high < 0, rest),
        )
    }

    /// Of two magnitudes, with a divisor that is not 0. That of the least `Int` looks negative.
    fn long_division(self, divisor: Self) -> (Self, Self) {
        let unsigned = |n: Self| (n.high as u128, n.middle, n.low);
        let (mut quotient, mut rest) = (Self::ZERO, self);
        while unsigned(rest) >= unsigned(divisor) {
            let shift = (rest.bits() - divisor.bits()).saturating_sub(1);
            rest = rest - divisor.shifted(shift);
            quotient = quotient + power(shift);
        }
        (quotient, rest)
    }

    const fn shifted(self, by: u32) -> Self {
        let [a, b, c] = match (by / 128, self.words()) {
            (0, words) => words,
            (1, [a, b, _]) => [0, a, b],
            (2, [a, ..]) => [0, 0, a],
            _ => [0; 3],
        };
        let (by, back) = (by % 128, 128 - by % 128);
        Self::from_words([
            a << by,
            b << by | a.unbounded_shr(back),
            c << by | b.unbounded_shr(back),
        ])
    }
}

/// 2 to the power of `exponent`.
#[inline]
pub const fn power(exponent: u32) -> Int {
    Int::ONE.shifted(exponent)
}

/// The low 128 bits.
#[inline(always)]
pub const fn low(n: Int) -> u128 {
    n.low
}

/// The greatest common divisor, which is never negative. That of 0 and 0 is 0.
pub fn gcd(a: Int, b: Int) -> Int {
    if a == 1 || b == 1 {
        return Int::ONE;
    }
    let (mut a, mut b) = (a, b);
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a.abs()
}

/// The low and the high word of a product.
fn widening_product(a: u128, b: u128) -> (u128, u128) {
    const HALF: u128 = u64::MAX as u128;
    let (a0, a1, b0, b1) = (a & HALF, a >> 64, b & HALF, b >> 64);
    let first = a0 * b1 + ((a0 * b0) >> 64);
    let second = a1 * b0 + (first & HALF);
    (a.wrapping_mul(b), a1 * b1 + (first >> 64) + (second >> 64))
}

impl Add for Int {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let low = self.low.wrapping_add(other.low);
        let partial = self.middle.wrapping_add(other.middle);
        let middle = partial.wrapping_add((low < self.low) as u128);
        let carry = (partial < self.middle || middle < partial) as i128;
        let high = self.high.wrapping_add(other.high).wrapping_add(carry);
        Self { high, middle, low }
    }
}

impl Not for Int {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self {
            high: !self.high,
            middle: !self.middle,
            low: !self.low,
        }
    }
}

impl Sub for Int {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        !(!self + other)
    }
}

impl Neg for Int {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        !self + Self::ONE
    }
}

impl Mul for Int {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if let (Some(a), Some(b)) = (self.to_i128(), other.to_i128())
            && let Some(product) = a.checked_mul(b)
        {
            return Self::new(product);
        }
        let ([a0, a1, a2], [b0, b1, b2]) = (self.words(), other.words());
        let partial = |a, b, place: u32| {
            let (low, high) = widening_product(a, b);
            Self::from_words([low, high, 0]).shifted(128 * place)
        };
        let top = partial(a0, b2, 2) + partial(a1, b1, 2) + partial(a2, b0, 2);
        partial(a0, b0, 0) + partial(a0, b1, 1) + partial(a1, b0, 1) + top
    }
}

impl Div for Int {
    type Output = Self;

    #[inline]
    fn div(self, divisor: Self) -> Self {
        self.divide(divisor).0
    }
}

impl Rem for Int {
    type Output = Self;

    #[inline]
    fn rem(self, divisor: Self) -> Self {
        self.divide(divisor).1
    }
}

impl Add<i32> for Int {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: i32) -> Self {
        self + Self::new(other as i128)
    }
}

impl Sub<i32> for Int {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: i32) -> Self {
        self + Self::new(-(other as i128))
    }
}

// Each comparison is written out, since unoptimized code is slow to derive one from another.
impl PartialEq for Int {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.low == other.low && self.middle == other.middle && self.high == other.high
    }
}

impl Hash for Int {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u128(self.low);
    }
}

impl Ord for Int {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        if self.is_below(other) {
            Ordering::Less
        } else if other.is_below(self) {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        if other.is_below(&self) { other } else { self }
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        if self.is_below(&other) { other } else { self }
    }
}

impl PartialEq<i32> for Int {
    #[inline(always)]
    fn eq(&self, other: &i32) -> bool {
        *self == Self::new(*other as i128)
    }
}

macro_rules! comparisons {
    ($other:ident: $ty:ty => $int:expr) => {
        #[inline(always)]
        fn lt(&self, $other: &$ty) -> bool {
            self.is_below($int)
        }

        #[inline(always)]
        fn le(&self, $other: &$ty) -> bool {
            !Int::is_below($int, self)
        }

        #[inline(always)]
        fn gt(&self, $other: &$ty) -> bool {
            Int::is_below($int, self)
        }

        #[inline(always)]
        fn ge(&self, $other: &$ty) -> bool {
            !self.is_below($int)
        }
    };
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    comparisons!(other: Self => other);
}

impl PartialOrd<i32> for Int {
    fn partial_cmp(&self, other: &i32) -> Option<Ordering> {
        Some(self.cmp(&Self::new(*other as i128)))
    }

    comparisons!(other: i32 => &Int::new(*other as i128));
}

impl From<u128> for Int {
    #[inline(always)]
    fn from(low: u128) -> Self {
        Self {
            high: 0,
            middle: 0,
            low,
        }
    }
}

macro_rules! from_narrow {
    ($($ty:ty)*) => {$(
        impl From<$ty> for Int {
            #[inline(always)]
            fn from(n: $ty) -> Self {
                Self::new(n as i128)
            }
        }
    )*};
}

from_narrow!(bool i8 i16 i32 i64 i128 isize u8 u16 u32 u64 usize);
