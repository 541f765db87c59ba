//! Lemmas on divisibility by an unknown, such as a modulus that is kept in a field.
//!
//! Along the branches that a model takes, each number is a polynomial, in which `a % b` is `a − b·q`.
//! Algebra then shows that some numbers are congruent modulo a divisor. Two such numbers are equal,
//! or at least that divisor apart: a linear fact, which holds wherever those branches are taken.

mod ideal;
mod path;
mod polynomial;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use amurth2_ir::spec::{Constant, Op, Term};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use self::ideal::{Form, Ideal};
use self::path::Path;
use super::arithmetic::{constant, sub};

/// Whether there is a gcd among `terms`, or a test of a remainder by an unknown.
pub fn occur_in(terms: &[&Term]) -> bool {
    let tests_one = |term: &Term| term.operands().iter().any(|side| divisor(side).is_some());
    (terms.iter()).any(|term| *term.op() == Op::Gcd || *term.op() == Op::Eq && tests_one(term))
}

/// Valid formulas that a false model of `formula`, which has no `Bound`, breaks. `value` reads it.
pub fn lemmas(formula: &Term, value: impl FnMut(&Term) -> Option<Constant>) -> Option<Vec<Term>> {
    let path = Path::of(formula, value)?;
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

impl<F> Path<F> {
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

/// What holds of a `multiple` of `divisor`: it is 0, or else at least as large.
fn is_spaced(multiple: &Term, divisor: &Term) -> Term {
    let zero = Term::int(0);
    let [multiple_size, size] = [multiple, divisor].map(|n| n.binary(Op::Max, &n.unary(Op::Neg)));
    (multiple.equals(&zero)).or(&zero.lt(&size).and(&size.le(&multiple_size)))
}
