//! One formula on its way to Z3: what it is made of, and so which tactics suit it.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::arithmetic::constant;
use super::finite::Finite;
use crate::spec::{Assignment, Op, Range, Sort, Term};

/// A way to decide a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tactic {
    /// Linear integer arithmetic, with lemmas about opaque terms.
    Linear,
    /// The same, with Z3's older simplex, which is stronger on some remainders.
    Simplex,
    /// Z3's nonlinear integer arithmetic.
    Nonlinear,
    Bits,
}

/// Bit-blasting decides products and quotients of operands up to this wide.
const NARROW_BITS: u64 = 10;

pub struct Query {
    pub formula: Term,
    /// `formula` with no `Bound` in it.
    pub lowered: Term,
    /// The variables of `lowered`.
    pub unknowns: Vec<Term>,
    /// The large constants of `lowered`.
    landmarks: Vec<BigInt>,
    /// The most promising first.
    pub tactics: Vec<Tactic>,
    pub size: u64,
}

impl Query {
    pub fn new(formula: &Term, finite: &mut Finite) -> Self {
        let lowered = finite.lower(formula);
        let terms = Term::subterms([&lowered]);
        let (mut unknowns, mut landmarks) = (Vec::new(), Vec::new());
        let (mut is_bounded, mut is_bitwise, mut product_bits) = (true, false, 0);
        for &term in &terms {
            let is_known = |operand: &Term| operand.as_constant().is_some();
            match (term.op(), term.operands()) {
                (Op::Var(var), _) => {
                    is_bounded &= var.sort == Sort::Bool || var.range.is_some();
                    unknowns.push(term.clone());
                }
                (Op::Const(_), _) => {
                    landmarks.extend(constant(term).filter(|n| n.bits() > 3).cloned())
                }
                (Op::Mul, [a, _]) if is_known(a) => {}
                (Op::BitAnd(_) | Op::BitOr(_) | Op::BitXor(_), [a, b]) => {
                    is_bitwise |= !is_simple_mask(a) && !is_simple_mask(b);
                }
                (_, [_, b]) if is_known(b) => {}
                (Op::Mul | Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid, [a, b]) => {
                    for operand in [a, b] {
                        let range = Range::of(operand, &mut finite.ranges);
                        let bits = range.map_or(u64::MAX, |r| (r.greatest - r.least).bits());
                        product_bits = product_bits.max(bits);
                    }
                }
                (Op::Shl(_) | Op::Shr(_), _) => is_bitwise = true,
                (Op::CountOnes(_) | Op::LeadingZeros(_) | Op::TrailingZeros(_), _) => {
                    is_bitwise = true
                }
                _ => {}
            }
        }
        let mut tactics = vec![Tactic::Linear];
        tactics.push(if product_bits > 0 {
            Tactic::Nonlinear
        } else {
            Tactic::Simplex
        });
        if is_bounded {
            let goes_first = product_bits <= NARROW_BITS && (is_bitwise || product_bits > 0);
            let place = if goes_first {
                0
            } else {
                2 - usize::from(is_bitwise)
            };
            tactics.insert(place, Tactic::Bits);
        }
        let size = terms.len() as u64;
        Self {
            formula: formula.clone(),
            lowered,
            unknowns,
            landmarks,
            tactics,
            size,
        }
    }

    /// The model of `formula` that these values of the unknowns give, if the exact evaluator
    /// agrees that it is one.
    pub fn replay(&self, values: &Assignment, finite: &Finite) -> Option<Assignment> {
        let variables: Vec<Term> = Term::variables([&self.formula])
            .into_iter()
            .cloned()
            .collect();
        let model = finite.raise(&variables, values);
        let in_range = |variable: &Term| {
            let range = variable.as_var().and_then(|var| var.range);
            range.is_none_or(|ty| model.eval(variable).integer().is_none_or(|n| ty.holds(n)))
        };
        (variables.iter().all(in_range) && model.holds(&self.formula)).then_some(model)
    }

    /// Ever larger regions in which to look for a model that is easy to read: each unknown is near
    /// zero, or else near a constant of the formula or an end of its type.
    pub fn neighbourhoods(&self) -> impl Iterator<Item = Term> {
        [(8, false), (64, false), (8, true), (4096, true)]
            .into_iter()
            .map(|(radius, anywhere)| {
                let numbers = self
                    .unknowns
                    .iter()
                    .filter(|unknown| unknown.sort() == Sort::Int);
                Term::all(numbers.map(|unknown| {
                    let mut centres = vec![BigInt::zero()];
                    if anywhere {
                        let range = unknown.as_var().and_then(|var| var.range);
                        centres
                            .extend(range.into_iter().flat_map(|ty| [ty.least(), ty.greatest()]));
                        centres.extend(self.landmarks.iter().take(8).cloned());
                    }
                    Term::any(centres.iter().map(|centre| {
                        let above = Term::int(centre - radius).le(unknown);
                        above.and(&unknown.le(&Term::int(centre + radius)))
                    }))
                }))
            })
    }
}

/// Whether `term` is a constant with so few runs of ones that masking by it is cheap arithmetic.
fn is_simple_mask(term: &Term) -> bool {
    constant(term).is_some_and(|mask| (mask ^ (mask >> 1u8)).abs().magnitude().count_ones() <= 2)
}
