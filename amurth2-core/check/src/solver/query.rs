//! One formula on its way to Z3: what it is made of, and so which tactics suit it.

use amurth2_ir::spec::{Assignment, Op, Range, Sort, Term};
use num_bigint::BigInt;
use num_traits::Zero;

use super::arithmetic::{constant, edges};
use super::divisors;
use super::engine::Core;
use super::finite::Finite;

/// A way to decide a formula.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tactic {
    /// Linear integer arithmetic, with lemmas about opaque terms.
    #[default]
    Linear,
    /// The same, with each integer split by this base.
    Residues(u32),
    /// Like `Linear`, by the procedure that is slower and better at divisibility.
    Cuts,
    /// Z3's nonlinear integer arithmetic.
    Nonlinear,
    Bits,
}

impl Tactic {
    pub fn base(self) -> u32 {
        if let Self::Residues(base) = self {
            base
        } else {
            1
        }
    }

    pub fn core(self) -> Core {
        match self {
            Self::Linear | Self::Residues(_) => Core::Simplex,
            _ => Core::General,
        }
    }

    /// The work charged for 100 of Z3's `rlimit` units, whose length depends on the procedure.
    pub fn price(self, is_nonlinear: bool) -> u64 {
        match self {
            Self::Linear if is_nonlinear => 40,
            Self::Linear => 25,
            Self::Residues(base) => (15 * u64::from(base)).min(100),
            Self::Bits => 50,
            Self::Cuts if is_nonlinear => 450,
            Self::Cuts => 150,
            Self::Nonlinear => 300,
        }
    }
}

/// Bit-blasting decides products and quotients of operands up to this wide.
const NARROW_BITS: u64 = 10;

/// Past this width, merely building the circuit of a product takes seconds.
const WIDE_BITS: u64 = 33;

/// The largest base for [`Tactic::Residues`].
const LARGEST_BASE: u32 = 16;
/// The largest modulus whose multiplication table is worth stating.
const LARGEST_MODULUS: u32 = 64;

/// The work for a tactic's first turn: a short one, an ordinary one, and the favourite's.
const PROBE: u64 = 40_000;
pub const TURN: u64 = 200_000;
const FAVOURITE: u64 = 2_000_000;

struct Traits {
    is_bounded: bool,
    is_bitwise: bool,
    orders_wide_numbers: bool,
    /// The width of the widest operand of a product or a quotient of unknowns.
    product_bits: u64,
}

impl Traits {
    fn plan(&self, base: u32, grows: bool) -> Vec<(Tactic, u64)> {
        let is_narrow = self.product_bits <= NARROW_BITS;
        if self.is_bounded && self.is_bitwise {
            // Facts about order and size often hold whatever the bits are, and are then far
            // easier as integers.
            let integers = match is_narrow {
                false => Some((Tactic::Linear, TURN)),
                true => (self.orders_wide_numbers && !grows).then_some((Tactic::Linear, PROBE)),
            };
            return integers
                .into_iter()
                .chain([(Tactic::Bits, FAVOURITE)])
                .collect();
        }
        let tactics = [
            (base > 1).then_some(Tactic::Residues(base)),
            Some(Tactic::Linear),
            Some(Tactic::Cuts),
            (self.is_bounded && self.product_bits <= WIDE_BITS).then_some(Tactic::Bits),
            (self.product_bits > 0 && !(self.is_bounded && is_narrow)).then_some(Tactic::Nonlinear),
        ];
        let turns = [FAVOURITE].into_iter().chain(std::iter::repeat(TURN));
        tactics.into_iter().flatten().zip(turns).collect()
    }
}

pub struct Query {
    pub formula: Term,
    /// `formula` with no `Bound` in it.
    pub lowered: Term,
    /// The variables of `lowered`.
    pub unknowns: Vec<Term>,
    /// The large constants of `lowered`.
    landmarks: Vec<BigInt>,
    /// The small constants that `lowered` takes remainders by.
    pub moduli: Vec<u32>,
    /// The tactics in order, each with the work for its first turn.
    pub plan: Vec<(Tactic, u64)>,
    pub size: u64,
    /// Whether it multiplies or divides unknowns.
    pub is_nonlinear: bool,
    /// Whether it asks what an unknown divides.
    pub has_divisors: bool,
    /// The tactic that finds models best.
    pub finder: Tactic,
    /// Whether the next such query will be this one with more conjuncts.
    pub grows: bool,
}

impl Query {
    pub fn new(formula: &Term, grows: bool, finite: &mut Finite) -> Self {
        let lowered = finite.lower(formula);
        let terms = Term::subterms([&lowered]);
        let (mut unknowns, mut landmarks) = (Vec::new(), Vec::new());
        let (mut is_bounded, mut is_bitwise, mut product_bits) = (true, false, 0);
        let (mut orders_wide_numbers, mut shift_bits) = (false, 0);
        let mut bits = |term: &Term| {
            Range::of(term, &mut finite.ranges)
                .map_or(u64::MAX, |range| (range.greatest - range.least).bits())
        };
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
                (Op::Lt | Op::Le | Op::Min | Op::Max, [a, b]) if !is_known(a) => {
                    orders_wide_numbers = orders_wide_numbers || bits(b) > NARROW_BITS;
                }
                (Op::Mul | Op::Div | Op::Rem | Op::DivEuclid | Op::RemEuclid | Op::Gcd, [a, b]) => {
                    product_bits = product_bits.max(bits(a)).max(bits(b));
                }
                (Op::Shl(_) | Op::Shr(_), [a, _]) => shift_bits = shift_bits.max(bits(a).max(1)),
                (Op::CountOnes(_) | Op::LeadingZeros(_) | Op::TrailingZeros(_), _) => {
                    is_bitwise = true
                }
                _ => {}
            }
        }
        // Among numbers a shift is a product or a quotient. Among bits it is a cheap circuit.
        if !is_bitwise {
            product_bits = product_bits.max(shift_bits);
        }
        let mut moduli: Vec<u32> = terms.iter().filter_map(|term| term.modulus()).collect();
        moduli.retain(|modulus| (2..=LARGEST_MODULUS).contains(modulus));
        moduli.sort_unstable();
        moduli.dedup();
        let traits = Traits {
            is_bounded,
            is_bitwise,
            orders_wide_numbers,
            product_bits,
        };
        let plan = traits.plan(Term::period(moduli.iter().copied(), LARGEST_BASE), grows);
        let (size, has_divisors) = (terms.len() as u64, divisors::occur_in(&terms));
        Self {
            formula: formula.clone(),
            lowered,
            unknowns,
            landmarks,
            moduli,
            finder: if is_bounded && is_bitwise {
                Tactic::Bits
            } else {
                plan[0].0
            },
            plan,
            size,
            is_nonlinear: product_bits > 0,
            has_divisors,
            grows,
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
    constant(term).is_some_and(|mask| edges(mask) <= 2)
}
