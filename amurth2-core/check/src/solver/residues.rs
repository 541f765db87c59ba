//! Takes remainders by small constants out of arithmetic, and gives them to the SAT core.
//!
//! Z3 reasons about `x mod 2` with cuts and branches, which is slow and may not end. Here each
//! integer is `base · quotient + offset`, where the offset is one of a few constants, chosen by
//! Booleans. A remainder is then a function of the offset, and a comparison is one of a few bounds
//! on a difference of quotients. Every integer has this form, so the rewrite is exact.

use std::collections::BTreeMap;

use amurth2_ir::spec::{Op, Sort, Term, TermMap, Var};
use num_bigint::BigInt;
use num_traits::{Euclid, Signed, ToPrimitive, Zero};

use super::arithmetic::{add, constant, is_opaque, modulo, sub, times};

/// The largest factor by which offsets are scaled in place.
const LARGEST_FACTOR: i64 = 1 << 16;

/// Each value of an offset, with the condition for it. Exactly one condition holds.
type Cases = BTreeMap<i64, Term>;

/// An integer. A formula is kept in `quotient`, with no cases.
#[derive(Clone)]
struct Digits {
    quotient: Term,
    offset: Cases,
}

pub struct Residues {
    base: i64,
    digits: TermMap<Digits>,
    variables: usize,
}

impl Residues {
    pub fn new(base: u32) -> Self {
        Self {
            base: base.into(),
            digits: TermMap::default(),
            variables: 0,
        }
    }

    /// `term`, of [`super::arithmetic`], over new variables. Opaque terms count as variables.
    pub fn rewrite(&mut self, term: &Term) -> Term {
        let mut known = std::mem::take(&mut self.digits);
        let digits = known.fill(term, |term, operands| self.step(term, &operands));
        self.digits = known;
        if term.sort() == Sort::Bool {
            digits.quotient
        } else {
            self.whole(&digits)
        }
    }

    fn step(&mut self, term: &Term, operands: &[Digits]) -> Digits {
        let formula = |quotient| Digits {
            quotient,
            offset: Cases::new(),
        };
        let digits = match (term.op(), operands) {
            (Op::Eq | Op::Lt | Op::Le, [a, b]) if !a.offset.is_empty() => {
                return formula(self.compare(term.op(), a, b));
            }
            (_, []) if term.sort() == Sort::Bool => return formula(term.clone()),
            (op, _) if term.sort() == Sort::Bool => {
                let operands = operands.iter().map(|operand| operand.quotient.clone());
                return formula(Term::apply(op.clone(), operands.collect()));
            }
            (Op::Const(n), _) => self.constant(&n.integer().cloned().unwrap_or_default()),
            (op, _) if matches!(op, Op::Var(_)) || is_opaque(term) => self.variable(),
            (Op::Ite, [condition, a, b]) => choose(&condition.quotient, a, b),
            (Op::Min, [a, b]) => choose(&self.compare(&Op::Le, a, b), a, b),
            (Op::Max, [a, b]) => choose(&self.compare(&Op::Le, a, b), b, a),
            (Op::Neg, [a]) => scaled(a, -1),
            (Op::Add, [a, b]) => sum(a, b),
            (Op::Sub, [a, b]) => sum(a, &scaled(b, -1)),
            (op, _) => self.by_constant(term, operands).unwrap_or_else(|| {
                let operands = operands.iter().map(|operand| self.whole(operand));
                self.split(&Term::apply(op.clone(), operands.collect()))
            }),
        };
        let is_small = digits
            .offset
            .keys()
            .all(|offset| offset.abs() <= LARGEST_FACTOR);
        if is_small && digits.offset.len() as i64 <= 2 * self.base + 4 {
            digits
        } else {
            self.carried(&digits)
        }
    }

    /// A multiple by a small factor, or a remainder by a divisor or a multiple of the base.
    fn by_constant(&self, term: &Term, operands: &[Digits]) -> Option<Digits> {
        let place = term
            .operands()
            .iter()
            .rposition(|operand| constant(operand).is_some())?;
        let (n, a) = (constant(&term.operands()[place])?, &operands[1 - place]);
        match (term.op(), n.to_i64()) {
            (Op::Mul, Some(n)) if (-LARGEST_FACTOR..=LARGEST_FACTOR).contains(&n) => {
                Some(scaled(a, n))
            }
            (Op::RemEuclid, Some(n @ 1..)) if self.base % n == 0 => Some(Digits {
                quotient: Term::int(0),
                offset: mapped(&a.offset, |offset| offset.rem_euclid(n)),
            }),
            (Op::RemEuclid, _) if n.is_positive() && (n % self.base).is_zero() => {
                let Digits { quotient, offset } = self.carried(a);
                Some(Digits {
                    quotient: modulo(&quotient, n / self.base),
                    offset,
                })
            }
            _ => None,
        }
    }

    fn constant(&self, n: &BigInt) -> Digits {
        let base = BigInt::from(self.base);
        let (quotient, offset) = match n.to_i64().filter(|n| (-self.base..=self.base).contains(n)) {
            Some(small) => (BigInt::ZERO, small),
            None => (
                n.div_euclid(&base),
                n.rem_euclid(&base).to_i64().unwrap_or_default(),
            ),
        };
        Digits {
            quotient: Term::int(quotient),
            offset: Cases::from([(offset, Term::bool(true))]),
        }
    }

