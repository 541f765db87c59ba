//! The entries that the search for bits writes.
//!
//! They declare a struct of facts, and are proved one function at a time. Only a transformer that
//! is one short formula is sealed and proved like any other.

use amurth2_check::entry::{self, Claim};
use amurth2_check::prover;
use amurth2_check::solver::{Effort, Ration, Solver};
use amurth2_ir::spec::{
    Declaration, Domain, Function, Operation, Outcome, Precision, Problem, Reading, Routine,
};

use crate::draft::{self, text};
use crate::driver::{Candidate, Declined, NoOffer, Proposer};
use crate::synthesis::{Transformer, bits, precision};

pub struct Bits;

impl Proposer for Bits {
    fn operation(&self, solver: &mut Solver, operation: &Operation) -> Result<Candidate, NoOffer> {
        let Some(plan) = bits::plan(solver, operation) else {
            let reason =
                "The search on bits needs domains of known bits and bounds, and no `grammar`.";
            return Err(Declined::new(reason).into());
        };
        let problem = Problem::new(&operation.signature, Reading::Machine);
        precision::Examples::bootstrap(&mut Solver::new(operation.budget), &problem, operation)?;
        if let Some(exact) = plan.exact {
            Ration::earn_reward(1);
            let mut own = Solver::new(operation.budget);
            if let Some(candidate) = flat(&mut own, operation, &problem, exact) {
                *solver = own;
                return Ok(candidate);
            }
        }
        let claim = Claim::NOTHING;
        if !claim.precision().meets(operation.require) {
            let reason = "The search on bits cannot prove the precision that `require` asks for.";
            return Err(Declined::new(reason).into());
        }
        let code = text::code(plan.routines, &operation.signature.types()).map_err(|_| {
            Declined::new("What the search on bits found cannot be written as Rust.")
        })?;
        Ok(Candidate { code, claim })
    }

    fn domain(&self, solver: &mut Solver, declaration: &Declaration) -> Result<String, NoOffer> {
        let Some((domain, layers)) = reduction(solver, declaration) else {
            let reason = "The search on bits needs a product or a lattice of known bits and bounds, \
                          with no `reduce` or `is_bottom` of its own.";
            return Err(Declined::new(reason).into());
        };
        Ok(draft::domain::entry(
            solver,
            declaration,
            domain,
            Some(layers),
        )?)
    }
}

fn flat(
    solver: &mut Solver,
    operation: &Operation,
    problem: &Problem,
    function: Function,
) -> Option<Candidate> {
    let (mut precision, mut evidence) = (Precision::Ideal, Vec::new());
    for (index, component) in problem.output.components.iter().enumerate() {
        let output = Outcome::of(component.of(&function.body.value));
        if !prover::check_soundness(solver, problem, index, &output, Effort::Normal).is_proved() {
            return None;
        }
        match prover::prove_ideal(solver, problem, index, &output.value, Effort::Normal) {
            Ok(ideal) => evidence.push(ideal),
            Err(_) => precision = Precision::Unproved,
        }
    }
    let transformer = Transformer {
        reading: Reading::Machine,
        function,
        precision,
        evidence,
        names: Vec::new(),
    };
    draft::operation::candidate(solver, operation, transformer).ok()
}

/// A domain whose σ and `is_bottom` are left out, and their routines.
fn reduction(solver: &mut Solver, declaration: &Declaration) -> Option<(Domain, Vec<Routine>)> {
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
    let is_refused = matches!(
        entry::check_layered_domain(solver, &domain, &code, None),
        Some(Err(_))
    );
    (!is_refused).then_some((domain, routines))
}
