//! The entry of a domain: `top`, `bottom`, `is_bottom` and, for a product, `reduce`.

use std::slice;

use amurth2_check::entry::{Basic, are_equal};
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Declaration, Domain, Function, Reading, Refusal, Routine, Type, Value};

use super::lattice;
use super::seal::Rounding;
use super::text::{code, read_back, routine};

/// The code for `domain`, which was found for `declaration`. `layers` are its `is_bottom` and its
/// `reduce`, if they are already written.
pub fn entry(
    solver: &mut Solver,
    declaration: &Declaration,
    mut domain: Domain,
    layers: Option<Vec<Routine>>,
) -> Result<String, Refusal> {
    if let Some(keys) = declaration.lattice() {
        domain = lattice::with_given(solver, domain, keys)?;
    }

    let mut routines = match layers {
        Some(layers) => [constants(&domain), layers].concat(),
        None => basics(solver, declaration, &domain)?,
    };

    let Some(keys) = declaration.lattice() else {
        return code(routines, &domain.types());
    };
    lattice::complete(solver, &domain, keys, &mut routines)?;
    let code = code(routines, &domain.types())?;
    lattice::require_exact(&domain, keys, &code)?;
    Ok(code)
}

fn constants(domain: &Domain) -> Vec<Routine> {
    let bottom = (domain.bottom.clone()).map(|bottom| routine("bottom", None, bottom));
    Vec::from_iter(
        [routine("top", None, domain.top())]
            .into_iter()
            .chain(bottom),
    )
}

/// The functions that every domain has.
pub fn basics(
    solver: &mut Solver,
    declaration: &Declaration,
    domain: &Domain,
) -> Result<Vec<Routine>, Refusal> {
    let a = Value::variable("a", &domain.ty, Reading::Machine);
    let exact = domain.is_bottom.value(slice::from_ref(&a));
    let is_bottom = first_proved(solver, domain, Basic::IsBottom, &a, vec![exact]);
    let never = |_| routine("is_bottom", Some(&a), Value::zero(&Type::Bool));
    let mut routines = constants(domain);
    routines.push(is_bottom.unwrap_or_else(never));

    if let Declaration::Product { reduce: key, .. } = declaration {
        // σ only tightens, so a field that does not fit is best left as it was.
        let exact = domain.reduce.value(slice::from_ref(&a));
        let sealed = [Rounding::Field, Rounding::Whole].map(|rounding| rounding.apply(&exact, &a));
        routines.push(
            match first_proved(solver, domain, Basic::Reduce, &a, sealed.into()) {
                Ok(reduce) => reduce,
                Err(refusal) if key.is_some() => {
                    return Err(Refusal::at("reduce", refusal.message));
                }
                Err(_) => routine("reduce", Some(&a), a.clone()),
            },
        );
    }

    Ok(routines)
}

/// The first of `bodies`, over the parameter `a`, whose text is proved.
fn first_proved(
    solver: &mut Solver,
    domain: &Domain,
    basic: Basic,
    a: &Value,
    bodies: Vec<Value>,
) -> Result<Routine, Refusal> {
    let mut refusal = Refusal::new(format!("found no `{}`", basic.name()));
    for body in bodies {
        let routine = routine(basic.name(), Some(a), body);
        let proof =
            read_back(vec![routine.clone()], slice::from_ref(&domain.ty)).and_then(|text| {
                basic.prove(solver, domain, &text)?;
                prove_idealized(solver, domain, basic, basic.read(domain, &text)?)
            });
        match proof {
            Ok(()) => return Ok(routine),
            Err(reason) => refusal = reason,
        }
    }
    Err(refusal)
}

/// Operations read this text over mathematical integers, so what synthesis proved there must
/// carry over to it.
fn prove_idealized(
    solver: &mut Solver,
    domain: &Domain,
    basic: Basic,
    function: &Function,
) -> Result<(), Refusal> {
    let reading = Reading::Mathematical;
    let a = Value::variable("a", &domain.ty, reading);
    let found = match basic {
        Basic::IsBottom => &domain.is_bottom,
        Basic::Reduce => &domain.reduce,
    };
    let [found, read] = [found, function].map(|f| f.value(slice::from_ref(&a)));
    if !domain.is_built_on_bound()
        || are_equal(solver, reading, &domain.is_valid(&a), [&found, &read])
    {
        return Ok(());
    }
    basic.check(solver, domain, &function.idealized(), reading)
}
