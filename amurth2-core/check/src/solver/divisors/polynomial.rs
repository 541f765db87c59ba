//! Polynomials with integer coefficients, and their remainders by simple ones.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The most terms, unknowns in them and words in their coefficients, all told.
const LARGEST: u64 = 192;

/// A product of unknowns, by their numbers in order.
type Monomial = Vec<usize>;

/// No coefficient is 0.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Polynomial(BTreeMap<Monomial, BigInt>);

impl Polynomial {
    pub fn constant(n: BigInt) -> Self {
        Self::default().plus(&n, &[], &Self([(Vec::new(), BigInt::one())].into()))
    }

    pub fn unknown(number: usize) -> Self {
        Self([(vec![number], BigInt::one())].into())
    }

    /// Whether it is too large to work with. Repeated squaring soon gives one that is.
    pub fn is_large(&self) -> bool {
        let size = |(monomial, factor): (&Monomial, &BigInt)| {
            1 + monomial.len() as u64 + factor.bits() / 64
        };
        self.0.iter().map(size).sum::<u64>() > LARGEST
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add(self, other: &Self) -> Self {
        self.plus(&BigInt::one(), &[], other)
    }

    pub fn sub(self, other: &Self) -> Self {
        self.plus(&-BigInt::one(), &[], other)
    }

    pub fn mul(&self, other: &Self) -> Self {
        let add = |sum: Self, (monomial, factor): (&Monomial, _)| sum.plus(factor, monomial, other);
        self.0.iter().fold(Self::default(), add)
    }

    /// `self + factor · monomial · other`.
    fn plus(mut self, factor: &BigInt, monomial: &[usize], other: &Self) -> Self {
        for (unknowns, coefficient) in &other.0 {
            let mut product = [monomial, unknowns].concat();
            product.sort_unstable();
            let sum = self.0.remove(&product).unwrap_or_default() + factor * coefficient;
            if !sum.is_zero() {
                self.0.insert(product, sum);
            }
        }
        self
    }

    /// The term to divide by: the only one, or an unknown that this polynomial can be solved for.
    fn lead(&self) -> Option<(&Monomial, &BigInt)> {
        let is_alone = |(monomial, coefficient): &(&Monomial, &BigInt)| {
            let uses = |unknown| self.0.keys().filter(|m| m.contains(unknown)).count();
            coefficient.abs().is_one() && matches!(&monomial[..], [only] if uses(only) == 1)
        };
        (self.0.iter()).find(|term| self.0.len() == 1 || is_alone(term))
    }

    /// `self` less a multiple of `divisor`, if that takes away some of its leading term.
    pub fn reduced_by(&self, divisor: &Self) -> Option<Self> {
        let (lead, unit) = divisor.lead()?;
        self.0.iter().find_map(|(monomial, coefficient)| {
            let mut rest = monomial.clone();
            for unknown in lead {
                rest.remove(rest.iter().position(|other| other == unknown)?);
            }
            let times = coefficient.div_floor(&unit.abs()) * -unit.signum();
            (!times.is_zero()).then(|| self.clone().plus(&times, &rest, divisor))
        })
    }
}
