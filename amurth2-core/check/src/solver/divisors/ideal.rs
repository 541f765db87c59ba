//! The polynomials that are known to be multiples of one divisor.

use std::collections::BTreeSet;

use super::polynomial::Polynomial;

/// The most steps that one polynomial is reduced by.
const MOST_STEPS: usize = 200;

/// A polynomial that stands for a number wherever some conditions hold, given by their numbers.
#[derive(Clone, Default)]
pub struct Form {
    pub polynomial: Polynomial,
    pub given: BTreeSet<usize>,
}

impl Form {
    pub fn with(&self, other: &Self, join: impl Fn(Polynomial, &Polynomial) -> Polynomial) -> Self {
        Self {
            polynomial: join(self.polynomial.clone(), &other.polynomial),
            given: &self.given | &other.given,
        }
    }

    /// The same polynomial, where the conditions of `other` hold too.
    pub fn given(&self, other: &Self) -> Self {
        self.with(other, |own, _| own)
    }
}

/// Each form is a multiple of the divisor wherever its conditions hold.
#[derive(Default)]
pub struct Ideal(Vec<Form>);

impl Ideal {
    /// A form that differs from `form` by a multiple. Congruent forms seldom get different ones.
    pub fn reduce(&self, form: &Form) -> Form {
        let mut form = form.clone();
        for _ in 0..MOST_STEPS {
            let step = |by: &Form| {
                Some((
                    form.polynomial.reduced_by(&by.polynomial)?,
                    by.given.clone(),
                ))
            };
            let Some((polynomial, given)) = self
                .0
                .iter()
                .find_map(step)
                .filter(|(rest, _)| !rest.is_large())
            else {
                break;
            };
            form.polynomial = polynomial;
            form.given.extend(given);
        }
        form
    }

    /// Adds a multiple, and keeps each one reduced by the others.
    pub fn insert(&mut self, multiple: Form) {
        let mut waiting = vec![multiple];
        for _ in 0..MOST_STEPS {
            let Some(new) = waiting.pop().map(|form| self.reduce(&form)) else {
                return;
            };
            if !new.polynomial.is_zero() && !new.polynomial.is_large() {
                let is_stale =
                    |old: &mut Form| old.polynomial.reduced_by(&new.polynomial).is_some();
                waiting.extend(self.0.extract_if(.., is_stale));
                self.0.push(new);
            }
        }
    }
}
