//! The obligations of σ and of `is_bottom`. Both speak of all valid values, empty ones too.

use amurth2_ir::spec::{Assignment, Domain, Function, Outcome, Reading, Term, Value};

use super::soundness::{Case, rule_out};
use super::{Fault, Unsound, Verdict};
use crate::solver::{Effort, Solver};

/// σ returns a valid value with the same γ. In the machine reading that value also fits its type.
/// A counterexample's member is the value that is lost or gained.
pub fn check_reduction(
    solver: &mut Solver,
    domain: &Domain,
    reduce: &Function,
    reading: Reading,
    effort: Effort,
) -> Verdict<Unsound> {
    let (a, x) = variables(domain, reading);
    let Outcome {
        value: reduced,
        failure,
    } = reduce.call(std::slice::from_ref(&a));
    let (before, after) = (domain.contains(&a, &x), domain.contains(&reduced, &x));
    let always = Term::bool(true);
    let mut cases = Vec::from(Case::failures(&always, &failure, reading));
    if reading == Reading::Machine {
        cases.push(Case::unstorable(&always, &reduced));
    }
    cases.extend([
        Case::unless(Fault::Misses, &before, &after),
        Case::unless(Fault::Gains, &after, &before),
        Case::unless(Fault::Invalid, &always, &domain.is_valid(&reduced)),
    ]);
    let assumed = domain.is_valid(&a).and(&x.well_formed());
    rule_out(solver, &assumed, &cases, effort, |model, fault| {
        counterexample(model, &a, &x, &reduced, fault)
    })
}

/// `is_bottom` returns, and is true only of values that stand for nothing.
pub fn check_is_bottom(
    solver: &mut Solver,
    domain: &Domain,
    is_bottom: &Function,
    reading: Reading,
    effort: Effort,
) -> Verdict<Unsound> {
    let (a, x) = variables(domain, reading);
    let Outcome {
        value: answer,
        failure,
    } = is_bottom.call(std::slice::from_ref(&a));
    let mut cases = Vec::from(Case::failures(&Term::bool(true), &failure, reading));
    cases.push(Case::when(
        Fault::NotEmpty,
        &domain.contains(&a, &x),
        answer.term(),
    ));
    let assumed = domain.is_valid(&a).and(&x.well_formed());
    rule_out(solver, &assumed, &cases, effort, |model, fault| {
        counterexample(model, &a, &x, &answer, fault)
    })
}

fn variables(domain: &Domain, reading: Reading) -> (Value, Value) {
    (
        Value::variable("self", &domain.ty, reading),
        Value::variable("#x", &domain.concrete, reading),
    )
}

fn counterexample(
    model: &Assignment,
    a: &Value,
    x: &Value,
    output: &Value,
    fault: Fault,
) -> Unsound {
    let has_member = matches!(fault, Fault::Misses | Fault::Gains | Fault::NotEmpty);
    let member = has_member.then(|| model.eval_value(x));
    Unsound {
        inputs: vec![model.eval_value(a)],
        members: member.iter().cloned().collect(),
        result: member,
        output: model.eval_value(output),
        fault,
    }
}
