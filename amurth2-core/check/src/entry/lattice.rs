//! The proof of the rest of a lattice's entry: `constant`, `join`, `meet`, `leq` and `widen`.

use amurth2_ir::spec::{Domain, Function, Method, Reading, Refusal, Term, TextOp};

use super::{Text, check_layered_domain, floor};
use crate::prover::{self, Contract, Verdict};
use crate::solver::{Effort, Solver};

/// Proves each method of an entry sound, as it will run.
pub fn prove(solver: &mut Solver, domain: &Domain, text: &Text) -> Result<(), Refusal> {
    text.function("bottom", &[], &domain.ty)?;
    (Method::ALL.into_iter()).try_for_each(|method| prove_method(solver, domain, method, text))
}

/// Proves one method of an entry.
pub fn prove_method(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    text: &Text,
) -> Result<(), Refusal> {
    if text.is_on_floor(method.name()) {
        return floor::method(solver, domain, text, Contract::Method(method));
    } else if !text.defines(method.name())
        && let Some(layer) = text.above_floor(method.name(), domain)
    {
        for contract in (layer.calls.iter()).filter_map(|call| Contract::named(&call.callee)) {
            floor::method(solver, domain, text, contract)?;
        }
        let is_proved = prover::proves_method_on_floor(solver, domain, method, &layer);
        return is_proved.then_some(()).ok_or_else(|| gave_up(method));
    }
    let function = read(domain, method, text)?;
    if let Some(verdict) = check_layered_domain(solver, domain, text.code(), Some(method)) {
        return verdict;
    }
    let layer = text.in_stages(method.name(), &domain.types());
    if let Some(layer) = layer.filter(|layer| !layer.calls.is_empty())
        // There σ's result would bring in more strings to relate, and that is slower.
        && !relates_strings(domain)
        && prover::proves_method_in_stages(solver, domain, method, &layer, |name| text.get(name))
    {
        return Ok(());
    }
    check(solver, domain, method, function, Reading::Machine)
}

pub fn read<'t>(domain: &Domain, method: Method, text: &'t Text) -> Result<&'t Function, Refusal> {
    let params = Vec::from_iter(method.params(domain).into_iter().map(|(_, ty)| ty));
    text.function(method.name(), &params, &method.result(domain))
}

/// Proves `function` sound as `method`, in one reading.
pub fn check(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    function: &Function,
    reading: Reading,
) -> Result<(), Refusal> {
    match prover::check_method(solver, domain, method, function, reading, Effort::Final) {
        Verdict::Proved => Ok(()),
        Verdict::Refuted(unsound) => Err(Refusal::new(unsound.message_for_key(method.name()))),
        Verdict::Unknown => Err(gave_up(method)),
    }
}

/// Whether γ takes the length of a string, or looks for one string in another.
fn relates_strings(domain: &Domain) -> bool {
    let gammas = domain.components.iter().map(|c| c.gamma.body.value.term());
    (Term::subterms(gammas).iter())
        .any(|term| matches!(term.text_op(), Some(TextOp::Length(_) | TextOp::Holds(_))))
}

fn gave_up(method: Method) -> Refusal {
    let name = method.name();
    Refusal::new(format!("could not prove `{name}`: the solver gave up"))
}
