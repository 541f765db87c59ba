//! The exact encoding as bit-vectors, for formulas whose integers are all bounded.
//!
//! Each integer has a *layout*: the narrowest type that holds its range. But the low bits of a sum
//! or a product depend only on the low bits of its operands, so such a term is computed only as
//! wide as its users need. A wrapping 64-bit multiplication thus stays 64 bits wide.

use num_bigint::BigInt;
use num_traits::Signed;
use z3_sys::*;

use super::z3::{Ast, Context, Kind, Model};
use crate::spec::{Constant, IntType, Op, Range, Sort, Term, TermMap};

/// Stands for the width of an integer too wide to track. Only its low bits can be asked for.
const UNBOUNDED: u32 = 1 << 20;

pub struct Bits<'a> {
    z3: &'a Context,
    layouts: TermMap<IntType>,
    /// A formula, or the low bits of an integer, and how many they are.
    asts: TermMap<(Ast, u32)>,
}

impl<'a> Bits<'a> {
    /// Encodes `roots`, which have no `Bound` in them.
    pub fn encode(
        z3: &'a Context,
        roots: &[Term],
        ranges: &mut TermMap<Option<Range>>,
    ) -> Option<Self> {
        let terms = Term::subterms(roots);
        let layouts = terms
            .iter()
            .map(|&term| (term.clone(), layout(Range::of(term, ranges))));
        let mut bits = Self {
            z3,
            layouts: layouts.collect(),
            asts: TermMap::default(),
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
            let ast = match term.sort() {
                Sort::Bool => bits.formula(term)?,
                _ if width == UNBOUNDED => return None,
                _ => bits.integer(term, width)?,
            };
            bits.asts.insert(term.clone(), (ast, width));
        }
        Some(bits)
    }

    pub fn ast(&self, formula: &Term) -> Ast {
        self.asts[formula].0
    }

