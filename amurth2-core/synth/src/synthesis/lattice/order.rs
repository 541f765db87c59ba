//! The tests of a lattice: whether a value is empty, lies within another, or is disjoint from it.

use std::slice;
use std::sync::Arc;

use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{
    Component, Domain, Function, Method, Op, Reading, Signature, Term, Type, Value,
};

use super::{meet, transformer, witnesses};

/// A sound test that `a` lies within `b`, where neither is empty: the first that is proved exact,
/// or else the best that are sound. `bounds` are the join and the meet of such values.
pub fn leq(
    solver: &mut Solver,
    domain: &Arc<Domain>,
    reading: Reading,
    bounds: [&Function; 2],
) -> Function {
    let [a, b] = ["a", "b"].map(|name| Value::variable(name, &domain.ty, reading));
    let [join, meet] = bounds.map(|f| move |a: &Value, b: &Value| f.value(&[a.clone(), b.clone()]));
    let function =
        |test: Term| Function::total(vec![a.clone(), b.clone()], Value::scalar(Type::Bool, test));
    let is_empty = |side: &Value| domain.is_bottom.value(slice::from_ref(side)).term().clone();
    let guarded = |test: &Term| function(is_empty(&a).or(&is_empty(&b).not().and(test)));
    let candidates: [&dyn Fn() -> Term; 4] = [
        &|| join(&a, &b).equals(&b),
        // Where one set has several spellings, compare those that the methods choose.
        &|| join(&a, &b).equals(&join(&b, &b)),
        &|| meet(&a, &b).equals(&meet(&a, &a)),
        &|| no_result(outside(domain), [&a, &b]).or(&b.equals(&domain.top())),
    ];
    let check = |solver: &mut Solver, test: &Term| {
        let (test, effort) = (&guarded(test), Effort::Normal);
        prover::check_method(solver, domain, Method::Leq, test, reading, effort)
    };
    let x = Value::variable("#x", &domain.concrete, reading);
    let mut sound = Vec::new();
    for candidate in candidates {
        let test = as_comparisons(&candidate());
        if !check(solver, &test).is_proved() {
            continue;
        }
        if prover::check_exact(solver, domain, &guarded(&test), reading) == Verdict::Proved {
            return function(test);
        }
        sound.push(test);
    }
    let solver = &mut Solver::new(solver.budget());
    let escapes = escapes(domain, [&a, &b], &x);
    let tried = witnesses::none_of(domain, &[&a, &b], &x, &escapes, |t| check(solver, t));
    function(tried.unwrap_or_else(|| Term::any(sound).or(&a.equals(&b))))
}

fn escapes(domain: &Domain, [a, b]: [&Value; 2], x: &Value) -> Term {
    domain.contains(a, x).and(&domain.contains(b, x).not())
}

/// An exact `is_bottom`, if the domain's own is shown to miss a value and one is found.
pub fn is_bottom(solver: &mut Solver, domain: &Domain, reading: Reading) -> Option<Function> {
    let verdict = prover::check_exact(solver, domain, &domain.is_bottom, reading);
    let Verdict::Refuted(_) = verdict else {
        return None;
    };
    let a = Value::variable("a", &domain.ty, reading);
    let x = Value::variable("#x", &domain.concrete, reading);
    let function =
        |test: &Term| Function::total(vec![a.clone()], Value::scalar(Type::Bool, test.clone()));
    let check = |test: &Term| {
        prover::check_is_bottom(solver, domain, &function(test), reading, Effort::Normal)
    };
    let test = witnesses::none_of(domain, &[&a], &x, &domain.contains(&a, &x), check)?;
    Some(function(&test))
}

/// A sound test that two values, of which neither is empty, have no member in common.
pub fn disjoint(domain: &Arc<Domain>) -> Function {
    let [a, b] = ["a", "b"].map(|name| Value::variable(name, &domain.ty, Reading::Mathematical));
    let test = no_result(meet(domain), [&a, &b]);
    Function::total(vec![a, b], Value::scalar(Type::Bool, test))
}

/// The operation that has a result for each value in `a` and outside `b`.
fn outside(domain: &Arc<Domain>) -> Signature {
    let (mut signature, component) = (meet(domain), &domain.components[0]);
    let [b, y] = [0, 1].map(|index| &component.gamma.params[index]);
    let complement = Component {
        valid: component.valid.clone(),
        ..Component::new(b, y, component.contains(b, y).not(), domain.top())
    };
    signature.args[1].1 = Arc::new(complement.into_domain());
    signature
}

fn no_result(mut signature: Signature, args: [&Value; 2]) -> Term {
    signature.output = Arc::new(Component::reached().into_domain());
    signature.concrete.body.value = Value::zero(&Type::Bool);
    transformer(signature).map_or(Term::bool(false), |found| {
        found.function.value(&args.map(Value::clone)).term().not()
    })
}

/// Spells `min(p, q) == q` as `q <= p`, and likewise for `max`.
fn as_comparisons(test: &Term) -> Term {
    let rewritten = Term::rewrite(slice::from_ref(test), |term, operands| {
        let (Op::Eq, [extremum, kept]) = (term.op(), operands) else {
            return None;
        };
        let other = match extremum.operands() {
            [p, q] if q == kept => p,
            [p, q] if p == kept => q,
            _ => return None,
        };
        match extremum.op() {
            Op::Min => Some(kept.le(other)),
            Op::Max => Some(other.le(kept)),
            _ => None,
        }
    });
    Term::all(rewritten)
}
