//! The operators of a network: what each gives on numbers and on pieces, and what its result says
//! of its operands. All are total. A truth value is 0 or 1.

use crate::int::{Int, gcd, low, power};
use crate::piece::{Piece, either, words_of};
use crate::rules::bits::{self, Bits};
use crate::rules::range::Range;
use crate::rules::words::{self, Words};

/// One of Rust's integer types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    bits: u8,
    is_signed: bool,
}

macro_rules! words {
    ($($name:ident $bits:literal $is_signed:literal),*) => {$(
        pub const $name: Word = Word { bits: $bits, is_signed: $is_signed };
    )*};
}

words!(BOOL 1 false, U8 8 false, U16 16 false, U32 32 false, U64 64 false, U128 128 false);
words!(I8 8 true, I16 16 true, I32 32 true, I64 64 true, I128 128 true);

impl Word {
    pub(crate) fn bits(self) -> u32 {
        self.bits as u32
    }

    pub(crate) fn unsigned(self) -> Self {
        let is_signed = false;
        Self { is_signed, ..self }
    }

    pub(crate) fn size(self) -> Int {
        power(self.bits())
    }

    pub(crate) fn least(self) -> Int {
        match self.is_signed {
            true => -power(self.bits() - 1),
            false => Int::ZERO,
        }
    }

    pub(crate) fn greatest(self) -> Int {
        self.least() + self.size() - 1
    }

    pub(crate) fn all(self) -> Piece {
        let spare = if self.is_signed {
            0
        } else {
            u128::MAX.unbounded_shl(self.bits())
        };
        Piece {
            range: Range {
                lo: self.least(),
                hi: self.greatest(),
            },
            bits: Bits {
                zeros: spare,
                ones: 0,
            },
            ..Piece::ANY
        }
    }

    pub(crate) fn holds(self, piece: &Piece) -> bool {
        self.least() <= piece.lo() && piece.hi() <= self.greatest()
    }

    pub(crate) fn wrap(self, n: Int) -> Int {
        let spare = 128 - self.bits();
        match self.is_signed {
            true => Int::new((low(n) << spare) as i128 >> spare),
            false => Int::from(low(n) << spare >> spare),
        }
    }
}

/// An operator with fewer than three operands ignores the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Op {
    Constant,
    Unknown,
    Not,
    And,
    Or,
    /// `if a { b } else { c }`.
    Ite,
    Eq,
    Le,
    Fits(Word),
    Add,
    Sub,
    Mul,
    /// `a / 0` is 0 and `a % 0` is `a`, in both kinds of division.
    Div(Rounding),
    Rem(Rounding),
    Min,
    Max,
    Gcd,
    Wrap(Word),
    /// Of two values of one type.
    Bitwise(Gate),
    /// 2 to the power of a number from 0 to 127.
    Power,
    // These three take a number that a `u128` holds. The last gives 128 for 0.
    Length,
    CountOnes,
    TrailingZeros,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Truncated,
    Euclidean,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gate {
    And,
    Or,
    Xor,
}

pub fn truth(piece: &Piece) -> Option<bool> {
    piece.single().map(|n| n != 0)
}

fn of_truth(known: Option<bool>) -> Option<Piece> {
    Some(match known {
        Some(true) => Piece::TRUE,
        Some(false) => Piece::FALSE,
        None => Piece::TRUTH,
    })
}

fn of_counts((least, most): (u32, u32)) -> Option<Piece> {
    Piece::between(least.into(), most.into())
}

/// The bounds of a count, which lies from 0 to 128.
fn counts(piece: &Piece) -> (u32, u32) {
    let count = |n: Int| low(n.clamp(Int::ZERO, Int::new(128))) as u32;
    (count(piece.lo()), count(piece.hi()))
}

impl Op {
    pub fn arity(self) -> usize {
        use Op::*;
        match self {
            Constant | Unknown => 0,
            Not | Fits(_) | Wrap(_) | Power | Length | CountOnes | TrailingZeros => 1,
            Ite => 3,
            _ => 2,
        }
    }

    pub fn is_logical(self) -> bool {
        matches!(self, Self::Not | Self::And | Self::Or)
    }

