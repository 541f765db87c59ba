//! The exact encoding as bit-vectors, for formulas whose integers are all bounded.
//!
//! Each integer has a *layout*: the narrowest type that holds its range. But the low bits of a sum
//! or a product depend only on the low bits of its operands, so such a term is computed only as
//! wide as its users need. A wrapping 64-bit multiplication thus stays 64 bits wide.

use amurth2_ir::spec::{Constant, IntType, Op, Range, Sort, Term, TermMap};
use num_bigint::BigInt;
use num_traits::Signed;
use z3::Model;
use z3::ast::{BV, Bool};

use super::engine;

/// Stands for the width of an integer too wide to track. Only its low bits can be asked for.
const UNBOUNDED: u32 = 1 << 20;

pub struct Bits {
    layouts: TermMap<IntType>,
    formulas: TermMap<Bool>,
    /// The low bits of an integer, and how many they are.
    words: TermMap<(BV, u32)>,
}

impl Bits {
    /// Encodes `roots`, which have no `Bound` in them.
    pub fn encode(roots: &[Term], ranges: &mut TermMap<Option<Range>>) -> Option<Self> {
        let terms = Term::subterms(roots);
        let layouts = terms
            .iter()
            .map(|&term| (term.clone(), layout(Range::of(term, ranges))));
        let mut bits = Self {
            layouts: layouts.collect(),
            formulas: TermMap::default(),
            words: TermMap::default(),
        };
        let mut widths: TermMap<u32> = terms.iter().map(|&term| (term.clone(), 1)).collect();
        for &term in terms.iter().rev() {
            let width = widths[term];
            for operand in term.operands() {
                let needed = bits.demand(term, width).min(bits.layouts[operand].bits);
                widths.insert(operand.clone(), widths[operand].max(needed));
            }
        }
        for term in terms {
            let width = if term.as_var().is_some() {
                bits.layouts[term].bits
            } else {
                widths[term]
            };
            if term.sort() == Sort::Bool {
                bits.formulas.insert(term.clone(), bits.formula(term)?);
            } else if width == UNBOUNDED {
                return None;
            } else {
                bits.words
                    .insert(term.clone(), (bits.integer(term, width)?, width));
            }
        }
        Some(bits)
    }

    pub fn ast(&self, formula: &Term) -> &Bool {
        &self.formulas[formula]
    }

    pub fn read(&self, model: &Model, variable: &Term) -> Option<Constant> {
        if variable.sort() == Sort::Bool {
            return engine::truth(model, self.ast(variable)).map(Constant::Bool);
        }
        let word = engine::numeral(&model.eval(&self.words[variable].0, true)?)?;
        Some(Constant::Int(self.layouts[variable].wrap(&word)))
    }

    /// How many bits of its operands give `width` bits of `term`.
    fn demand(&self, term: &Term, width: u32) -> u32 {
        match term.op() {
            Op::Neg | Op::Add | Op::Sub | Op::Mul | Op::Ite => width,
            Op::Wrap(_) | Op::BitNot(_) | Op::BitAnd(_) | Op::BitOr(_) | Op::BitXor(_) => width,
            _ => UNBOUNDED,
        }
    }

    /// The low `width` bits of an operand.
    fn low(&self, term: &Term, width: u32) -> Option<BV> {
        let ((word, known), layout) = (&self.words[term], self.layouts[term]);
        let from = IntType {
            bits: *known,
            ..layout
        };
        (width <= *known || *known >= layout.bits).then(|| resize(word, from, width))
    }

    /// A type that holds both operands.
    fn common(&self, a: &Term, b: &Term) -> IntType {
        let (a, b) = (self.layouts[a], self.layouts[b]);
        let signed = a.signed || b.signed;
        let bits = |ty: IntType| ty.bits + u32::from(signed && !ty.signed);
        IntType {
            bits: bits(a).max(bits(b)),
            signed,
            ..a
        }
    }

    fn compare(&self, op: &Op, a: &Term, b: &Term) -> Option<Bool> {
        let ty = self.common(a, b);
        let (a, b) = (self.low(a, ty.bits)?, self.low(b, ty.bits)?);
        Some(match (op, ty.signed) {
            (Op::Eq, _) => a.eq(b),
            (Op::Lt, true) => a.bvslt(b),
            (Op::Lt, false) => a.bvult(b),
            (_, true) => a.bvsle(b),
            (_, false) => a.bvule(b),
        })
    }

    fn formula(&self, term: &Term) -> Option<Bool> {
        Some(match (term.op(), term.operands()) {
            (Op::Var(_), _) => Bool::fresh_const("v"),
            (Op::Const(constant), _) => Bool::from_bool(constant.is_true()),
            (Op::Not, [a]) => self.ast(a).not(),
            (Op::And, [a, b]) => Bool::and(&[self.ast(a), self.ast(b)]),
            (Op::Or, [a, b]) => Bool::or(&[self.ast(a), self.ast(b)]),
            (Op::Ite, [condition, a, b]) => self.ast(condition).ite(self.ast(a), self.ast(b)),
            (Op::Eq, [a, b]) if a.sort() == Sort::Bool => self.ast(a).iff(self.ast(b)),
            (op @ (Op::Eq | Op::Lt | Op::Le), [a, b]) => self.compare(op, a, b)?,
            _ => return None,
        })
    }

