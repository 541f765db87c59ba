//! Lemmas on divisibility by an unknown, such as a modulus that is kept in a field.
//!
//! Along the branches that a model takes, each number is a polynomial, in which `a % b` is `a − b·q`.
//! Algebra then shows that some numbers are congruent modulo a divisor. Two such numbers are equal,
//! or at least that divisor apart: a linear fact, which holds wherever those branches are taken.

mod ideal;
mod polynomial;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use self::ideal::{Form, Ideal};
use self::polynomial::Polynomial;
use super::arithmetic::{constant, sub};
use crate::spec::{Constant, Op, Sort, Term, TermMap};

/// A product with more terms than this is one unknown.
const MOST_TERMS: usize = 64;

/// Whether there is a gcd among `terms`, or a test of a remainder by an unknown.
pub fn occur_in(terms: &[&Term]) -> bool {
    let tests_one = |term: &Term| term.operands().iter().any(|side| divisor(side).is_some());
    (terms.iter()).any(|term| *term.op() == Op::Gcd || *term.op() == Op::Eq && tests_one(term))
}

/// Valid formulas that a false model of `formula`, which has no `Bound`, breaks. `value` reads it.
pub fn lemmas(formula: &Term, value: impl FnMut(&Term) -> Option<Constant>) -> Option<Vec<Term>> {
    let mut path = Path {
        value,
        values: TermMap::default(),
        forms: TermMap::default(),
        numbers: Vec::new(),
        conditions: Vec::new(),
        equations: Vec::new(),
        unknowns: 0,
    };
    path.follow(formula)?;
    path.form(&Term::int(0))?;
    // Numbers that are only compared are most often equal by chance.
    let found = path.broken(false);
    Some(if found.is_empty() {
        path.broken(true)
    } else {
        found
    })
}

/// The unknown divisor of a remainder. A gcd is its own.
fn divisor(term: &Term) -> Option<&Term> {
    match (term.op(), term.operands()) {
        (Op::Rem | Op::RemEuclid, [_, b]) if constant(b).is_none() => Some(b),
        (Op::Gcd, _) => Some(term),
        _ => None,
    }
}

/// The terms by which a model satisfies a formula.
struct Path<F> {
    value: F,
    values: TermMap<Constant>,
    /// A condition that has been followed has an empty one.
    forms: TermMap<Form>,
    numbers: Vec<(Term, BigInt)>,
    conditions: Vec<Term>,
    /// Forms that are 0, and whether the formula says so with `==`.
    equations: Vec<(Form, bool)>,
    unknowns: usize,
}

impl<F: FnMut(&Term) -> Option<Constant>> Path<F> {
    fn value(&mut self, term: &Term) -> Option<Constant> {
        if !self.values.contains(term) {
            let value = (self.value)(term)?;
            self.values.insert(term.clone(), value);
        }
        self.values.get(term).cloned()
    }

    /// Visits as much of a condition as decides it, and answers whether it holds.
    fn follow(&mut self, condition: &Term) -> Option<bool> {
        let holds = self.value(condition)?.is_true();
        if self
            .forms
            .insert(condition.clone(), Form::default())
            .is_some()
        {
            return Some(holds);
        }
        match (condition.op(), condition.operands()) {
            (op @ (Op::And | Op::Or), [a, b]) if holds == (*op == Op::Or) => {
                let decides = self.value(a)?.is_true() == holds;
                self.follow(if decides { a } else { b })?;
            }
            (Op::Ite, [test, a, b]) => {
                let branch = if self.follow(test)? { a } else { b };
                self.follow(branch)?;
            }
            (op, [a, b]) if a.sort() == Sort::Int => {
                let gap = self.form(a)?.with(&self.form(b)?, Polynomial::sub);
                if self.value(a)? == self.value(b)? {
                    let zero = gap.given(&self.assume(a.equals(b)));
                    self.equations.push((zero, *op == Op::Eq));
                }
            }
            (_, operands) => {
                for operand in operands.iter().filter(|o| o.sort() == Sort::Bool) {
                    self.follow(operand)?;
                }
            }
        }
        Some(holds)
    }

