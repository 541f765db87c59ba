//! Makes a certificate speak of the text that ships, not only of what synthesis found.

use std::slice;

use amurth2_check::prover::{self, Loose, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{
    Argument, Function, Operation, Outcome, Precision, Problem, Reading, Refusal, Term, Value,
};

use super::equality::are_equal;
use super::seal::Seal;
use crate::synthesis::{self, Transformer, precision};

/// The certificate of `text`, which was printed from `transformer` under `seals`.
pub fn transfer(
    operation: &Operation,
    transformer: &Transformer,
    seals: &[Seal],
    text: &Function,
) -> Precision {
    let claimed = transformer.precision;
    if claimed != Precision::Unproved
        && (is_text_of(operation, transformer, seals, text)
            || check(operation, text, claimed).is_proved())
    {
        claimed
    } else {
        Precision::Unproved
    }
}

/// Proves `claimed` of a sound `text` that was found earlier.
pub fn audit(operation: &Operation, text: &Function, claimed: Precision) -> Result<(), Refusal> {
    // Where the text alone does not settle it, synthesis may certify the same function again.
    let is_found_again = || {
        let found = synthesis::operation(&mut Solver::apart(operation.budget), operation);
        let seals = vec![Seal::LIGHTEST; operation.signature.output.components.len()];
        found.is_ok_and(|found| {
            found.precision == claimed && is_text_of(operation, &found, &seals, text)
        })
    };
    match check(operation, text, claimed) {
        Verdict::Proved => Ok(()),
        Verdict::Refuted(loose) => {
            let headline = "the entry is sound, but not ideal as it claims";
            Err(Refusal::new(loose.message(headline, &operation.signature)))
        }
        Verdict::Unknown if is_found_again() => Ok(()),
        Verdict::Unknown => Err(Refusal::new(
            "the entry is sound, but its certificate could not be proved again",
        )),
    }
}

/// Whether `text` is proved equal to `transformer` on the inputs that a certificate speaks of.
///
/// On those, `is_bottom` is false and the exact output is valid, so neither the early return nor a
/// guard changes it. What is left to prove is that nothing else does.
fn is_text_of(
    operation: &Operation,
    transformer: &Transformer,
    seals: &[Seal],
    text: &Function,
) -> bool {
    let problem = Problem::new(&operation.signature, transformer.reading);
    let (output, arguments) = (&problem.output, arguments(operation, &problem));
    let exact = transformer.function.value(&arguments);
    let components = output.components.iter().zip(seals);
    let mut meant = output.assemble(components.map(|(c, seal)| seal.guarded(c, &c.of(&exact))));
    if let (Some(bottom), false) = (&output.bottom, operation.direct) {
        let is_bottom = problem.args.iter().zip(&arguments).map(|(arg, value)| {
            let answer = arg.domain.is_bottom.value(slice::from_ref(value));
            answer.term().clone()
        });
        meant = Value::ite(&Term::any(is_bottom), bottom, &meant);
    }
    let (assumed, read) = (
        problem.valid.and(&problem.inhabited),
        text.value(&problem.inputs()),
    );
    let solver = &mut Solver::new(operation.budget);
    are_equal(solver, problem.reading, &assumed, [&meant, &read])
}

/// Checks `claimed` of a sound `text`, from that text alone.
fn check(operation: &Operation, text: &Function, claimed: Precision) -> Verdict<Loose> {
    let (solver, signature) = (&mut Solver::new(operation.budget), &operation.signature);
    match claimed {
        Precision::Unproved => return Verdict::Proved,
        // Its rivals read less than its grammars do, in a way that only synthesis knows.
        Precision::BestInGrammar { .. } if operation.direct => return Verdict::Unknown,
        _ => {}
    }
    let problem = Problem::new(signature, prover::reading(solver, signature));
    let value = match problem.reading {
        Reading::Mathematical => text.idealized().value(&problem.inputs()),
        Reading::Machine => text.value(&problem.inputs()),
    };
    let value = value.with_leaves(Term::narrowed(&value.leaves));
    let parts = problem.output.components.iter().map(|c| c.of(&value));
    let Precision::BestInGrammar { k } = claimed else {
        let is_ideal =
            |(index, part)| prover::check_ideal(solver, &problem, index, &part, Effort::Normal);
        return Verdict::all(parts.enumerate().map(is_ideal));
    };
    let arguments = arguments(operation, &problem);
    let grammars = operation.grammars.iter();
    let grammars = Vec::from_iter(grammars.map(|grammar| Some(grammar.as_ref()?.over(&arguments))));
    if precision::certify(
        solver,
        &problem,
        &grammars,
        &Vec::from_iter(parts.map(Outcome::of)),
        k,
    ) {
        Verdict::Proved
    } else {
        Verdict::Unknown
    }
}

/// The inputs as the grammars see them.
fn arguments(operation: &Operation, problem: &Problem) -> Vec<Value> {
    let reduced = |arg: &Argument| arg.domain.reduce.value(slice::from_ref(&arg.input));
    if operation.direct {
        problem.inputs()
    } else {
        problem.args.iter().map(reduced).collect()
    }
}