    pub fn is_commutative(self) -> bool {
        use Op::*;
        matches!(self, Eq | Add | Mul | Min | Max | Gcd | Bitwise(_))
    }

    /// Its value, unless a product passes 383 bits.
    pub fn evaluate(self, a: Int, b: Int, c: Int) -> Int {
        match self {
            Self::Constant | Self::Unknown => a,
            Self::Not => (a == 0).into(),
            Self::And => (a != 0 && b != 0).into(),
            Self::Or => (a != 0 || b != 0).into(),
            Self::Ite if a != 0 => b,
            Self::Ite => c,
            Self::Eq => (a == b).into(),
            Self::Le => (a <= b).into(),
            Self::Fits(word) => (word.wrap(a) == a).into(),
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div(Rounding::Truncated) => a / b,
            Self::Div(Rounding::Euclidean) => a.div_euclid(b),
            Self::Rem(Rounding::Truncated) => a % b,
            Self::Rem(Rounding::Euclidean) => a.rem_euclid(b),
            Self::Min => a.min(b),
            Self::Max => a.max(b),
            Self::Gcd => gcd(a, b),
            Self::Wrap(word) => word.wrap(a),
            Self::Bitwise(gate) => {
                let (a, b) = (a.words(), b.words());
                Int::from_words([0, 1, 2].map(|index| gate.of(a[index], b[index])))
            }
            Self::Power => power(low(a) as u32),
            Self::Length => a.bits().into(),
            Self::CountOnes => low(a).count_ones().into(),
            Self::TrailingZeros => low(a).trailing_zeros().into(),
        }
    }

    /// A piece that holds its value wherever the operands lie in theirs.
    pub fn forward(self, a: &Piece, b: &Piece, c: &Piece) -> Option<Piece> {
        if let (Some(x), Some(y), Some(z)) = (a.single(), b.single(), c.single())
            && (self != Self::Mul || a.is_factor() && b.is_factor())
        {
            return Some(Piece::point(self.evaluate(x, y, z)));
        }
        match self {
            Self::Not | Self::And | Self::Or => {
                let decisive = self == Self::Or;
                let is_decided = [truth(a), truth(b)].contains(&Some(decisive));
                of_truth(is_decided.then_some(decisive))
            }
            Self::Ite => Some(truth(a).map_or_else(|| b.join(c), |t| *if t { b } else { c })),
            Self::Eq | Self::Le | Self::Fits(_) if a.is_any() || b.is_any() => of_truth(None),
            Self::Wrap(word) if a.is_any() => Some(word.all()),
            _ if a.is_any() || b.is_any() => Some(Piece::ANY),
            Self::Constant | Self::Unknown => Some(*a),
            Self::Eq => of_truth(a.meet(b).is_none().then_some(false)),
            Self::Le if a.hi() <= b.lo() => of_truth(Some(true)),
            Self::Le => of_truth((a.lo() > b.hi()).then_some(false)),
            Self::Fits(word) if word.holds(a) => of_truth(Some(true)),
            Self::Fits(word) => {
                let inside = a.within(word.least(), word.greatest());
                of_truth(inside.is_none().then_some(false))
            }
            Self::Add => a.add(b),
            Self::Sub => a.sub(b),
            Self::Mul => a.mul(b),
            Self::Div(rounding) => rounding.divide(a, b, true),
            Self::Rem(rounding) => rounding.divide(a, b, false),
            Self::Min => either(a.at_most(b.hi()), b.at_most(a.hi())),
            Self::Max => either(a.at_least(b.lo()), b.at_least(a.lo())),
            Self::Gcd => {
                let sizes = [a.lo(), a.hi(), b.lo(), b.hi()].map(Int::abs);
                Piece::between(Int::ZERO, sizes.into_iter().max()?)
            }
            Self::Wrap(word) => wrapped(a, word),
            Self::Bitwise(gate) => gate.forward(a, b),
            Self::Power => {
                let (least, most) = counts(a);
                let range = Piece::between(power(least), power(most))?;
                range.with_bits(bits::before_trailing_zeros(least, most))
            }
            Self::Length => of_counts(words::length(words_of(a.range)?)),
            Self::CountOnes => of_counts(bits::count_ones(a.bits))?.at_least((a.lo() > 0).into()),
            Self::TrailingZeros if a.lo() > 0 => {
                of_counts(bits::trailing_zeros(a.bits))?.at_most(Int::from(a.hi().bits() - 1))
            }
            Self::TrailingZeros => of_counts(bits::trailing_zeros(a.bits)),
        }
    }

