//! The numbers and operators that a specification mentions.
//!
//! Behaviour changes near them, so samples are drawn there and the default grammar includes them.

use amurth2_ir::spec::{Op, Term};

use super::word::{self, Word};

/// A modulus above this is treated like any other constant.
const LARGEST_MODULUS: Word = 32;
const MOST_CONSTANTS: usize = 12;

#[derive(Clone, Default)]
pub struct Landmarks {
    pub constants: Vec<Word>,
    /// The periods of what is computed: divisors of remainders, and low masks plus one.
    pub moduli: Vec<Word>,
    /// Constant multipliers and divisors.
    pub factors: Vec<Word>,
    /// One use of each operator that is not piecewise linear.
    pub curves: Vec<Term>,
    pub counts_bits: bool,
}

impl Landmarks {
    pub fn of<'a>(roots: impl IntoIterator<Item = &'a Term>) -> Self {
        let mut found = Self::default();
        for term in Term::subterms(roots) {
            found.visit(term);
        }
        found.constants.truncate(MOST_CONSTANTS);
        found
    }

    /// The least common multiple of the moduli, as far as it stays small.
    pub fn period(&self) -> Word {
        self.moduli.iter().fold(1, |period, &modulus| {
            (1..=modulus)
                .map(|k| k * period)
                .find(|m| m % modulus == 0)
                .filter(|&m| m <= LARGEST_MODULUS)
                .unwrap_or(period)
        })
    }

    /// The moduli, and their common multiple.
    pub fn periods(&self) -> Vec<Word> {
        let mut periods = self.moduli.clone();
        if !periods.is_empty() {
            add(&mut periods, self.period());
        }
        periods
    }

    /// A magnitude past every bound that small inputs can lead to.
    pub fn horizon(&self) -> Word {
        self.constants
            .iter()
            .map(|c| c.abs().min(1 << 70) << 10)
            .fold(1 << 30, Word::max)
    }

    fn visit(&mut self, term: &Term) {
        let number = |term: &Term| {
            term.as_constant()
                .filter(|c| c.integer().is_some())
                .map(word::of_constant)
        };
        let constant = term.operands().iter().find_map(number);
        let last = term.operands().last().and_then(number);
        match (term.op(), constant) {
            (Op::Rem | Op::RemEuclid, Some(modulus)) if last.is_some() => {
                self.modulus(modulus.abs())
            }
            (Op::BitAnd(_), Some(mask)) if mask > 0 && mask & (mask + 1) == 0 => {
                self.modulus(mask + 1)
            }
            (Op::Mul, Some(factor)) => add(&mut self.factors, factor.abs()),
            (Op::Div | Op::DivEuclid, Some(factor)) if last.is_some() => {
                add(&mut self.factors, factor.abs())
            }
            (Op::Shl(_) | Op::Shr(_), Some(amount @ 0..64)) if last.is_some() => {
                add(&mut self.factors, 1 << amount)
            }
            (Op::Wrap(ty), _) => {
                let (least, greatest) = word::limits(*ty);
                add(&mut self.constants, least);
                add(&mut self.constants, greatest);
            }
            // Most often a test of a tag or of a residue.
            (Op::Eq, Some(0..LARGEST_MODULUS)) if is_small(term) => {}
            _ => term
                .operands()
                .iter()
                .filter_map(number)
                .for_each(|n| add(&mut self.constants, n)),
        }
        self.counts_bits |= term.op().counts_bits();
        let is_alike = |other: &Term| {
            other.op() == term.op()
                && other
                    .operands()
                    .iter()
                    .map(number)
                    .eq(term.operands().iter().map(number))
        };
        if is_curve(term.op()) && !self.curves.iter().any(is_alike) {
            self.curves.push(term.clone());
        }
    }

    fn modulus(&mut self, modulus: Word) {
        if (2..=LARGEST_MODULUS).contains(&modulus) {
            add(&mut self.moduli, modulus);
        } else {
            add(&mut self.constants, modulus);
        }
    }
}

/// Whether an operand is a remainder, or a variable no wider than a tag.
fn is_small(term: &Term) -> bool {
    term.operands().iter().any(|operand| match operand.op() {
        Op::Var(var) => var.range.is_some_and(|ty| ty.bits <= 8),
        op => matches!(op, Op::Rem | Op::RemEuclid),
    })
}

fn is_curve(op: &Op) -> bool {
    use Op::*;
    matches!(
        op,
        Mul | Div
            | DivEuclid
            | Rem
            | RemEuclid
            | Wrap(_)
            | BitNot(_)
            | BitAnd(_)
            | BitOr(_)
            | BitXor(_)
            | Shl(_)
            | Shr(_)
            | LeadingZeros(_)
    )
}

/// Appends `item` unless it is there.
pub fn add<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}
