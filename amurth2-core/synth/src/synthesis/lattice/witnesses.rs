//! The last resort for the tests of a lattice: try each value at which γ can change its answer.
//!
//! Such a test is false only when it has found a value, so it is exact as soon as it is sound.

use std::slice;

use amurth2_check::prover::{Unsound, Verdict};
use amurth2_ir::spec::{Assignment, Domain, Op, Scalar, Term, Value};

use super::thresholds;

/// The most values to choose from.
const MOST_WITNESSES: usize = 4096;
/// Beyond this the test would be too long to read.
const MOST_TESTS: usize = 48;

/// A test that no `x` satisfies `holds`, which is built from γ of `args`. It tries as few values
/// as `check` needs to prove it sound.
pub fn none_of(
    domain: &Domain,
    args: &[&Value],
    x: &Value,
    holds: &Term,
    check: impl FnMut(&Term) -> Verdict<Unsound>,
) -> Option<Term> {
    let mut witnesses = vec![Value::zero(&x.ty)];
    for (index, (leaf, member)) in x.ty.leaves().iter().zip(&x.leaves).enumerate() {
        let choices = match leaf.scalar {
            Scalar::Bool => [false, true].map(Term::bool).into(),
            Scalar::Tag(variants) => (0..variants).map(Term::int).collect(),
            Scalar::Int(_) | Scalar::Char => thresholds::of(domain, args, x, member),
            _ => return None,
        };
        let extended = |start: Value| match start.uses(leaf).as_bool() {
            Some(false) => vec![start],
            _ => Vec::from_iter(choices.iter().map(|choice| {
                let mut witness = start.clone();
                witness.leaves[index] = choice.clone();
                witness
            })),
        };
        witnesses = witnesses.into_iter().flat_map(extended).collect();
        if witnesses.len() > MOST_WITNESSES {
            return None;
        }
    }
    none_among(&witnesses, args, x, holds, check)
}

/// Like [`none_of`], with these values to try. The first are the likeliest to be used.
pub fn none_among(
    witnesses: &[Value],
    args: &[&Value],
    x: &Value,
    holds: &Term,
    mut check: impl FnMut(&Term) -> Verdict<Unsound>,
) -> Option<Term> {
    let fails = |witness: &Value| {
        let map = Value::bind(slice::from_ref(x), slice::from_ref(witness));
        fits(x, witness).and(&holds.substitute(&map)).not()
    };
    let (all, mut tests) = (Vec::from_iter(witnesses.iter().map(fails)), Vec::new());
    loop {
        let unsound = match check(&Term::all(tests.clone())) {
            Verdict::Proved => break,
            Verdict::Refuted(unsound) if tests.len() < MOST_TESTS => unsound,
            _ => return None,
        };
        let mut model = Assignment::default();
        (args.iter().zip(&unsound.inputs)).for_each(|(arg, input)| model.bind(arg, input));
        tests.push(all.iter().find(|test| !model.holds(test))?.clone());
    }
    // A later one may have made an earlier one needless.
    for index in (0..tests.len()).rev().skip(1) {
        let fewer = [&tests[..index], &tests[index + 1..]].concat();
        if check(&Term::all(fewer.clone())).is_proved() {
            tests = fewer;
        }
    }
    Some(Term::all(tests))
}

/// Whether `witness` is a value that the variable `x` can have.
pub fn fits(x: &Value, witness: &Value) -> Term {
    let fits = |(x, leaf): (&Term, &Term)| Some(leaf.unary(Op::Fits(x.as_var()?.range?)));
    Term::all(x.leaves.iter().zip(&witness.leaves).filter_map(fits)).and(&witness.well_formed())
}
