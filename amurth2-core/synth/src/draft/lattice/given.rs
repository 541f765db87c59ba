//! The parts of a lattice that were written as keys.

use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Domain, Function, Lattice, Method, Refusal, Routine};

use super::body::Body;
use super::{check, reading};
use crate::draft::seal::{Guard, Rounding, Seal};

/// `domain` with the keys `bottom` and `is_bottom`, once they are proved. It must have a bottom.
pub fn with_given(
    solver: &mut Solver,
    mut domain: Domain,
    lattice: &Lattice,
) -> Result<Domain, Refusal> {
    if let Some(bottom) = &lattice.bottom {
        domain.bottom = Some(prover::checked_bottom(solver, &domain, bottom)?);
    }
    if domain.bottom.is_none() {
        let message = format!(
            "`lattice` needs a bottom, and none was found for `{:#}`: a valid value that holds no \
             `{:#}`; add one, such as a `Bottom` variant, or name it with `bottom = ...`",
            domain.ty, domain.concrete
        );
        return Err(Refusal::at("lattice", message));
    }
    let Some(given) = &lattice.is_bottom else {
        return Ok(domain);
    };
    let reading = reading(solver, &domain);
    let complaint = match prover::check_is_bottom(solver, &domain, given, reading, Effort::Final) {
        Verdict::Proved => {
            domain.is_bottom = Function::total(given.params.clone(), given.body.value.clone());
            return Ok(domain);
        }
        Verdict::Refuted(unsound) => unsound.message_for_key("is_bottom"),
        Verdict::Unknown => "could not prove `is_bottom`: the solver gave up".into(),
    };
    Err(Refusal::at("is_bottom", complaint))
}

/// Proves a key as it was written. Its arithmetic is emitted exact, so it may pass `i64`.
pub fn check_given(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    given: &Function,
) -> Result<(), Refusal> {
    let reading = reading(solver, domain);
    check(solver, domain, method, given, reading)
        .map_err(|refusal| Refusal::at(method.name(), refusal.message))
}

/// The ways to round a key's result to fit its type, the lightest first.
pub fn routines(domain: &Domain, method: Method, given: &Function) -> Vec<Routine> {
    let body = Body::new(domain, method);
    let exact = given.value(&body.params());
    if method == Method::Leq {
        return vec![body.finish(exact)];
    }
    let seals = [
        Seal::LIGHTEST,
        Seal::Rounded(Rounding::Whole, None),
        Seal::Rounded(Rounding::Whole, Some(Guard::Top)),
    ];
    let sealed = |seal: Seal| {
        let components = (domain.components.iter()).map(|c| seal.apply(c, &c.of(&exact)));
        body.clone().finish(domain.assemble(components))
    };
    seals.map(sealed).into()
}