    /// The low `width` bits of `term`, where `width` is at most that of its layout.
    fn integer(&self, term: &Term, width: u32) -> Option<BV> {
        let low = |operand| self.low(operand, width);
        Some(match (term.op(), term.operands()) {
            (Op::Var(_), _) => BV::fresh_const("v", width),
            (Op::Const(constant), _) => numeral(constant.integer()?.clone(), width)?,
            (Op::Ite, [condition, a, b]) => self.ast(condition).ite(&low(a)?, &low(b)?),
            (Op::Min, [a, b]) => self.compare(&Op::Le, a, b)?.ite(&low(a)?, &low(b)?),
            (Op::Max, [a, b]) => self.compare(&Op::Le, a, b)?.ite(&low(b)?, &low(a)?),
            (Op::Neg, [a]) => low(a)?.bvneg(),
            (Op::Add, [a, b]) => low(a)?.bvadd(low(b)?),
            (Op::Sub, [a, b]) => low(a)?.bvsub(low(b)?),
            (Op::Mul, [a, b]) => low(a)?.bvmul(low(b)?),
            // The layout of each of these is no wider than its type.
            (Op::Wrap(_), [a]) => low(a)?,
            (Op::BitNot(_), [a]) => low(a)?.bvnot(),
            (Op::BitAnd(_), [a, b]) => low(a)?.bvand(low(b)?),
            (Op::BitOr(_), [a, b]) => low(a)?.bvor(low(b)?),
            (Op::BitXor(_), [a, b]) => low(a)?.bvxor(low(b)?),
            (op @ (Op::Shl(ty) | Op::Shr(ty)), [a, amount]) => {
                let (a, amount) = (self.low(a, ty.bits)?, self.amount(amount, ty.bits)?);
                let shifted = match op {
                    Op::Shl(_) => a.bvshl(amount),
                    _ if ty.signed => a.bvashr(amount),
                    _ => a.bvlshr(amount),
                };
                resize(&shifted, *ty, width)
            }
            (op @ (Op::CountOnes(ty) | Op::LeadingZeros(ty) | Op::TrailingZeros(ty)), [a]) => {
                count(op, &self.low(a, ty.bits)?, ty.bits, width)?
            }
            (op @ (Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid), [a, b]) => {
                self.divide(op, a, b, width)?
            }
            _ => return None,
        })
    }

    /// `amount` modulo `bits`, as a word of that many bits.
    fn amount(&self, amount: &Term, bits: u32) -> Option<BV> {
        if bits.is_power_of_two() {
            return Some(self.low(amount, bits)?.bvand(numeral(bits - 1, bits)?));
        }
        let wide = self.layouts[amount].bits.max(bits) + 1;
        let reduced = self.low(amount, wide)?.bvsmod(numeral(bits, wide)?);
        Some(reduced.extract(bits - 1, 0))
    }

    fn divide(&self, op: &Op, a: &Term, b: &Term, width: u32) -> Option<BV> {
        let mut ty = self.common(a, b);
        // MIN / −1 needs one more bit.
        ty.bits += u32::from(ty.signed);
        let (a, b) = (self.low(a, ty.bits)?, self.low(b, ty.bits)?);
        let zero = numeral(0, ty.bits)?;
        let (mut quotient, mut remainder) = if ty.signed {
            (a.bvsdiv(&b), a.bvsrem(&b))
        } else {
            (a.bvudiv(&b), a.bvurem(&b))
        };
        if ty.signed && matches!(op, Op::DivEuclid | Op::RemEuclid) {
            let (adjusts, is_negative) = (remainder.bvslt(&zero), b.bvslt(&zero));
            let step = is_negative.ite(&numeral(1, ty.bits)?, &numeral(-1, ty.bits)?);
            let size = is_negative.ite(&b.bvneg(), &b);
            quotient = adjusts.ite(&quotient.bvadd(step), &quotient);
            remainder = adjusts.ite(&remainder.bvadd(size), &remainder);
        }
        let result = match op {
            Op::Div | Op::DivEuclid => b.eq(&zero).ite(&zero, &quotient),
            _ => b.eq(&zero).ite(&a, &remainder),
        };
        Some(resize(&result, ty, width))
    }
}

fn numeral(n: impl Into<BigInt>, width: u32) -> Option<BV> {
    BV::from_str(width, &IntType::unsigned(width).wrap(&n.into()).to_string())
}

fn resize(word: &BV, from: IntType, width: u32) -> BV {
    match width.checked_sub(from.bits) {
        None => word.extract(width - 1, 0),
        Some(0) => word.clone(),
        Some(more) if from.signed => word.sign_ext(more),
        Some(more) => word.zero_ext(more),
    }
}

fn count(op: &Op, word: &BV, bits: u32, width: u32) -> Option<BV> {
    if let Op::CountOnes(_) = op {
        let ones =
            (0..bits).map(|bit| resize(&word.extract(bit, bit), IntType::unsigned(1), width));
        return Some(ones.fold(numeral(0, width)?, |sum, one| sum.bvadd(one)));
    }
    let one = numeral(1, 1)?;
    (0..bits)
        .rev()
        .try_fold(numeral(bits, width)?, |rest, zeros| {
            let bit = if let Op::LeadingZeros(_) = op {
                bits - 1 - zeros
            } else {
                zeros
            };
            Some(
                word.extract(bit, bit)
                    .eq(&one)
                    .ite(&numeral(zeros, width)?, &rest),
            )
        })
}

fn layout(range: Option<Range>) -> IntType {
    let bits = |n: &BigInt| if n.is_negative() { (!n).bits() } else { n.bits() } as u32;
    match range {
        None => IntType::signed(UNBOUNDED),
        Some(Range { least, greatest }) if least.is_negative() => {
            IntType::signed(bits(&least).max(bits(&greatest)) + 1)
        }
        Some(Range { greatest, .. }) => IntType::unsigned(bits(&greatest).max(1)),
    }
}