    /// A piece that holds one operand, wherever the operands lie in theirs and the value in `result`.
    pub fn backward(self, side: usize, result: &Piece, operands: [&Piece; 3]) -> Option<Piece> {
        let (own, other) = (operands[side], operands[usize::from(side == 0)]);
        let holds = truth(result);
        match self {
            Self::Not => of_truth(holds.map(|b| !b)),
            Self::And | Self::Or => {
                let neutral = Some(self == Self::And);
                of_truth(holds.filter(|_| holds == neutral || truth(other) == neutral))
            }
            Self::Ite if side == 0 => {
                let may_be = |branch: &Piece| result.meet(branch).is_some();
                let (then, otherwise) = (may_be(operands[1]), may_be(operands[2]));
                of_truth((then != otherwise).then_some(then))
            }
            Self::Ite if truth(other) == Some(side == 1) => Some(*result),
            Self::Eq if holds == Some(true) => Some(*other),
            Self::Fits(word) if holds == Some(true) => Some(word.all()),
            _ if own.is_any() || other.is_any() || result.is_any() => Some(*own),
            Self::Eq if holds == Some(false) => match other.single() {
                Some(n) if n == own.lo() => own.at_least(n + 1),
                Some(n) if n == own.hi() => own.at_most(n - 1),
                _ => Some(*own),
            },
            Self::Le => match (holds, side) {
                (Some(true), 0) => own.at_most(other.hi()),
                (Some(true), _) => own.at_least(other.lo()),
                (Some(false), 0) => own.at_least(other.lo() + 1),
                (Some(false), _) => own.at_most(other.hi() - 1),
                (None, _) => Some(*own),
            },
            Self::Fits(word) if holds == Some(false) => either(
                own.at_most(word.least() - 1),
                own.at_least(word.greatest() + 1),
            ),
            Self::Add => result.sub(other),
            Self::Sub if side == 0 => result.add(other),
            Self::Sub => other.sub(result),
            Self::Mul if !other.holds(Int::ZERO) || !result.holds(Int::ZERO) => {
                // A product that is not 0 has no factor that is.
                let by = |factor: Option<Piece>| Rounding::Truncated.divide(result, &factor?, true);
                either(by(other.at_most(-Int::ONE)), by(other.at_least(Int::ONE)))
            }
            // A dividend is its quotient times the divisor, plus its remainder.
            Self::Div(rounding) if side == 0 => {
                let rests = rounding.divide(own, other, false)?;
                let dividends = result.mul(other)?.add(&rests)?;
                match other.exponent() {
                    Some(by) if rounding == Rounding::Euclidean || own.lo() >= 0 => {
                        let high = bits::only(bits::shl(result.bits, by), u128::MAX << by);
                        dividends.with_bits(high)
                    }
                    _ => Some(dividends),
                }
            }
            Self::Rem(rounding) if side == 0 => match other.single() {
                Some(size) if size != 0 => rounding.with_remainder(own, size.abs(), result),
                _ => rounding.divide(own, other, true)?.mul(other)?.add(result),
            },
            Self::Min | Self::Max if other.meet(result).is_none() => Some(*result),
            Self::Min => own.at_least(result.lo()),
            Self::Max => own.at_most(result.hi()),
            Self::Wrap(word) => {
                let least = Piece::point(word.least());
                let (shifted, rests) = (own.sub(&least)?, result.sub(&least)?);
                if shifted.is_any() {
                    return Some(*own);
                }
                shifted.with_remainder(word.size(), &rests)?.add(&least)
            }
            Self::Bitwise(Gate::And) => own.with_bits(bits::before_and(result.bits, other.bits)),
            Self::Bitwise(Gate::Or) => {
                let negated = bits::before_and(bits::not(result.bits), bits::not(other.bits));
                own.with_bits(bits::not(negated))
            }
            Self::Bitwise(Gate::Xor) => Gate::Xor.forward(result, other),
            Self::Power => {
                let (least, most) = (result.lo() - 1, result.hi());
                own.within(least.bits().into(), Int::from(most.bits()) - 1)
            }
            Self::Length => {
                let (least, most) = counts(result);
                let Words { lo, hi } = words::before_length(least, most);
                Piece::between(lo.into(), hi.into())
            }
            Self::CountOnes => {
                let (least, most) = counts(result);
                let known = own.with_bits(bits::before_count_ones(own.bits, least, most))?;
                known.at_least(power(least) - 1)
            }
            Self::TrailingZeros => {
                let (least, most) = counts(result);
                let known = own.with_bits(bits::before_trailing_zeros(least, most))?;
                known.at_least((most < 128).into())
            }
            _ => Some(*own),
        }
    }
}