    fn variable(&mut self) -> Digits {
        let mut fresh = |sort| {
            self.variables += 1;
            Term::var(Var {
                name: format!("#digit {}", self.variables).into(),
                sort,
                range: None,
            })
        };
        let (mut offset, mut reaches) = (Cases::new(), Term::bool(true));
        for value in 0..self.base {
            let passes = if value + 1 < self.base {
                fresh(Sort::Bool)
            } else {
                Term::bool(false)
            };
            offset.insert(value, reaches.and(&passes.not()));
            reaches = reaches.and(&passes);
        }
        Digits {
            quotient: fresh(Sort::Int),
            offset,
        }
    }

    /// The digits of a term that has no better form, by Z3's own division.
    fn split(&self, whole: &Term) -> Digits {
        let base = Term::int(self.base);
        let residue = whole.binary(Op::RemEuclid, &base);
        let offset = (0..self.base).map(|value| (value, residue.equals(&Term::int(value))));
        Digits {
            quotient: whole.binary(Op::DivEuclid, &base),
            offset: offset.collect(),
        }
    }

    fn whole(&self, digits: &Digits) -> Term {
        add(
            &times(self.base, &digits.quotient),
            &selected(&digits.offset),
        )
    }

    /// With every offset brought below the base, which also makes them few.
    fn carried(&self, digits: &Digits) -> Digits {
        let carry = mapped(&digits.offset, |n| n.div_euclid(self.base));
        Digits {
            quotient: add(&digits.quotient, &selected(&carry)),
            offset: mapped(&digits.offset, |n| n.rem_euclid(self.base)),
        }
    }

    /// `a op b`, where `a − b` is `base · gap − slack`.
    fn compare(&self, op: &Op, a: &Digits, b: &Digits) -> Term {
        let gap = if a.quotient == b.quotient {
            Term::int(0)
        } else {
            sub(&a.quotient, &b.quotient)
        };
        let slack = combined(&a.offset, &b.offset, |a, b| {
            b - a - i64::from(*op == Op::Lt)
        });
        let at_most = |bound: i64| gap.le(&Term::int(bound));
        if *op == Op::Eq {
            let whole = slack.iter().filter(|(slack, _)| *slack % self.base == 0);
            return Term::any(whole.map(|(slack, condition)| {
                condition
                    .and(&at_most(slack / self.base))
                    .and(&at_most(slack / self.base - 1).not())
            }));
        }
        // The bounds are nested, so the least needs no condition and each other one only an "or more".
        let bounds = mapped(&slack, |slack| slack.div_euclid(self.base));
        let (mut holds, mut or_more) = (Term::bool(false), Term::bool(false));
        for (index, (bound, condition)) in bounds.iter().enumerate().rev() {
            or_more = if index == 0 {
                Term::bool(true)
            } else {
                or_more.or(condition)
            };
            holds = holds.or(&or_more.and(&at_most(*bound)));
        }
        holds
    }
}

fn gather(cases: impl IntoIterator<Item = (i64, Term)>) -> Cases {
    let mut gathered = Cases::new();
    for (value, condition) in cases {
        let merged = gathered
            .get(&value)
            .map_or(condition.clone(), |earlier| earlier.or(&condition));
        gathered.insert(value, merged);
    }
    gathered
}

fn mapped(cases: &Cases, change: impl Fn(i64) -> i64) -> Cases {
    gather(
        cases
            .iter()
            .map(|(value, condition)| (change(*value), condition.clone())),
    )
}

fn combined(a: &Cases, b: &Cases, combine: impl Fn(i64, i64) -> i64 + Copy) -> Cases {
    gather(a.iter().flat_map(|(a, if_a)| {
        b.iter()
            .map(move |(b, if_b)| (combine(*a, *b), if_a.and(if_b)))
    }))
}

/// The value of the case that holds.
fn selected(cases: &Cases) -> Term {
    let values = cases
        .iter()
        .map(|(value, condition)| (Term::int(*value), condition));
    let chain =
        values.reduce(|(rest, _), (value, condition)| (condition.ite(&value, &rest), condition));
    chain.map_or(Term::int(0), |(value, _)| value)
}

fn scaled(a: &Digits, factor: i64) -> Digits {
    Digits {
        quotient: times(factor, &a.quotient),
        offset: mapped(&a.offset, |n| n * factor),
    }
}

fn sum(a: &Digits, b: &Digits) -> Digits {
    Digits {
        quotient: add(&a.quotient, &b.quotient),
        offset: combined(&a.offset, &b.offset, |a, b| a + b),
    }
}

fn choose(condition: &Term, a: &Digits, b: &Digits) -> Digits {
    let no = Term::bool(false);
    let case = |value: &i64| {
        condition.ite(
            a.offset.get(value).unwrap_or(&no),
            b.offset.get(value).unwrap_or(&no),
        )
    };
    Digits {
        quotient: condition.ite(&a.quotient, &b.quotient),
        offset: a
            .offset
            .keys()
            .chain(b.offset.keys())
            .map(|value| (*value, case(value)))
            .collect(),
    }
}
