//! Checks a hand-written transformer.

use amurth2_ir::spec::{
    Failure, Outcome, Precision, Problem, Reading, Refusal, Requirement, Term, Verification,
};

use super::soundness::{Case, rule_out};
use super::{Fault, Loose, Unsound, Verdict, check_soundness, reading, show_loose};
use crate::solver::{Effort, Solver};

const GAVE_UP: &str = "the solver gave up before it could prove or refute this transformer; \
                       raise `budget`, or split the function into simpler cases";

pub fn verify(verification: &Verification) -> Result<Precision, Refusal> {
    let Verification {
        signature,
        require,
        budget,
        ..
    } = verification;
    let solver = &mut Solver::new(*budget);
    match soundness(solver, verification) {
        Verdict::Proved => {}
        Verdict::Refuted(unsound) => return Err(Refusal::new(unsound.message(signature))),
        Verdict::Unknown => return Err(Refusal::new(GAVE_UP)),
    }
    let effort = if *require == Requirement::Sound {
        Effort::Normal
    } else {
        Effort::Final
    };
    match precision(solver, verification, effort) {
        Verdict::Proved => Ok(Precision::Ideal),
        _ if *require == Requirement::Sound => Ok(Precision::Unproved),
        Verdict::Refuted(loose) => {
            let headline = "`require` is not met: this transformer is sound, but not ideal";
            Err(Refusal::at("require", loose.message(headline, signature)))
        }
        Verdict::Unknown => Err(Refusal::at(
            "require",
            "`require` is not met: this transformer is sound, but it was not proved ideal; \
             raise `budget`, or write `require = sound`",
        )),
    }
}

/// Only inputs that are not empty count, and of those only the ones on which `Bound`'s own
/// operators stay within `i64`.
fn soundness(solver: &mut Solver, verification: &Verification) -> Verdict<Unsound> {
    let problem = Problem::new(&verification.signature, Reading::Machine);
    let Outcome { value, failure } = verification.transformer.call(&problem.inputs());
    let assumed = problem
        .valid
        .and(&problem.inhabited)
        .and(&failure.overflows_bound.not());
    let failure = Failure {
        overflows_bound: Term::bool(false),
        ..failure
    };
    let returns = failure.occurs(Reading::Machine).not();
    let holds = problem.output.contains(&value, &problem.result);
    // In this order, so that a wrong rule is called wrong even if it can also overflow.
    let [panics, overflows] = Case::failures(&Term::bool(true), &failure, Reading::Machine);
    let cases = [
        Case::unless(Fault::Misses, &returns.and(&problem.returns), &holds),
        panics,
        overflows,
        Case::unless(Fault::Invalid, &returns, &problem.output.is_valid(&value)),
    ];
    Verdict::all(cases.into_iter().map(|case| {
        let mut under = |assumed: &Term, effort| {
            rule_out(
                solver,
                assumed,
                std::slice::from_ref(&case),
                effort,
                |model, fault| Unsound::of(model, &problem, &value, fault),
            )
        };
        match under(&assumed, Effort::Final) {
            // An input that has a result is the more telling.
            Verdict::Refuted(dead @ Unsound { result: None, .. }) => {
                match under(&assumed.and(&problem.returns), Effort::Glance) {
                    Verdict::Refuted(live) => Verdict::Refuted(live),
                    _ => Verdict::Refuted(dead),
                }
            }
            verdict => verdict,
        }
    }))
}

/// A certificate speaks of the signature's own reading, so soundness must hold there too.
fn precision(solver: &mut Solver, verification: &Verification, effort: Effort) -> Verdict<Loose> {
    let signature = &verification.signature;
    let problem = Problem::new(signature, reading(solver, signature));
    let Outcome { value, failure } = verification.transformer.call(&problem.inputs());
    Verdict::all(
        signature
            .output
            .components
            .iter()
            .enumerate()
            .map(|(index, component)| {
                let output = Outcome {
                    value: component.of(&value),
                    failure: failure.clone(),
                };
                match show_loose(solver, &problem, index, &output.value, effort) {
                    Verdict::Proved
                        if !check_soundness(solver, &problem, index, &output, effort)
                            .is_proved() =>
                    {
                        Verdict::Unknown
                    }
                    verdict => verdict,
                }
            }),
    )
}
