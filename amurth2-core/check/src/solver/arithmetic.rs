//! Rewrites terms into the few operators that the integer encoding knows.
//!
//! Each rewrite is exact. What is left is linear arithmetic with Euclidean division by positive
//! constants, and the *opaque* terms, which Z3 sees as variables bound by [`super::lemmas`]:
//! products of two unknowns, quotients and remainders of two naturals, gcds, and `&`, `^`,
//! `count_ones` and `trailing_zeros` of unsigned words.

use amurth2_ir::spec::{IntType, Op, Range, Term, TermMap};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// A mask with more edges than this is opaque, since each edge costs a remainder.
const MOST_EDGES: u64 = 8;

pub fn is_opaque(term: &Term) -> bool {
    match (term.op(), term.operands()) {
        (Op::Mul, [a, b]) => constant(a).is_none() && constant(b).is_none(),
        (Op::DivEuclid | Op::RemEuclid, [_, b]) => constant(b).is_none(),
        (op, _) => matches!(
            op,
            Op::Gcd | Op::BitAnd(_) | Op::BitXor(_) | Op::CountOnes(_) | Op::TrailingZeros(_)
        ),
    }
}

pub fn constant(term: &Term) -> Option<&BigInt> {
    term.as_constant()?.integer()
}

pub fn add(a: &Term, b: &Term) -> Term {
    a.binary(Op::Add, b)
}

pub fn sub(a: &Term, b: &Term) -> Term {
    a.binary(Op::Sub, b)
}

pub fn times(factor: impl Into<BigInt>, a: &Term) -> Term {
    Term::int(factor).binary(Op::Mul, a)
}

pub fn modulo(a: &Term, modulus: impl Into<BigInt>) -> Term {
    a.binary(Op::RemEuclid, &Term::int(modulus))
}

fn power(exponent: u32) -> BigInt {
    BigInt::one() << exponent
}

fn negate_if(condition: &Term, a: &Term) -> Term {
    condition.ite(&a.unary(Op::Neg), a)
}

/// Rewrites with the help of the ranges of terms.
pub struct Arithmetic<'a>(pub &'a mut TermMap<Option<Range>>);

