//! Rust functions as terms: a result, and the conditions under which Rust gives none.

use super::{Reading, Term, TermMap, Value};

/// The ways in which Rust code fails to return. They are kept apart because each client excuses
/// different ones. After an overflow, evaluation goes on with the exact value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    /// `panic!`, a failed assertion or `unwrap`, division by zero, a shift past the width, ∞ − ∞.
    pub panics: Term,
    /// Arithmetic overflows an integer type other than `i64`.
    pub overflows: Term,
    /// Arithmetic overflows `i64`.
    pub overflows_i64: Term,
    /// One of `Bound`'s own operators gives a finite result past `i64`.
    pub overflows_bound: Term,
}

impl Failure {
    pub fn never() -> Self {
        Self::panics(Term::bool(false))
    }

    pub fn panics(panics: Term) -> Self {
        let no = Term::bool(false);
        Self {
            panics,
            overflows: no.clone(),
            overflows_i64: no.clone(),
            overflows_bound: no,
        }
    }

    /// Whether the code fails in any way that `reading` knows.
    pub fn occurs(&self, reading: Reading) -> Term {
        let always = self.panics.or(&self.overflows);
        match reading {
            Reading::Machine => always.or(&self.overflows_i64).or(&self.overflows_bound),
            Reading::Mathematical => always,
        }
    }
}

/// What a piece of code comes to. The value means nothing where the code panics.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub value: Value,
    pub failure: Failure,
}

impl Outcome {
    /// The outcome of code that cannot fail.
    pub fn of(value: Value) -> Self {
        Self {
            value,
            failure: Failure::never(),
        }
    }

    /// Passes all the terms through `change` together, so that shared subterms are visited once.
    pub fn map(&self, change: impl FnOnce(&[Term]) -> Vec<Term>) -> Self {
        let Failure {
            panics,
            overflows,
            overflows_i64,
            overflows_bound,
        } = self.failure.clone();
        let terms = change(
            &[
                &[panics, overflows, overflows_i64, overflows_bound][..],
                &self.value.leaves,
            ]
            .concat(),
        );
        let [panics, overflows, overflows_i64, overflows_bound] =
            std::array::from_fn(|index| terms[index].clone());
        Self {
            value: self.value.with_leaves(terms[4..].to_vec()),
            failure: Failure {
                panics,
                overflows,
                overflows_i64,
                overflows_bound,
            },
        }
    }

    pub fn substitute(&self, map: &TermMap<Term>) -> Self {
        self.map(|terms| Term::substitute_all(terms, map))
    }
}

/// An outcome over parameters, whose leaves are distinct variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Function {
    pub params: Vec<Value>,
    pub body: Outcome,
}

impl Function {
    /// Whether it takes, gives or tests a string.
    pub fn mentions_text(&self) -> bool {
        let values = self.params.iter().chain([&self.body.value]);
        let leaves = values.flat_map(|value| &value.leaves);
        Term::mention_text(leaves.chain([&self.body.failure.panics]))
    }

    /// A function that cannot fail.
    pub fn total(params: Vec<Value>, value: Value) -> Self {
        Self {
            params,
            body: Outcome::of(value),
        }
    }

    pub fn call(&self, args: &[Value]) -> Outcome {
        self.body.substitute(&Value::bind(&self.params, args))
    }

    /// The result of a call, for a client that has no use for its failure.
    pub fn value(&self, args: &[Value]) -> Value {
        self.body.value.substitute(&Value::bind(&self.params, args))
    }

    /// The meaning of emitted code over mathematical integers, where nothing overflows.
    pub fn idealized(&self) -> Self {
        let Outcome { value, failure } = self.body.map(Term::idealized);
        Self {
            params: self.params.clone(),
            body: Outcome {
                value,
                failure: Failure::panics(failure.panics),
            },
        }
    }
}
