//! The entries that the search for bits writes.
//!
//! They declare a struct of facts, and are proved one function at a time. Only a transformer that
//! needs neither σ nor a case split is sealed and proved like any other.

use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{
    Declaration, Domain, Function, Layer, Method, Operation, Outcome, Precision, Problem, Reading,
    Refusal, Routine, Type,
};
use amurth2_rust::lower;

use super::Proved;
use super::operation::{finish, types};
use super::text;
use crate::synthesis::{Transformer, bits, precision};

/// `None` leaves the operation to the general search.
pub fn operation(operation: &Operation) -> Result<Option<Proved>, Refusal> {
    let solver = &mut Solver::new(operation.budget);
    let Some(plan) = bits::plan(solver, operation) else {
        return Ok(None);
    };
    let problem = Problem::new(&operation.signature, Reading::Machine);
    precision::Examples::bootstrap(&mut Solver::new(operation.budget), &problem, operation)?;
    if let Some(proved) = plan
        .exact
        .and_then(|exact| flat(operation, &problem, exact))
    {
        return Ok(Some(proved));
    }
    let proved = text::code(plan.routines, &types(&operation.signature))
        .ok()
        .map(|code| Proved {
            code,
            precision: Precision::Unproved,
        });
    Ok(proved.filter(|proved| matches!(audit_operation(solver, operation, proved), Some(Ok(())))))
}

fn flat(operation: &Operation, problem: &Problem, function: Function) -> Option<Proved> {
    let (solver, mut precision) = (&mut Solver::new(operation.budget), Precision::Ideal);
    for (index, component) in problem.output.components.iter().enumerate() {
        let output = Outcome::of(component.of(&function.body.value));
        if !prover::check_soundness(solver, problem, index, &output, Effort::Normal).is_proved() {
            return None;
        }
        if !prover::check_ideal(solver, problem, index, &output.value, Effort::Normal).is_proved() {
            precision = Precision::Unproved;
        }
    }
    let transformer = Transformer {
        reading: Reading::Machine,
        function,
        precision,
        names: Vec::new(),
    };
    finish(solver, operation, &transformer).ok()
}

/// Proves an operation's entry from its text. `None` if it declares no struct.
pub fn audit_operation(
    solver: &mut Solver,
    operation: &Operation,
    proved: &Proved,
) -> Option<Result<(), Refusal>> {
    let signature = &operation.signature;
    Some(read(&proved.code, &types(signature))?.and_then(|layers| {
        if proved.precision != Precision::Unproved || !proved.precision.meets(operation.require) {
            return Err(Refusal::new(
                "an entry that splits cases certifies no precision",
            ));
        }
        refusal(prover::check_layered_transformer(
            solver,
            signature,
            &layers,
            &operation.name,
        ))
    }))
}

/// A domain whose σ and `is_bottom` are left out, and their routines. `None` leaves it to the
/// general search.
pub fn domain(solver: &mut Solver, declaration: &Declaration) -> Option<(Domain, Vec<Routine>)> {
    let keys = declaration.lattice();
    if keys.is_some_and(|keys| keys.is_bottom.is_some()) {
        return None;
    }
    let mut domain = match declaration {
        Declaration::Product {
            ty,
            components,
            reduce: None,
            ..
        } => Domain::unreduced(ty.clone(), components.clone()),
        // Only the methods of a lattice have a use for a component's own σ.
        Declaration::Component { ty, .. } if keys.is_some() => Domain::unreduced(
            ty.clone(),
            vec![prover::component(solver, declaration).ok()?],
        ),
        _ => return None,
    };
    if let Some(given) = keys.and_then(|keys| keys.bottom.as_ref()) {
        domain.bottom = Some(prover::checked_bottom(solver, &domain, given).ok()?);
    }
    let mut routines = bits::reduction(solver, &mut domain)?;
    if !domain.is_product() && routines.iter().all(|routine| routine.name != "tighten") {
        routines.retain(|routine| routine.name != "reduce");
    }
    let code = text::code(routines.clone(), &domain.types()).ok()?;
    let is_refused = matches!(audit_domain(solver, &domain, &code, None), Some(Err(_)));
    (!is_refused).then_some((domain, routines))
}

/// Proves a method from a domain's entry, or with `None` its `is_bottom` and `reduce`. The answer
/// is `None` if the entry declares no struct.
pub fn audit_domain(
    solver: &mut Solver,
    domain: &Domain,
    code: &str,
    method: Option<Method>,
) -> Option<Result<(), Refusal>> {
    Some(read(code, &domain.types())?.and_then(|layers| {
        refusal(match method {
            None => prover::check_layered_reduction(solver, domain, &layers),
            Some(method) => prover::check_layered_method(solver, domain, &layers, method),
        })
    }))
}

fn read(code: &str, types: &[Type]) -> Option<Result<Vec<Layer>, Refusal>> {
    let unreadable = |error| Refusal::new(format!("the entry cannot be read: {error}"));
    lower::layers(code, types).map_err(unreadable).transpose()
}

fn refusal(verdict: Verdict<String>) -> Result<(), Refusal> {
    match verdict {
        Verdict::Proved => Ok(()),
        Verdict::Refuted(name) => Err(Refusal::new(format!(
            "unsound: the entry's `{name}` is missing, or does not do what its callers rely on"
        ))),
        Verdict::Unknown => Err(Refusal::new(
            "could not prove the entry sound: the solver gave up",
        )),
    }
}