impl Arithmetic<'_> {
    /// Rewrites a term with no `Bound` in it, reusing and extending what is `known`.
    pub fn rewrite(&mut self, term: &Term, known: &mut TermMap<Term>) -> Term {
        known.fill(term, |term, operands| match operands.len() {
            0 => term.clone(),
            _ => self.apply(term.op(), operands),
        })
    }

    /// `op` of operands that are rewritten already.
    pub fn apply(&mut self, op: &Op, operands: Vec<Term>) -> Term {
        let minus_one = Term::int(-1);
        match (op, &operands[..]) {
            (Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid, [a, b]) => match constant(b) {
                Some(divisor) => self.by_constant(op, a, divisor),
                None => self.by_unknown(op, a, b),
            },
            (Op::Wrap(ty), [a]) => self.wrap(a, *ty),
            (Op::BitNot(ty), [a]) => self.wrap(&sub(&minus_one, a), *ty),
            (Op::BitAnd(ty) | Op::BitOr(ty) | Op::BitXor(ty), [a, b]) => {
                let word = IntType::unsigned(ty.bits);
                let (a, b) = (self.wrap(a, word), self.wrap(b, word));
                let both = and(&a, &b, word);
                let bits = match op {
                    Op::BitAnd(_) => both,
                    Op::BitOr(_) => sub(&add(&a, &b), &both),
                    // A factor of 2 would send Z3 after parities that it cannot know.
                    _ if *both.op() == Op::BitAnd(word) => a.binary(Op::BitXor(word), &b),
                    _ => sub(&add(&a, &b), &times(2, &both)),
                };
                let is_negative = Term::bool(ty.signed).and(&Term::int(ty.greatest()).lt(&bits));
                is_negative.ite(&sub(&bits, &Term::int(power(ty.bits))), &bits)
            }
            (Op::Shl(ty), [a, amount]) => self.wrap(&a.binary(Op::Mul, &scale(amount, *ty)), *ty),
            (Op::Shr(ty), [a, amount]) => {
                let a = self.wrap(a, *ty);
                self.apply(&Op::DivEuclid, vec![a, scale(amount, *ty)])
            }
            (Op::CountOnes(ty), [a]) => {
                let word = IntType::unsigned(ty.bits);
                self.wrap(a, word).unary(Op::CountOnes(word))
            }
            (Op::LeadingZeros(ty), [a]) => {
                let a = self.wrap(a, IntType::unsigned(ty.bits));
                (0..ty.bits).fold(Term::int(ty.bits), |count, bit| {
                    Term::int(power(bit))
                        .le(&a)
                        .ite(&Term::int(ty.bits - 1 - bit), &count)
                })
            }
            (Op::TrailingZeros(ty), [a]) => {
                let word = IntType::unsigned(ty.bits);
                self.wrap(a, word).unary(Op::TrailingZeros(word))
            }
            _ => Term::apply(op.clone(), operands),
        }
    }

    fn is_negative(&mut self, a: &Term) -> Term {
        let may_be = Range::of(a, self.0).is_none_or(|range| range.least.is_negative());
        Term::bool(may_be).and(&a.lt(&Term::int(0)))
    }

    pub fn magnitude(&mut self, a: &Term) -> Term {
        negate_if(&self.is_negative(a), a)
    }

    fn by_constant(&mut self, op: &Op, a: &Term, divisor: &BigInt) -> Term {
        let (zero, size) = (Term::int(0), Term::int(divisor.abs()));
        if divisor.is_zero() {
            return if matches!(op, Op::Div | Op::DivEuclid) {
                zero
            } else {
                a.clone()
            };
        }
        let (floor, residue) = (
            a.binary(Op::DivEuclid, &size),
            a.binary(Op::RemEuclid, &size),
        );
        let rounds_up = self.is_negative(a).and(&zero.lt(&residue));
        let signed = |quotient| negate_if(&Term::bool(divisor.is_negative()), &quotient);
        match op {
            Op::DivEuclid => signed(floor),
            Op::Div => signed(rounds_up.ite(&add(&floor, &Term::int(1)), &floor)),
            Op::Rem => rounds_up.ite(&sub(&residue, &size), &residue),
            _ => residue,
        }
    }

    fn by_unknown(&mut self, op: &Op, a: &Term, b: &Term) -> Term {
        let (a_negative, b_negative) = (self.is_negative(a), self.is_negative(b));
        let (size, zero) = (self.magnitude(b), Term::int(0));
        // −1 − n reflects the integers so that flooring a negative is flooring a natural.
        let reflect = |n: &Term| a_negative.ite(&sub(&Term::int(-1), n), n);
        match op {
            Op::Div => negate_if(
                &a_negative.equals(&b_negative).not(),
                &self.magnitude(a).binary(Op::DivEuclid, &size),
            ),
            Op::Rem => negate_if(&a_negative, &self.magnitude(a).binary(Op::RemEuclid, &size)),
            Op::DivEuclid => {
                let floor = reflect(&reflect(a).binary(Op::DivEuclid, &size));
                b.equals(&zero).ite(&zero, &negate_if(&b_negative, &floor))
            }
            _ => {
                let residue = reflect(&reflect(a).binary(Op::RemEuclid, &size));
                a_negative.ite(&add(&size, &residue), &residue)
            }
        }
    }

    fn wrap(&mut self, a: &Term, ty: IntType) -> Term {
        let (least, greatest, size) = (ty.least(), ty.greatest(), power(ty.bits));
        match Range::of(a, self.0) {
            Some(range) if range.least >= &least - &size && range.greatest <= &greatest + &size => {
                let below = Term::bool(range.least < least).and(&a.lt(&Term::int(least)));
                let above = Term::bool(range.greatest > greatest).and(&Term::int(greatest).lt(a));
                let size = Term::int(size);
                below.ite(&add(a, &size), &above.ite(&sub(a, &size), a))
            }
            _ => {
                let least = Term::int(least);
                add(&modulo(&sub(a, &least), size), &least)
            }
        }
    }
}

/// `a & b` of unsigned words. A constant mask is a sum over its runs of ones.
fn and(a: &Term, b: &Term, word: IntType) -> Term {
    let (value, mask) = match (constant(a), constant(b)) {
        (_, Some(mask)) if edges(mask) <= MOST_EDGES => (a, mask),
        (Some(mask), _) if edges(mask) <= MOST_EDGES => (b, mask),
        _ => return a.binary(Op::BitAnd(word), b),
    };
    let low = |bits| match bits {
        0 => Term::int(0),
        _ if bits == word.bits => value.clone(),
        _ => modulo(value, power(bits)),
    };
    let is_set = |bit: u32| mask.bit(bit.into());
    (0..=word.bits).fold(Term::int(0), |sum, bit| {
        match (bit > 0 && is_set(bit - 1), is_set(bit)) {
            (false, true) => sub(&sum, &low(bit)),
            (true, false) => add(&sum, &low(bit)),
            _ => sum,
        }
    })
}

/// The power of two that a shift by `amount` multiplies or divides by.
fn scale(amount: &Term, ty: IntType) -> Term {
    let amount = modulo(amount, ty.bits);
    (1..ty.bits).fold(Term::int(1), |less, bit| {
        Term::int(bit)
            .le(&amount)
            .ite(&Term::int(power(bit)), &less)
    })
}

/// How often the bits of a mask change from one to the next.
pub fn edges(mask: &BigInt) -> u64 {
    (mask ^ (mask >> 1u8)).magnitude().count_ones()
}
