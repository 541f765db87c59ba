//! Pieces, and arithmetic on them. Each function puts the rules for the three facts side by side.

use crate::int::{Int, gcd, low, power};
use crate::rules::bits::{self, Bits};
use crate::rules::class::{self, Class};
use crate::rules::range::{self, Range};
use crate::rules::words::Words;

/// Past this many bits, nothing is known of a number.
const MOST_BITS: u32 = 270;
/// The most bits in a factor.
const FACTOR_BITS: u32 = 131;

const NO_BITS: Bits = Bits { zeros: 0, ones: 0 };
const NO_CLASS: Class = Class {
    modulus: Int::ONE,
    residue: Int::ZERO,
};

/// The integers that have all three facts. Where `None` stands for a piece, that is the empty one.
///
/// The modulus is 0 if the bounds are equal, and otherwise at most their distance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    pub range: Range,
    pub bits: Bits,
    pub class: Class,
}

impl Piece {
    /// All zeros, for room that is not in use.
    pub(crate) const BLANK: Self = Self {
        range: Range {
            lo: Int::ZERO,
            hi: Int::ZERO,
        },
        bits: Bits { zeros: 0, ones: 0 },
        class: Class {
            modulus: Int::ZERO,
            residue: Int::ZERO,
        },
    };

    /// Every integer, however large. Its bounds are marks, with which no rule may compute.
    pub const ANY: Self = Self {
        range: Range {
            lo: Int::from_words([0, 0, u128::MAX << 100]),
            hi: Int::from_words([0, 0, 1 << 100]),
        },
        bits: NO_BITS,
        class: NO_CLASS,
    };

    pub const FALSE: Self = Self::exactly(Int::ZERO);
    pub const TRUE: Self = Self::exactly(Int::ONE);
    pub const TRUTH: Self = Self {
        range: Range {
            lo: Int::ZERO,
            hi: Int::ONE,
        },
        bits: Bits { zeros: !1, ones: 0 },
        class: NO_CLASS,
    };

    #[inline(always)]
    const fn exactly(n: Int) -> Self {
        let (ones, modulus) = (low(n), Int::ZERO);
        Self {
            range: Range { lo: n, hi: n },
            bits: Bits { zeros: !ones, ones },
            class: Class {
                modulus,
                residue: n,
            },
        }
    }

    #[inline]
    pub fn point(n: Int) -> Self {
        if is_too_large(n) {
            Self::ANY
        } else {
            Self::exactly(n)
        }
    }

    pub fn between(lo: Int, hi: Int) -> Option<Self> {
        Self::new(Range { lo, hi }, NO_BITS, NO_CLASS)
    }

    /// Lets each fact tighten the others.
    pub fn new(mut range: Range, mut bits: Bits, mut class: Class) -> Option<Self> {
        if range.lo > range.hi {
            return None;
        } else if is_too_large(range.lo) || is_too_large(range.hi) {
            return Some(Self::ANY);
        }
        let mut rounds = 0;
        while range.lo < range.hi && rounds < 3 {
            let before = range;
            if class.modulus != 1 {
                let fixed = bits::like(low(class.residue), class::fixed_bits(class));
                bits = bits::meet(bits, fixed);
            }
            if bits.zeros & bits.ones != 0 {
                return None;
            }
            range.lo = range.lo + Int::from(bits::distance(bits, low(range.lo)));
            range.hi = range.hi - Int::from(bits::distance(bits::not(bits), !low(range.hi)));
            let run = bits::known_run(bits);
            if run > class::fixed_bits(class).count_ones() {
                class = common_class(class, class::of(power(run), Int::from(bits.ones)))?;
            }
            range = in_class(range, class);
            if let Some(words) = words_of(range) {
                bits = bits::meet(bits, bits::of_words(words));
            }
            rounds += if range == before { 3 } else { 1 };
        }
        let piece = Self { range, bits, class };
        match piece.single() {
            Some(n) => piece.holds(n).then(|| Self::point(n)),
            None => (range.lo < range.hi && bits.zeros & bits.ones == 0).then_some(piece),
        }
    }

    #[inline(always)]
    pub fn lo(&self) -> Int {
        self.range.lo
    }

