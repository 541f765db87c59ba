//! σ and the test for bottom, for a domain whose components are about bits.

use std::slice;

use amurth2_check::prover::{self, check_words};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Domain, Reading, Routine, Type, Value};

use super::bridge::Bridge;
use super::routines::{Draft, inlined};
use super::tighten::tightening;

/// Gives `domain` its bottom, its test for bottom and its σ. The answer is their code, which ends
/// with `is_bottom` and `reduce`, or `None` if the domain is not for this search.
pub fn reduction(solver: &mut Solver, domain: &mut Domain) -> Option<Vec<Routine>> {
    let bridge = Bridge::new(solver, &[domain], &[])?;
    if domain.is_product() && domain.bottom.is_none() {
        domain.bottom = prover::find_bottom(solver, domain);
    }
    let facts = bridge.facts(&domain.components, &[]);
    let mut routines = match facts.orders().len() {
        1 => Vec::new(),
        _ => tightening(solver, &facts),
    };
    let a = Value::variable("a", &domain.ty, Reading::Machine);
    let stated = bridge.to_facts(&domain.components, &a, &facts);
    let start = |name: &str| {
        let mut draft = Draft::new(name, &[("a".into(), a.clone())]);
        let known = match facts.orders().len() {
            1 => stated.clone(),
            _ => draft.call("facts", "tighten", slice::from_ref(&stated), &facts.ty),
        };
        (draft, known)
    };

    let (draft, known) = start("is_bottom");
    let is_bottom = draft.finish(match (&domain.components[..], facts.orders().len()) {
        ([only], 1) => bridge.view(only).is_empty.value(slice::from_ref(&a)),
        _ => Value::scalar(Type::Bool, facts.is_empty(&known)),
    });

    let (mut draft, mut known) = start("reduce");
    let back = |solver: &mut Solver, known: &Value| {
        // A component that says more than its facts do would lose that on the way back.
        let part = |c| match bridge.view(c).is_exact {
            true if domain.is_product() => bridge.to_component(solver, c, &facts, known),
            _ => c.of(&a),
        };
        domain.assemble(domain.components.iter().map(part))
    };
    // The proof knows that `tighten` keeps the same words, but not which facts it states them by.
    // So a component that cannot hold every fact must be given those that it had.
    let mut reduced = back(solver, &known);
    let x = Value::variable("#x", &domain.concrete, Reading::Machine);
    let comes_back = (facts.is_empty(&known).not()).and(&domain.contains(&reduced, &x));
    let is_held = facts.holds(&known, x.term());
    if domain.is_product()
        && !check_words(solver, &comes_back, &is_held, Effort::Normal).is_proved()
    {
        known = facts.meet(&known, &stated);
        reduced = back(solver, &known);
    }
    let nothing = domain.bottom.clone().unwrap_or(a.clone());
    draft.return_if(facts.is_empty(&known), nothing);
    let reduce = draft.finish(reduced);

    domain.is_bottom = inlined(&is_bottom, &routines);
    match &mut domain.components[..] {
        [only] => only.is_bottom = domain.is_bottom.clone(),
        _ => domain.reduce = inlined(&reduce, &routines),
    }
    routines.extend([is_bottom, reduce]);
    Some(routines)
}