fn wrapped(a: &Piece, word: Word) -> Option<Piece> {
    let first = word.wrap(a.lo());
    let shift = Piece::point(first - a.lo());
    if first + (a.hi() - a.lo()) <= word.greatest() && !shift.is_any() {
        return a.add(&shift);
    }
    let (least, size) = (Piece::point(word.least()), Piece::point(word.size()));
    match a.sub(&least)? {
        shifted if shifted.is_any() => Some(word.all()),
        shifted => shifted.remainder(&size)?.add(&least),
    }
}

impl Rounding {
    /// The quotient or the remainder, from those of each sign.
    fn divide(self, a: &Piece, b: &Piece, wants_quotient: bool) -> Option<Piece> {
        let negated_if = |is_negative, piece: Piece| match is_negative {
            true => piece.neg(),
            false => Some(piece),
        };
        let case = |a: Option<Piece>, flips_a, b: Option<Piece>, flips_b| {
            let (a, b) = (negated_if(flips_a, a?)?, negated_if(flips_b, b?)?);
            match wants_quotient {
                true => negated_if(flips_a != flips_b, a.quotient(&b)?),
                false => negated_if(flips_a, a.remainder(&b)?),
            }
        };
        let [below, above] = match self {
            Self::Truncated => a.by_sign(),
            Self::Euclidean => [None, Some(*a)],
        };
        let by = |b, flips| either(case(below, true, b, flips), case(above, false, b, flips));
        let by_zero = match wants_quotient {
            true => Piece::point(Int::ZERO),
            false => *a,
        };
        let (negative, positive) = (b.at_most(-Int::ONE), b.at_least(Int::ONE));
        let by_others = either(by(negative, true), by(positive, false));
        either(by_others, b.holds(Int::ZERO).then_some(by_zero))
    }

    fn with_remainder(self, a: &Piece, size: Int, rests: &Piece) -> Option<Piece> {
        if self == Self::Euclidean {
            return a.with_remainder(size, rests);
        }
        let [below, above] = a.by_sign();
        either(
            below.and_then(|a| a.neg()?.with_remainder(size, &rests.neg()?)?.neg()),
            above.and_then(|a| a.with_remainder(size, rests)),
        )
    }
}

impl Gate {
    fn of(self, a: u128, b: u128) -> u128 {
        match self {
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
        }
    }

    /// Numbers of one sign are ordered as their words are, and the signs give that of the result.
    fn forward(self, a: &Piece, b: &Piece) -> Option<Piece> {
        type Rule<T> = fn(T, T) -> T;
        let (on_words, on_bits): (Rule<Words>, Rule<Bits>) = match self {
            Self::And => (words::and, bits::and),
            Self::Or => (words::or, bits::or),
            Self::Xor => (words::xor, bits::xor),
        };
        let case = |a: Option<Piece>, b: Option<Piece>| {
            let (a, b) = (a?, b?);
            let (Some(left), Some(right)) = (words_of(a.range), words_of(b.range)) else {
                return Some(Piece::ANY);
            };
            let above = self.of(a.lo().words()[1], b.lo().words()[1]);
            let Words { lo, hi } = on_words(left, right);
            let [lo, hi] = [lo, hi].map(|word| Int::from_words([word, above, above]));
            Piece::between(lo, hi)?.with_bits(on_bits(a.bits, b.bits))
        };
        let [below, above] = b.by_sign();
        let [first, second] = a.by_sign().map(|a| either(case(a, below), case(a, above)));
        either(first, second)
    }
}