    #[inline(always)]
    pub fn hi(&self) -> Int {
        self.range.hi
    }

    #[inline(always)]
    pub fn single(&self) -> Option<Int> {
        if self.range.lo == self.range.hi {
            Some(self.range.lo)
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn is_any(&self) -> bool {
        self.range.hi == Self::ANY.range.hi
    }

    /// Whether it is small enough to multiply.
    pub fn is_factor(&self) -> bool {
        self.lo().bits().max(self.hi().bits()) <= FACTOR_BITS
    }

    pub fn holds(&self, n: Int) -> bool {
        range::holds(self.range, n) && bits::holds(self.bits, low(n)) && class::holds(self.class, n)
    }

    /// Whether each fact of `other` follows from the same fact of this piece.
    pub fn is_within(&self, other: &Self) -> bool {
        range::join(self.range, other.range) == other.range
            && bits::join(self.bits, other.bits) == other.bits
            && class::divides(other.class.modulus, self.class.modulus)
            && class::holds(other.class, self.class.residue)
    }

    /// At least as many as its members.
    pub fn count(&self) -> Int {
        let steps = (self.hi() - self.lo()) / self.class.modulus + 1;
        match words_of(self.range) {
            Some(_) => steps.min(power((self.bits.zeros | self.bits.ones).count_zeros())),
            None => steps,
        }
    }

    pub fn meet(&self, other: &Self) -> Option<Self> {
        if other.is_any() || self.is_within(other) {
            return Some(*self);
        } else if self.is_any() || other.is_within(self) {
            return Some(*other);
        }
        let range = range::meet(self.range, other.range);
        if range.lo > range.hi {
            return None;
        }
        let class = common_class(self.class, other.class)?;
        Self::new(range, bits::meet(self.bits, other.bits), class)
    }

    pub fn join(&self, other: &Self) -> Self {
        if self.is_any() || other.is_any() {
            return Self::ANY;
        }
        Self {
            range: range::join(self.range, other.range),
            bits: bits::join(self.bits, other.bits),
            class: class::join(self.class, other.class),
        }
    }

    pub fn within(&self, lo: Int, hi: Int) -> Option<Self> {
        match range::meet(self.range, Range { lo, hi }) {
            range if range == self.range || self.is_any() => Some(*self),
            range => Self::new(range, self.bits, self.class),
        }
    }

    pub fn at_least(&self, lo: Int) -> Option<Self> {
        self.within(lo, self.hi())
    }

    pub fn at_most(&self, hi: Int) -> Option<Self> {
        self.within(self.lo(), hi)
    }

    pub fn with_bits(&self, known: Bits) -> Option<Self> {
        match bits::meet(self.bits, known) {
            bits if bits == self.bits => Some(*self),
            bits => Self::new(self.range, bits, self.class),
        }
    }

    /// Its negative members, and the others.
    pub fn by_sign(&self) -> [Option<Self>; 2] {
        [self.at_most(-Int::ONE), self.at_least(Int::ZERO)]
    }

    /// The exponent, if its one member is a power of two in a word.
    pub fn exponent(&self) -> Option<u32> {
        let word = self.single()?.to_u128()?;
        word.is_power_of_two().then(|| word.trailing_zeros())
    }

    pub fn add(&self, other: &Self) -> Option<Self> {
        if self.is_any() || other.is_any() {
            return Some(Self::ANY);
        }
        Self::new(
            range::add(self.range, other.range),
            bits::add(self.bits, other.bits),
            class::add(self.class, other.class),
        )
    }

    pub fn sub(&self, other: &Self) -> Option<Self> {
        if self.is_any() || other.is_any() {
            return Some(Self::ANY);
        }
        Self::new(
            range::sub(self.range, other.range),
            bits::sub(self.bits, other.bits),
            class::sub(self.class, other.class),
        )
    }

    pub fn neg(&self) -> Option<Self> {
        Self::point(Int::ZERO).sub(self)
    }

    pub fn mul(&self, other: &Self) -> Option<Self> {
        if !self.is_factor() || !other.is_factor() {
            return Some(Self::ANY);
        }
        let bits = match (self.exponent(), other.exponent()) {
            (_, Some(by)) => bits::shl(self.bits, by),
            (Some(by), _) => bits::shl(other.bits, by),
            _ => NO_BITS,
        };
        let class = class::mul(self.class, other.class);
        Self::new(range::mul(self.range, other.range), bits, class)
    }

    /// `x.div_euclid(y)`, for a positive `divisor`. Neither may be [`Piece::ANY`].
    pub fn quotient(&self, divisor: &Self) -> Option<Self> {
        let bits = (divisor.exponent()).map_or(NO_BITS, |by| bits::shr(self.bits, by));
        let class = (divisor.single()).map_or(NO_CLASS, |n| class::quotient(self.class, n));
        Self::new(range::quotient(self.range, divisor.range), bits, class)
    }

    /// `x.rem_euclid(y)`, on the same terms.
    pub fn remainder(&self, divisor: &Self) -> Option<Self> {
        let plain = Self::new(
            range::remainder(self.range, divisor.range),
            bits::only(self.bits, divisor.low_mask()),
            class::remainder(self.class, divisor.class),
        )?;
        plain.meet(&self.sub(&self.quotient(divisor)?.mul(divisor)?)?)
    }

    /// The members whose remainder by a positive `size` is in `rests`. Neither may be [`Piece::ANY`].
    pub fn with_remainder(&self, size: Int, rests: &Self) -> Option<Self> {
        let (divisor, rests) = (Self::point(size), rests.within(Int::ZERO, size - 1)?);
        let near = Self::new(
            range::with_remainder(self.range, size, rests.range),
            bits::meet(self.bits, bits::only(rests.bits, divisor.low_mask())),
            self.class,
        )?;
        if near.is_any() {
            return Some(*self);
        }
        near.meet(&near.quotient(&divisor)?.mul(&divisor)?.add(&rests)?)
    }

    /// The low bits that are 0 in every member, which taking away a multiple of one leaves alone.
    fn low_mask(&self) -> u128 {
        bits::before_trailing_zeros(bits::trailing_zeros(self.bits).0, 128).zeros
    }
}

#[inline(always)]
fn is_too_large(n: Int) -> bool {
    n.words()[2].wrapping_add(1) > 1 && n.bits() > MOST_BITS
}

/// The union of two pieces, as one.
pub fn either(a: Option<Piece>, b: Option<Piece>) -> Option<Piece> {
    match (a, b) {
        (Some(a), Some(b)) => Some(a.join(&b)),
        _ => a.or(b),
    }
}

/// The words of a range, if they rise with its members.
pub fn words_of(range: Range) -> Option<Words> {
    let (lo, hi) = (low(range.lo), low(range.hi));
    (lo <= hi && range.hi - range.lo == Int::from(hi - lo)).then_some(Words { lo, hi })
}

fn in_class(range: Range, Class { modulus, residue }: Class) -> Range {
    let (lo, hi) = (residue, residue);
    match modulus.to_u128() {
        Some(0) => range::meet(range, Range { lo, hi }),
        Some(1) => range,
        _ => range::with_remainder(range, modulus, Range { lo, hi }),
    }
}

fn common_class(a: Class, b: Class) -> Option<Class> {
    if b.modulus == 1 || a == b {
        return Some(a);
    } else if a.modulus == 1 {
        return Some(b);
    } else if class::are_disjoint(a, b) {
        return None;
    }
    Some(if class::divides(a.modulus, b.modulus) {
        b
    } else if a.modulus == 0 || a.modulus.bits().max(b.modulus.bits()) > FACTOR_BITS {
        a
    } else {
        class::meet(a, b, common_member(a, b))
    })
}

/// The Chinese remainder theorem, by Euclid's algorithm. [`class::meet`] checks the answer.
fn common_member(a: Class, b: Class) -> Int {
    let (mut rest, mut factor) = ([a.modulus, b.modulus], [Int::ONE, Int::ZERO]);
    while rest[1] != 0 {
        let quotient = rest[0] / rest[1];
        rest = [rest[1], rest[0] - quotient * rest[1]];
        factor = [factor[1], factor[0] - quotient * factor[1]];
    }
    let steps = (b.residue - a.residue) / gcd(a.modulus, b.modulus) * factor[0];
    a.residue + steps.rem_euclid(b.modulus) * a.modulus
}
