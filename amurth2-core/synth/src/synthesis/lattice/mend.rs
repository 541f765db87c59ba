//! Mends a join or a meet by the order, where the search has left it loose.
//!
//! The search is at a loss with fields in which γ is not monotone, such as the ends of an arc. But
//! the answer is then often an argument, or is made of the arguments' fields, and `leq` tells which.

use std::slice;

use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{Domain, Function, Method, Reading, Term, Type, Value};

use super::order::exactly_disjoint;
use crate::search::bits::choices;

/// The most values of one variant that are made of the arguments' fields.
const MOST_MIXTURES: usize = 16;

/// `found`, with each case in which `leq` knows better. Neither argument is empty.
pub fn mended(
    solver: &mut Solver,
    domain: &Domain,
    method: Method,
    found: Function,
    leq: &Function,
) -> Function {
    let [a, b] = ["a", "b"].map(|name| Value::variable(name, &domain.ty, Reading::Machine));
    let is_member = |value: &Value, name: &str, holds: bool| {
        let x = Value::variable(name, &domain.concrete, Reading::Machine);
        (x.well_formed()).and(&domain.contains(value, &x).equals(&Term::bool(holds)))
    };
    let given = [(&a, "#x"), (&b, "#y")];
    let given = Term::all(given.map(|(v, x)| domain.is_valid(v).and(&is_member(v, x, true))));
    let within = |p: &Value, q: &Value| leq.value(&[p.clone(), q.clone()]).term().clone();
    let is_empty = |v: &Value| domain.is_bottom.value(slice::from_ref(v)).term().clone();
    let plain = found.value(&[a.clone(), b.clone()]);

    // Each case is a condition and the answer under it. The last one has the first say.
    let mut cases = Vec::new();
    if method == Method::Meet {
        let is_lower = Term::any([is_empty(&plain), within(&plain, &a), within(&plain, &b)]);
        cases.push((is_lower.not(), a.clone()));
        cases.extend(exactly_disjoint(domain, [&a, &b]).zip(domain.bottom.clone()));
    } else {
        let gave_up = within(&domain.top(), &plain);
        for value in mixtures(&domain.ty, [&a, &b]) {
            let is_inhabited = domain.is_valid(&value).and(&is_empty(&value).not());
            let holds_both = within(&a, &value).and(&within(&b, &value));
            cases.push((
                Term::all([gave_up.clone(), is_inhabited, holds_both]),
                value,
            ));
        }
    }
    for (lesser, greater) in [(&a, &b), (&b, &a)] {
        let best = if method == Method::Meet {
            lesser
        } else {
            greater
        };
        cases.push((within(lesser, greater), best.clone()));
    }

    let (mut kept, mut open) = (Vec::new(), given);
    for (condition, better) in cases.into_iter().rev() {
        let gains = is_member(&plain, "#z", true).and(&is_member(&better, "#z", false));
        let matters = Term::all([open.clone(), condition.clone(), gains]);
        if let Answer::Sat(_) = solver.decide(&matters, Effort::Glance) {
            open = open.and(&condition.not());
            kept.push((condition, better));
        }
    }
    if kept.is_empty() {
        return found;
    }
    let choose = |rest, (condition, better): &(Term, Value)| Value::ite(condition, better, &rest);
    Function::total(vec![a, b], kept.iter().rev().fold(plain, choose))
}

/// Values with several fields, each of them a field of the first argument or of the second.
fn mixtures(ty: &Type, [a, b]: [&Value; 2]) -> Vec<Value> {
    let Type::Adt(adt) = ty else {
        return Vec::new();
    };
    let mut values = Vec::new();
    for variant in (0..adt.variants.len()).filter(|&variant| ty.fields(variant).len() > 1) {
        let sources = |(index, (field, _)): (usize, &(&Type, _))| {
            // A variant with one field of this type may stand in for it, as a point does for an end.
            Vec::from_iter([a, b].map(|side| {
                (0..adt.variants.len()).fold(
                    side.fields(variant).swap_remove(index),
                    |own, other| match &side.fields(other)[..] {
                        [only] if only.ty == **field => {
                            Value::ite(&side.is_variant(other), only, &own)
                        }
                        _ => own,
                    },
                )
            }))
        };
        let lists = Vec::from_iter(ty.fields(variant).iter().enumerate().map(sources));
        if lists.len() <= MOST_MIXTURES.ilog2() as usize {
            let each = choices(&lists).into_iter();
            values.extend(each.map(|fields| Value::construct(ty, variant, &fields)));
        }
    }
    values
}
