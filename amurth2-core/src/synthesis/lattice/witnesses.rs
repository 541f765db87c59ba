//! The last resort for `is_bottom` and `leq`: try each value at which γ can change its answer.
//!
//! Such a test is false only when it has found a value, so it is exact as soon as it is sound.

use std::slice;

use crate::spec::{Domain, Op, Scalar, Sort, Term, Value};

/// Beyond this the test would be too long to read.
const MOST_WITNESSES: usize = 160;

/// A test that no `x` satisfies `holds`, which is built from γ of `args`. It tries as few values
/// as `is_sound` accepts.
pub fn none_of(
    domain: &Domain,
    args: &[&Value],
    x: &Value,
    holds: &Term,
    mut is_sound: impl FnMut(&Term) -> bool,
) -> Option<Term> {
    let mut witnesses = vec![Vec::new()];
    for (leaf, member) in x.ty.leaves().iter().zip(&x.leaves) {
        let choices = match leaf.scalar {
            Scalar::Bool => [false, true].map(Term::bool).into(),
            Scalar::Int(_) | Scalar::Char => numbers(domain, args, x, member),
            _ => return None,
        };
        if witnesses.len() * choices.len() > MOST_WITNESSES {
            return None;
        }
        let extended = |start: &Vec<Term>| {
            Vec::from_iter(
                (choices.iter()).map(|last| [&start[..], slice::from_ref(last)].concat()),
            )
        };
        witnesses = witnesses.iter().flat_map(extended).collect();
    }
    let fits = |member: &Term| Some(member.unary(Op::Fits(member.as_var()?.range?)));
    let counts = Term::all(x.leaves.iter().filter_map(fits)).and(&x.well_formed());
    let fails = |leaves| {
        let map = Value::bind(slice::from_ref(x), &[x.with_leaves(leaves)]);
        counts.and(holds).substitute(&map).not()
    };
    let mut tests = Vec::from_iter(witnesses.into_iter().map(fails));
    if !is_sound(&Term::all(tests.clone())) {
        return None;
    }
    // Most are needless, so they go in long runs first.
    for length in [64, 16, 4, 1] {
        for start in (0..tests.len()).step_by(length).rev() {
            let end = tests.len().min(start + length);
            let fewer = [&tests[..start], &tests[end..]].concat();
            if is_sound(&Term::all(fewer.clone())) {
                tests = fewer;
            }
        }
    }
    Some(Term::all(tests))
}

/// The fields and constants that γ relates to `member`, and their neighbours.
fn numbers(domain: &Domain, args: &[&Value], x: &Value, member: &Term) -> Vec<Term> {
    let clauses = args.iter().map(|arg| domain.contains(arg, x));
    let mut clauses = Vec::from_iter(clauses.flat_map(|gamma| gamma.flatten(&Op::And)));
    clauses.retain(|clause| Term::variables([clause]).contains(&member));
    let subterms = Term::subterms(&clauses);
    let reach = i64::from(Term::period(subterms.iter().filter_map(|t| t.modulus()), 8));
    let is_anchor = |term: &&Term| {
        term.operands().is_empty() && !x.leaves.contains(term) && term.sort() != Sort::Bool
    };
    let anchors = subterms.into_iter().filter(is_anchor).map(Term::to_int);
    let anchors = Vec::from_iter(anchors.chain([Term::int(0)]));
    let mut numbers = Vec::new();
    for offset in (0..=reach).flat_map(|offset| [offset, -offset]) {
        for number in anchors
            .iter()
            .map(|a| a.binary(Op::Add, &Term::int(offset)))
        {
            if !numbers.contains(&number) {
                numbers.push(number);
            }
        }
    }
    let range = member.as_var().and_then(|var| var.range);
    numbers.extend(
        range
            .iter()
            .flat_map(|ty| [ty.least(), ty.greatest()].map(Term::int)),
    );
    numbers
}
