//! Entries that declare a struct of facts. They are proved one function at a time.

use amurth2_ir::spec::{Domain, Layer, Method, Operation, Refusal, Type};
use amurth2_rust::lower;

use crate::prover::{self, Verdict};
use crate::solver::Solver;

/// Proves a transformer. The answer is `None` if the entry declares no struct.
pub fn check_layered_operation(
    solver: &mut Solver,
    operation: &Operation,
    code: &str,
) -> Option<Result<(), Refusal>> {
    let (signature, name) = (&operation.signature, &operation.name);
    Some(read(code, &signature.types())?.and_then(|layers| {
        refusal(prover::check_layered_transformer(
            solver, signature, &layers, name,
        ))
    }))
}

/// Proves a method from a domain's entry, or with `None` its `is_bottom` and `reduce`. The answer
/// is `None` if the entry declares no struct.
pub fn check_layered_domain(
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
