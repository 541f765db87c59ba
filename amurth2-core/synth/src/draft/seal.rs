//! Makes an exact value one that its type can hold. None of this is trusted: each way of rounding
//! is only a proposal to the final proof.

use amurth2_check::prover::{Fault, Unsound, Verdict};
use amurth2_ir::spec::{Component, IntType, Op, Range, Scalar, Sort, Term, Value};

/// What falls back when a number is too large for its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// That field alone.
    Field,
    /// The whole value.
    Whole,
}

impl Rounding {
    /// `value`, or its `fallback` where it does not fit.
    pub fn apply(self, value: &Value, fallback: &Value) -> Value {
        self.of_leaves(value, fallback, |_| true)
    }

    /// The same, but a `Bound` stays exact. A mirror has room for it.
    pub fn of_integers(self, value: &Value, fallback: &Value) -> Value {
        self.of_leaves(value, fallback, |scalar| scalar != Scalar::Bound)
    }

    fn of_leaves(self, value: &Value, fallback: &Value, rounds: fn(Scalar) -> bool) -> Value {
        let ranges = Range::of_all(&value.leaves);
        let (mut rounded, mut tests) = (value.clone(), Vec::new());
        let mut is_whole = self == Self::Whole;
        let mut inside = value.clone();
        for (index, leaf) in value.ty.leaves().iter().enumerate() {
            let term = &value.leaves[index];
            let is_number = matches!(leaf.scalar, Scalar::Int(_) | Scalar::Bound);
            let Some(ty) = (leaf.scalar.storage()).filter(|_| is_number && rounds(leaf.scalar))
            else {
                continue;
            };
            if ranges[term].as_ref().is_some_and(|range| range.within(ty)) {
                continue;
            }
            // Only `i64` stands for the mathematical integers.
            let (test, stored) = match ty {
                IntType::I64 => (term.unary(Op::Stores(ty)), term.clone()),
                _ => (term.unary(Op::Fits(ty)), term.unary(Op::Wrap(ty))),
            };
            rounded.leaves[index] = test.ite(&stored, &fallback.leaves[index]);
            inside.leaves[index] = match (term.sort(), ty) {
                (Sort::Int, IntType::I64) => rounded.leaves[index].clone(),
                _ => stored,
            };
            tests.push(test);
            // The field of a variant has nothing to fall back on in another variant.
            is_whole |= fallback.uses(leaf).as_bool() != Some(true);
        }
        if is_whole {
            Value::ite(&Term::all(tests), &inside, fallback)
        } else {
            rounded
        }
    }
}

/// What stands in for an output that is not valid, as it can be after rounding or on empty inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guard {
    Bottom,
    Top,
}

/// How one component of an output is sealed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Seal {
    Rounded(Rounding, Option<Guard>),
    /// Nothing else could be proved, so the component is top.
    Abandoned,
}

impl Seal {
    pub const LIGHTEST: Self = Self::Rounded(Rounding::Field, None);

    pub fn apply(self, component: &Component, exact: &Value) -> Value {
        match self {
            Self::Rounded(rounding, _) => {
                self.guarded(component, &rounding.apply(exact, &component.top))
            }
            Self::Abandoned => component.top.clone(),
        }
    }

    /// What its guard gives in place of a value that is not valid, if it has a guard.
    pub fn fallback(self, component: &Component) -> Option<&Value> {
        match (self, &component.bottom) {
            (Self::Rounded(_, None) | Self::Abandoned, _) => None,
            (Self::Rounded(_, Some(Guard::Bottom)), Some(bottom)) => Some(bottom),
            _ => Some(&component.top),
        }
    }

    /// `value` under this seal's guard alone, which changes no valid value.
    fn guarded(self, component: &Component, value: &Value) -> Value {
        let Some(fallback) = self.fallback(component) else {
            return value.clone();
        };
        let is_valid = component.valid.value(std::slice::from_ref(value));
        Value::ite(is_valid.term(), value, fallback)
    }

    /// The next seal to try, after this one's proof failed with `verdict`.
    pub fn stronger(self, verdict: &Verdict<Unsound>) -> Option<Self> {
        let Self::Rounded(rounding, guard) = self else {
            return None;
        };
        let (fault, is_empty) = match verdict {
            Verdict::Refuted(unsound) => (Some(unsound.fault), unsound.members.is_empty()),
            _ => (None, false),
        };
        Some(match (fault, rounding, guard) {
            (Some(Fault::Invalid), _, None) if is_empty => {
                Self::Rounded(rounding, Some(Guard::Bottom))
            }
            (Some(Fault::Invalid) | None, _, None) | (Some(_), _, Some(Guard::Bottom)) => {
                Self::Rounded(rounding, Some(Guard::Top))
            }
            (Some(_), Rounding::Field, _) => Self::Rounded(Rounding::Whole, guard),
            _ => Self::Abandoned,
        })
    }
}
