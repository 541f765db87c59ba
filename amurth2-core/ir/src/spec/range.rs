//! Bounds on the finite values of each numeric term.
//!
//! They size bit-vectors, choose the types of emitted code, and settle most `Fits` tests without
//! a solver.

use num_bigint::BigInt;
use num_traits::Signed;

use super::{IntType, Op, Sort, Term, TermMap, TextOp};

/// An interval that holds every finite value of a term.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Range {
    pub least: BigInt,
    pub greatest: BigInt,
}

/// Past this many bits a range counts as unbounded, so that repeated squaring stays cheap.
const WIDEST: u64 = 1024;

impl Range {
    /// The range of every subterm of `roots`: `None` if it is unbounded or not a number.
    pub fn of_all<'a>(roots: impl IntoIterator<Item = &'a Term>) -> TermMap<Option<Range>> {
        Term::fold(roots, Self::tracked)
    }

    /// The range of one term, for a client that keeps the ranges `known` so far.
    pub fn of(term: &Term, known: &mut TermMap<Option<Range>>) -> Option<Range> {
        known.fill(term, Self::tracked)
    }

    fn tracked(term: &Term, operands: Vec<Option<Range>>) -> Option<Range> {
        Self::step(term, &operands).filter(|range| range.magnitude().bits() <= WIDEST)
    }

    pub fn of_type(ty: IntType) -> Self {
        Self {
            least: ty.least(),
            greatest: ty.greatest(),
        }
    }

    pub fn within(&self, ty: IntType) -> bool {
        ty.holds(&self.least) && ty.holds(&self.greatest)
    }

    fn step(term: &Term, operands: &[Option<Range>]) -> Option<Range> {
        let operand = |index: usize| operands[index].clone();
        let range = match term.op() {
            Op::Var(var) => return var.range.map(Self::of_type),
            Op::Const(constant) => Self::point(constant.integer().cloned().unwrap_or_default()),
            _ if matches!(term.sort(), Sort::Bool | Sort::Str) => return None,
            Op::Text(TextOp::Code) => Self::point(u32::from(char::MAX).into()).with_zero(),
            Op::Text(_) => Self::point(i64::MAX.into()).with_zero(),
            Op::Ite => match Self::tested_type(term) {
                Some(ty) if !operand(1).is_some_and(|a| a.within(ty)) => Self::of_type(ty),
                _ => operand(1)?,
            }
            .hull(operand(2)?),
            Op::Finite | Op::Saturate(_) => operand(0)?,
            Op::Integer => operand(0)?.with_zero(),
            Op::Neg => operand(0)?.negated(),
            Op::Wrap(ty) => operand(0)
                .filter(|a| a.within(*ty))
                .unwrap_or_else(|| Self::of_type(*ty)),
            Op::BitNot(ty)
            | Op::BitAnd(ty)
            | Op::BitOr(ty)
            | Op::BitXor(ty)
            | Op::Shl(ty)
            | Op::Shr(ty) => Self::of_type(*ty),
            Op::CountOnes(ty) | Op::LeadingZeros(ty) | Op::TrailingZeros(ty) => {
                Self::point(ty.bits.into()).with_zero()
            }
            Op::Rem | Op::RemEuclid => Self::remainder(term, operand(0), operand(1))?,
            Op::Min | Op::Max if term.sort() == Sort::Bound => operand(0)?.hull(operand(1)?),
            op => Self::arithmetic(op, operand(0)?, operand(1)?)?,
        };
        // Arithmetic on infinities can give 0, whatever the finite operands are.
        Some(if term.sort() == Sort::Bound && operands.len() == 2 {
            range.with_zero()
        } else {
            range
        })
    }

    /// The type in `if fits(v) { v } else { .. }`.
    fn tested_type(choice: &Term) -> Option<IntType> {
        let (test, then) = (&choice.operands()[0], &choice.operands()[1]);
        match (test.op(), test.operands()) {
            (Op::Fits(ty) | Op::Stores(ty), [tested]) if tested == then => Some(*ty),
            _ => None,
        }
    }

    fn arithmetic(op: &Op, a: Range, b: Range) -> Option<Range> {
        Some(match op {
            Op::Add => Self {
                least: a.least + b.least,
                greatest: a.greatest + b.greatest,
            },
            Op::Sub => Self {
                least: a.least - b.greatest,
                greatest: a.greatest - b.least,
            },
            Op::Min => Self {
                least: a.least.min(b.least),
                greatest: a.greatest.min(b.greatest),
            },
            Op::Max => Self {
                least: a.least.max(b.least),
                greatest: a.greatest.max(b.greatest),
            },
            Op::Gcd => Self::point(a.magnitude().max(b.magnitude())).with_zero(),
            Op::Mul => [&a.least, &a.greatest]
                .into_iter()
                .flat_map(|n| [Self::point(n * &b.least), Self::point(n * &b.greatest)])
                .reduce(Self::hull)?,
            Op::Div | Op::DivEuclid if b.least.is_negative() => a.clone().hull(a.negated()),
            Op::Div | Op::DivEuclid => a.with_zero(),
            _ => return None,
        })
    }

    fn remainder(term: &Term, dividend: Option<Range>, divisor: Option<Range>) -> Option<Range> {
        let divisor_is_finite =
            term.sort() == Sort::Int || term.operands()[1].as_constant().is_some();
        let is_nonzero =
            |b: &Range| divisor_is_finite && (b.least.is_positive() || b.greatest.is_negative());
        let below = |b: &Range| Self::point(b.magnitude() - 1).with_zero();
        match (term.op(), divisor) {
            (Op::RemEuclid, Some(b)) if is_nonzero(&b) => Some(below(&b)),
            (Op::RemEuclid, b) => Some(dividend?.hull(below(&b?))),
            (_, Some(b))
                if is_nonzero(&b) && dividend.as_ref().is_some_and(|a| !a.least.is_negative()) =>
            {
                Some(below(&b))
            }
            (_, Some(b)) if is_nonzero(&b) => Some(below(&b).hull(below(&b).negated())),
            _ => Some(dividend?.with_zero()),
        }
    }

    fn point(n: BigInt) -> Self {
        Self {
            least: n.clone(),
            greatest: n,
        }
    }

    fn hull(self, other: Self) -> Self {
        Self {
            least: self.least.min(other.least),
            greatest: self.greatest.max(other.greatest),
        }
    }

    fn with_zero(self) -> Self {
        self.hull(Self::point(BigInt::ZERO))
    }

    fn negated(self) -> Self {
        Self {
            least: -self.greatest,
            greatest: -self.least,
        }
    }

    fn magnitude(&self) -> BigInt {
        self.least.abs().max(self.greatest.abs())
    }
}

impl Term {
    /// Drops each test and conversion that the ranges of the variables make needless. The result
    /// is equal to `roots` only while those variables stay as they are.
    pub fn narrowed(roots: &[Term]) -> Vec<Term> {
        let ranges = Range::of_all(roots);
        let fits = |term: &Term, ty| {
            ranges[&term.operands()[0]]
                .as_ref()
                .is_some_and(|range| range.within(ty))
        };
        Self::rewrite(roots, |term, operands| match *term.op() {
            Op::Fits(ty) | Op::Stores(ty) if fits(term, ty) => Some(Self::bool(true)),
            Op::Wrap(ty) | Op::Saturate(ty) if fits(term, ty) => Some(operands[0].clone()),
            _ => None,
        })
    }
}
