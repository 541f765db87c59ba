//! The rest of a lattice's entry: `constant`, `join`, `meet`, `leq` and `widen`.
//!
//! [`complete`] adds them to the functions that every domain has. Code that writes them in another
//! way needs [`with_given`], [`check_given`] and [`require_exact`].

mod body;
mod component;
mod derive;
mod given;
#[cfg(test)]
mod tests;
mod widen;

pub use self::given::{check_given, with_given};

use std::collections::BTreeMap;
use std::slice;

use amurth2_check::entry::Text;
use amurth2_check::entry::lattice::{check, prove_method, read};
use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Domain, Function, Lattice, Method, Reading, Refusal, Routine, Value};

use self::component::Methods;
use self::derive::Deriver;
use super::text::read_back;
use crate::synthesis;

/// Adds the methods to `routines`, which define `is_bottom` and, for a product, `reduce`.
pub fn complete(
    solver: &mut Solver,
    domain: &Domain,
    lattice: &Lattice,
    routines: &mut Vec<Routine>,
) -> Result<(), Refusal> {
    let mut deriver = Deriver::new(domain)?;
    for method in Method::ALL {
        let given = lattice.methods.get(&method);
        if given.is_none()
            && let Some(routine) = deriver.on_facts(method, routines)
            && let Ok(proved) = first_proved(solver, domain, method, routines, vec![routine])
        {
            routines.push(proved);
            continue;
        }
        let candidates = match given {
            Some(given) => given_routines(solver, domain, method, given)?,
            None => deriver.candidates(solver, method)?,
        };
        let proved = first_proved(solver, domain, method, routines, candidates);
        let key = given.map(|_| method.name());
        routines.push(proved.map_err(|refusal| Refusal { key, ..refusal })?);
    }
    Ok(())
}

/// The ways to emit a key, once it is proved as it was written.
pub fn given_routines(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    given: &Function,
) -> Result<Vec<Routine>, Refusal> {
    check_given(solver, domain, method, given)?;
    Ok(given::routines(domain, method, given))
}

/// The ways to widen, the tightest first. With `has_own_reduce`, a component has a σ too.
pub fn widenings(domain: &Domain, has_own_reduce: bool) -> Vec<Routine> {
    widen::candidates(
        domain,
        synthesis::bits::Pair::new(domain).as_ref(),
        has_own_reduce,
    )
}

/// `code`, and after it the first of `candidates` that is proved there.
pub fn with_first_proved(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    code: &str,
    candidates: Vec<Routine>,
) -> Result<String, Refusal> {
    let mut outcome = Err(Refusal::new(format!("found no `{}`", method.name())));
    for routine in candidates {
        outcome = super::text::code(vec![routine], &domain.types()).and_then(|added| {
            let text = Text::read(&format!("{code}\n{added}"), &domain.types())?;
            prove_method(solver, domain, method, &text).map(|()| text.code().into())
        });
        if outcome.is_ok() {
            break;
        }
    }
    outcome
}

/// Those of the `wanted` methods that are found for one component. In place of `widen` it gives the
/// step from a value, and its join with the next, to their widening.
pub fn of_component(domain: &Domain, wanted: &[Method]) -> BTreeMap<Method, Function> {
    let (solver, mut methods) = (&mut Solver::new(1.0), Methods::new(domain.clone()));
    let found = wanted.iter().filter_map(|&method| {
        if method == Method::Widen {
            return Some((method, widen::release(domain)));
        }
        let Function { params, body } = methods.sealed(solver, method).ok()?;
        let value = methods.total(method, &params, &body.value);
        Some((method, Function::total(params, value)))
    });
    found.collect()
}

/// The first of `candidates` whose text is proved, when it follows `callees`.
fn first_proved(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    callees: &[Routine],
    candidates: Vec<Routine>,
) -> Result<Routine, Refusal> {
    let mut refusal = Refusal::new(format!(
        "could not prove `{}`: the solver gave up",
        method.name()
    ));
    for routine in candidates {
        let listing = [callees, slice::from_ref(&routine)].concat();
        match print(listing, domain).and_then(|text| prove_method(solver, domain, method, &text)) {
            Ok(()) => return Ok(routine),
            Err(reason) => refusal = reason,
        }
    }
    Err(refusal)
}

fn print(routines: Vec<Routine>, domain: &Domain) -> Result<Text, Refusal> {
    read_back(routines, &domain.types())
}

/// Refuses a component whose derived `is_bottom` or `leq` is shown not to be exact.
pub fn require_exact(domain: &Domain, lattice: &Lattice, code: &str) -> Result<(), Refusal> {
    // A hand-written `is_bottom` need only be sound, and `leq` rests on it.
    if domain.is_product() || lattice.is_bottom.is_some() {
        return Ok(());
    }
    // Lengths are ordered as numbers are, even past the longest string.
    if let Some(shadow) = synthesis::strings::Shadow::of(&domain.components[0]) {
        return require_exact(&shadow.domain, lattice, code);
    }
    // Facts are compared exactly, so a long search for a counterexample is in vain.
    if synthesis::bits::Pair::new(domain).is_some() {
        return Ok(());
    }
    let (solver, text) = (&mut Solver::new(1.0), &Text::read(code, &domain.types())?);
    // The floor's tests are exact as far as its rules reach, and no solver can be asked about them.
    if text.is_on_floor("is_bottom") || text.is_on_floor("leq") {
        return Ok(());
    }
    let (reading, truth) = (reading(solver, domain), Method::Leq.result(domain));
    let is_bottom = text.function("is_bottom", slice::from_ref(&domain.ty), &truth)?;
    let mut tests = vec![("is_bottom", "…", is_bottom)];
    if !lattice.methods.contains_key(&Method::Leq) {
        tests.push(("leq", "|other: &Self| …", read(domain, Method::Leq, text)?));
    }
    for (name, form, test) in tests {
        if let Verdict::Refuted(args) =
            prover::check_exact(solver, domain, &test.idealized(), reading)
        {
            let args = Vec::from_iter(args.iter().map(Value::to_string)).join(" and ");
            let message = format!(
                "found no exact `{name}` for `{:#}`: the best one is wrongly false of {args}; \
                 write it as the key `{name} = {form}`",
                domain.ty
            );
            return Err(Refusal::at("lattice", message));
        }
    }
    Ok(())
}

/// The reading in which the methods are as tight as they can be.
pub fn reading(solver: &mut Solver, domain: &Domain) -> Reading {
    prover::reading(solver, &synthesis::lattice::meet(&domain.clone().into()))
}