    fn form(&mut self, number: &Term) -> Option<Form> {
        if let Some(form) = self.forms.get(number) {
            return Some(form.clone());
        }
        let value = self.value(number)?;
        let form = match (number.op(), number.operands()) {
            (Op::Const(_), _) => exact(Polynomial::constant(value.integer()?.clone())),
            (Op::Neg, [a]) => Form::default().with(&self.form(a)?, Polynomial::sub),
            (Op::Add, [a, b]) => self.form(a)?.with(&self.form(b)?, Polynomial::add),
            (Op::Sub, [a, b]) => self.form(a)?.with(&self.form(b)?, Polynomial::sub),
            (Op::Mul, [a, b]) => self.form(a)?.with(&self.form(b)?, |a, b| a.mul(b)),
            (Op::Rem | Op::RemEuclid, [a, b]) => {
                let multiple = self.form(b)?.with(&self.unknown(), |b, q| b.mul(q));
                self.form(a)?.with(&multiple, Polynomial::sub)
            }
            (Op::Ite, [test, a, b]) => match self.follow(test)? {
                true => self.form(a)?.given(&self.assume(test.clone())),
                false => self.form(b)?.given(&self.assume(test.not())),
            },
            (op, operands) => {
                let mut form = self.unknown();
                for operand in operands {
                    let own = self.form(operand)?;
                    let passes_it = matches!(op, Op::Min | Op::Max | Op::Wrap(_));
                    if passes_it && self.value(operand)? == value {
                        form = own.given(&self.assume(number.equals(operand)));
                    }
                }
                form
            }
        };
        let is_small = form.polynomial.terms() <= MOST_TERMS;
        let form = if is_small { form } else { self.unknown() };
        self.numbers
            .push((number.clone(), value.integer()?.clone()));
        self.forms.insert(number.clone(), form.clone());
        Some(form)
    }

    fn unknown(&mut self) -> Form {
        self.unknowns += 1;
        exact(Polynomial::unknown(self.unknowns))
    }

    /// 0, where `condition` holds.
    fn assume(&mut self, condition: Term) -> Form {
        self.conditions.push(condition);
        Form {
            given: [self.conditions.len() - 1].into(),
            ..Form::default()
        }
    }

    fn broken(&self, uses_every_equation: bool) -> Vec<Term> {
        let mut divisors = BTreeMap::new();
        for found in self
            .numbers
            .iter()
            .filter_map(|(number, _)| divisor(number))
        {
            divisors
                .entry(&self.forms[found].polynomial)
                .or_insert(found);
        }
        let modulo = |divisor| self.modulo(divisor, &self.multiples(divisor, uses_every_equation));
        divisors.into_values().flat_map(modulo).collect()
    }

    /// What `divisor` divides: itself, 0, and a gcd exactly when it divides both operands.
    fn multiples(&self, divisor: &Term, uses_every_equation: bool) -> Ideal {
        let mut ideal = Ideal::default();
        ideal.insert(self.forms[divisor].clone());
        let mut gcds = Vec::from_iter(self.numbers.iter().map(|(number, _)| number));
        gcds.retain(|number| *number.op() == Op::Gcd);
        let mut close = |ideal: &mut Ideal| {
            let mut divides = |gcd: &Term| {
                let [whole, a, b] = [gcd, &gcd.operands()[0], &gcd.operands()[1]]
                    .map(|term| ideal.reduce(&self.forms[term]));
                let multiples = if whole.polynomial.is_zero() {
                    vec![a.given(&whole), b.given(&whole)]
                } else if a.polynomial.is_zero() && b.polynomial.is_zero() {
                    vec![whole.given(&a).given(&b)]
                } else {
                    return false;
                };
                multiples.into_iter().for_each(|form| ideal.insert(form));
                true
            };
            while let Some(position) = gcds.iter().position(|gcd| divides(gcd)) {
                gcds.remove(position);
            }
        };
        close(&mut ideal);
        for (zero, is_stated) in &self.equations {
            if *is_stated || uses_every_equation {
                ideal.insert(zero.clone());
            }
        }
        close(&mut ideal);
        ideal
    }

    /// For each class of congruent numbers, the simplest lemma on two that the model puts too close.
    fn modulo(&self, divisor: &Term, multiples: &Ideal) -> Vec<Term> {
        let mut classes = BTreeMap::<_, Vec<_>>::new();
        for (number, value) in &self.numbers {
            let Form { polynomial, given } = multiples.reduce(&self.forms[number]);
            classes
                .entry(polynomial)
                .or_default()
                .push((number, value, given));
        }
        let size = self.values[divisor]
            .integer()
            .map(BigInt::abs)
            .unwrap_or_default();
        let lemma = |class: Vec<(&Term, &BigInt, BTreeSet<usize>)>| {
            let pairs = class.iter().flat_map(|a| class.iter().map(move |b| (a, b)));
            let close = pairs.filter(|(a, b)| a.1 > b.1 && (size.is_zero() || a.1 - b.1 < size));
            let (a, b) = close.min_by_key(|(a, b)| a.2.union(&b.2).count())?;
            let given = Term::all(
                (&a.2 | &b.2)
                    .into_iter()
                    .map(|index| self.conditions[index].clone()),
            );
            Some(given.implies(&is_spaced(&sub(a.0, b.0), divisor)))
        };
        classes.into_values().filter_map(lemma).collect()
    }
}

fn exact(polynomial: Polynomial) -> Form {
    Form {
        polynomial,
        ..Form::default()
    }
}

/// What holds of a `multiple` of `divisor`: it is 0, or else at least as large.
fn is_spaced(multiple: &Term, divisor: &Term) -> Term {
    let zero = Term::int(0);
    let [multiple_size, size] = [multiple, divisor].map(|n| n.binary(Op::Max, &n.unary(Op::Neg)));
    (multiple.equals(&zero)).or(&zero.lt(&size).and(&size.le(&multiple_size)))
}
