//! Turns a declaration into a component: γ and `valid` are total, and top and bottom are right.

use amurth2_ir::spec::{
    Assignment, Component, Declaration, Domain, Failure, Function, Reading, Refusal, Term, Type,
    Value,
};

use super::extremes::{self, Extreme};
use super::report::table;
use crate::solver::{Answer, Effort, Solver};

/// The component that `declaration` declares. Its `is_bottom` is `false`, which is always sound.
pub fn component(solver: &mut Solver, declaration: &Declaration) -> Result<Component, Refusal> {
    let Declaration::Component {
        ty,
        gamma,
        valid,
        top,
        bottom,
        ..
    } = declaration
    else {
        return Err(Refusal::new("expected a component, found a product"));
    };
    let a = Value::variable("self", ty, Reading::Machine);
    let x = Value::variable("#x", &gamma.params[1].ty, Reading::Machine);
    let draft = Component {
        field: String::new(),
        ty: ty.clone(),
        offset: 0,
        gamma: gamma.clone(),
        valid: valid.clone(),
        top: Value::zero(ty),
        bottom: None,
        is_bottom: Function::total(
            valid.params.clone(),
            Value::scalar(Type::Bool, Term::bool(false)),
        ),
    };
    let failure = valid.call(std::slice::from_ref(&a)).failure;
    is_total(solver, "valid", &a.well_formed(), &failure, &[("self", &a)])?;
    let failure = gamma.call(&[a.clone(), x.clone()]).failure;
    let assumed = draft.is_valid(&a).and(&x.well_formed());
    is_total(
        solver,
        "gamma",
        &assumed,
        &failure,
        &[("self", &a), ("its argument", &x)],
    )?;

    let domain = Domain::unreduced(ty.clone(), vec![draft.clone()]);
    let top = match top {
        Some(key) => checked(solver, &domain, Extreme::Top, key)?,
        None => extremes::find(solver, &domain, Extreme::Top).ok_or_else(|| {
            Refusal::new(format!(
                "found no top for `{ty:#}`: a valid value whose `gamma` holds every `{:#}`; \
                 add one, such as a `Top` variant, or name it with `top = ...`",
                x.ty
            ))
        })?,
    };
    let draft = Component { top, ..draft };
    let domain = Domain::unreduced(ty.clone(), vec![draft.clone()]);
    let bottom = match bottom {
        Some(key) => Some(checked(solver, &domain, Extreme::Bottom, key)?),
        None => extremes::find(solver, &domain, Extreme::Bottom),
    };
    Ok(Component { bottom, ..draft })
}

/// `i64` arithmetic in these keys is read exactly, so its overflow is no fault.
fn is_total(
    solver: &mut Solver,
    key: &'static str,
    assumed: &Term,
    failure: &Failure,
    shown: &[(&str, &Value)],
) -> Result<(), Refusal> {
    let faults = [
        (
            &failure.panics,
            "can panic; guard this case, or rule it out in `valid`",
        ),
        (
            &failure.overflows,
            "can overflow; use wrapping or checked arithmetic, or a wider type",
        ),
    ];
    for (fails, complaint) in faults {
        if let Some(model) = counterexample(solver, key, &assumed.and(fails))? {
            let rows = shown
                .iter()
                .map(|(label, value)| (*label, model.eval_value(value).to_string()));
            return Err(Refusal::at(
                key,
                table(&format!("`{key}` {complaint}"), &rows.collect::<Vec<_>>()),
            ));
        }
    }
    Ok(())
}

/// The value of a product's key `bottom`, once it is proved to be one.
pub fn checked_bottom(
    solver: &mut Solver,
    domain: &Domain,
    given: &Function,
) -> Result<Value, Refusal> {
    checked(solver, domain, Extreme::Bottom, given)
}

/// The value of the key `top` or `bottom`, once it is proved to be one.
fn checked(
    solver: &mut Solver,
    domain: &Domain,
    extreme: Extreme,
    given: &Function,
) -> Result<Value, Refusal> {
    let (key, verb) = match extreme {
        Extreme::Top => ("top", "misses"),
        Extreme::Bottom => ("bottom", "holds"),
    };
    let refuse = |complaint: String| Err(Refusal::at(key, format!("unsound: `{key}` {complaint}")));
    let constants = Assignment::default();
    if constants.holds(&given.body.failure.occurs(Reading::Machine)) {
        return refuse("panics".into());
    }
    let value = constants.eval_value(&given.body.value);
    if !constants.holds(&domain.is_valid(&value)) {
        return refuse(format!("is {value}, which is not valid"));
    }
    let x = Value::variable("#x", &domain.concrete, Reading::Machine);
    let refutes = x
        .well_formed()
        .and(&extreme.agrees(domain, &value, &x).not());
    match counterexample(solver, key, &refutes)? {
        Some(model) => refuse(format!("is {value}, which {verb} {}", model.eval_value(&x))),
        None => Ok(value),
    }
}

fn counterexample(
    solver: &mut Solver,
    key: &'static str,
    formula: &Term,
) -> Result<Option<Assignment>, Refusal> {
    match solver.check(formula, Effort::Final) {
        Answer::Sat(model) => Ok(Some(model)),
        Answer::Unsat => Ok(None),
        Answer::Unknown => Err(Refusal::at(
            key,
            format!("the solver gave up while checking `{key}`; try a simpler form of it"),
        )),
    }
}

/// The domain as it was declared, with no σ.
pub fn declared(solver: &mut Solver, declaration: &Declaration) -> Result<Domain, Refusal> {
    Ok(match declaration {
        Declaration::Product { ty, components, .. } => {
            Domain::unreduced(ty.clone(), components.clone())
        }
        Declaration::Component { ty, .. } => {
            Domain::unreduced(ty.clone(), vec![component(solver, declaration)?])
        }
    })
}