    pub fn read(&self, model: &Model, variable: &Term) -> Option<Constant> {
        Some(match variable.sort() {
            Sort::Bool => Constant::Bool(model.bool(self.ast(variable))?),
            _ => Constant::Int(self.layouts[variable].wrap(&model.number(self.ast(variable))?)),
        })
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
    fn low(&self, term: &Term, width: u32) -> Option<Ast> {
        let (ast, known) = self.asts[term];
        let layout = self.layouts[term];
        if width > known && known < layout.bits {
            return None;
        }
        self.resize(
            ast,
            IntType {
                bits: known,
                ..layout
            },
            width,
        )
    }

    fn resize(&self, ast: Ast, from: IntType, width: u32) -> Option<Ast> {
        match width.checked_sub(from.bits) {
            None => self.z3.extract(ast, 0, width),
            Some(0) => Some(ast),
            Some(more) => self.z3.extend(ast, more, from.signed),
        }
    }

    fn numeral(&self, n: impl Into<BigInt>, width: u32) -> Option<Ast> {
        self.z3
            .numeral(&IntType::unsigned(width).wrap(&n.into()), Kind::Bits(width))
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

    fn compare(&self, op: &Op, a: &Term, b: &Term) -> Option<Ast> {
        let ty = self.common(a, b);
        let make = match (op, ty.signed) {
            (Op::Eq, _) => Z3_mk_eq,
            (Op::Lt, true) => Z3_mk_bvslt,
            (Op::Lt, false) => Z3_mk_bvult,
            (_, true) => Z3_mk_bvsle,
            (_, false) => Z3_mk_bvule,
        };
        self.z3
            .binary(make, self.low(a, ty.bits)?, self.low(b, ty.bits)?)
    }

    fn formula(&self, term: &Term) -> Option<Ast> {
        let z3 = self.z3;
        match (term.op(), term.operands()) {
            (Op::Var(_), _) => z3.fresh(Kind::Bool),
            (Op::Const(constant), _) => z3.bool(constant.is_true()),
            (Op::Not, [a]) => z3.unary(Z3_mk_not, self.ast(a)),
            (Op::And, [a, b]) => z3.pair(Z3_mk_and, self.ast(a), self.ast(b)),
            (Op::Or, [a, b]) => z3.pair(Z3_mk_or, self.ast(a), self.ast(b)),
            (Op::Ite, [condition, a, b]) => z3.ite(self.ast(condition), self.ast(a), self.ast(b)),
            (Op::Eq, [a, b]) if a.sort() == Sort::Bool => {
                z3.binary(Z3_mk_eq, self.ast(a), self.ast(b))
            }
            (op @ (Op::Eq | Op::Lt | Op::Le), [a, b]) => self.compare(op, a, b),
            _ => None,
        }
    }

    /// The low `width` bits of `term`, where `width` is at most that of its layout.
    fn integer(&self, term: &Term, width: u32) -> Option<Ast> {
        let z3 = self.z3;
        let low = |operand| self.low(operand, width);
        match (term.op(), term.operands()) {
            (Op::Var(_), _) => z3.fresh(Kind::Bits(width)),
            (Op::Const(constant), _) => self.numeral(constant.integer()?.clone(), width),
            (Op::Ite, [condition, a, b]) => z3.ite(self.ast(condition), low(a)?, low(b)?),
            (Op::Min, [a, b]) => z3.ite(self.compare(&Op::Le, a, b)?, low(a)?, low(b)?),
            (Op::Max, [a, b]) => z3.ite(self.compare(&Op::Le, a, b)?, low(b)?, low(a)?),
            (Op::Neg, [a]) => z3.unary(Z3_mk_bvneg, low(a)?),
            (Op::Add, [a, b]) => z3.binary(Z3_mk_bvadd, low(a)?, low(b)?),
            (Op::Sub, [a, b]) => z3.binary(Z3_mk_bvsub, low(a)?, low(b)?),
            (Op::Mul, [a, b]) => z3.binary(Z3_mk_bvmul, low(a)?, low(b)?),
            // The layout of each of these is no wider than its type.
            (Op::Wrap(_), [a]) => low(a),
            (Op::BitNot(_), [a]) => z3.unary(Z3_mk_bvnot, low(a)?),
            (Op::BitAnd(_), [a, b]) => z3.binary(Z3_mk_bvand, low(a)?, low(b)?),
            (Op::BitOr(_), [a, b]) => z3.binary(Z3_mk_bvor, low(a)?, low(b)?),
            (Op::BitXor(_), [a, b]) => z3.binary(Z3_mk_bvxor, low(a)?, low(b)?),
            (op @ (Op::Shl(ty) | Op::Shr(ty)), [a, amount]) => {
                let make = match op {
                    Op::Shl(_) => Z3_mk_bvshl,
                    _ if ty.signed => Z3_mk_bvashr,
                    _ => Z3_mk_bvlshr,
                };
                let amount = self.amount(amount, ty.bits)?;
                self.resize(z3.binary(make, self.low(a, ty.bits)?, amount)?, *ty, width)
            }
            (op @ (Op::CountOnes(ty) | Op::LeadingZeros(ty) | Op::TrailingZeros(ty)), [a]) => {
                self.count(op, self.low(a, ty.bits)?, ty.bits, width)
            }
            (op @ (Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid), [a, b]) => {
                self.divide(op, a, b, width)
            }
            _ => None,
        }
    }

    /// `amount` modulo `bits`, as a word of that many bits.
    fn amount(&self, amount: &Term, bits: u32) -> Option<Ast> {
        if bits.is_power_of_two() {
            return self.z3.binary(
                Z3_mk_bvand,
                self.low(amount, bits)?,
                self.numeral(bits - 1, bits)?,
            );
        }
        let wide = self.layouts[amount].bits.max(bits) + 1;
        let reduced = self.z3.binary(
            Z3_mk_bvsmod,
            self.low(amount, wide)?,
            self.numeral(bits, wide)?,
        )?;
        self.z3.extract(reduced, 0, bits)
    }

    fn count(&self, op: &Op, word: Ast, bits: u32, width: u32) -> Option<Ast> {
        let (z3, one) = (self.z3, self.numeral(1, 1)?);
        if let Op::CountOnes(_) = op {
            return (0..bits).try_fold(self.numeral(0, width)?, |sum, bit| {
                let bit = self.resize(z3.extract(word, bit, 1)?, IntType::unsigned(1), width)?;
                z3.binary(Z3_mk_bvadd, sum, bit)
            });
        }
        (0..bits)
            .rev()
            .try_fold(self.numeral(bits, width)?, |rest, zeros| {
                let bit = if let Op::LeadingZeros(_) = op {
                    bits - 1 - zeros
                } else {
                    zeros
                };
                let is_set = z3.binary(Z3_mk_eq, z3.extract(word, bit, 1)?, one)?;
                z3.ite(is_set, self.numeral(zeros, width)?, rest)
            })
    }

    fn divide(&self, op: &Op, a: &Term, b: &Term, width: u32) -> Option<Ast> {
        let z3 = self.z3;
        let mut ty = self.common(a, b);
        // MIN / −1 needs one more bit.
        ty.bits += u32::from(ty.signed);
        let (a, b, zero) = (
            self.low(a, ty.bits)?,
            self.low(b, ty.bits)?,
            self.numeral(0, ty.bits)?,
        );
        let mut quotient = z3.binary(
            if ty.signed {
                Z3_mk_bvsdiv
            } else {
                Z3_mk_bvudiv
            },
            a,
            b,
        )?;
        let mut remainder = z3.binary(
            if ty.signed {
                Z3_mk_bvsrem
            } else {
                Z3_mk_bvurem
            },
            a,
            b,
        )?;
        if ty.signed && matches!(op, Op::DivEuclid | Op::RemEuclid) {
            let adjusts = z3.binary(Z3_mk_bvslt, remainder, zero)?;
            let is_negative = z3.binary(Z3_mk_bvslt, b, zero)?;
            let step = z3.ite(
                is_negative,
                self.numeral(1, ty.bits)?,
                self.numeral(-1, ty.bits)?,
            )?;
            let size = z3.ite(is_negative, z3.unary(Z3_mk_bvneg, b)?, b)?;
            quotient = z3.ite(adjusts, z3.binary(Z3_mk_bvadd, quotient, step)?, quotient)?;
            remainder = z3.ite(adjusts, z3.binary(Z3_mk_bvadd, remainder, size)?, remainder)?;
        }
        let by_zero = z3.binary(Z3_mk_eq, b, zero)?;
        let result = match op {
            Op::Div | Op::DivEuclid => z3.ite(by_zero, zero, quotient)?,
            _ => z3.ite(by_zero, a, remainder)?,
        };
        self.resize(result, ty, width)
    }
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
