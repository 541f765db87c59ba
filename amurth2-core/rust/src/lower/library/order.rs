//! `PartialEq`, `Ord` and `Clone`, as `std` and `#[derive]` implement them.
//!
//! A tag comes before its fields and an unused field is zero, so the derived order is the
//! lexicographic order of the leaves.

use amurth2_ir::spec::{Op, Sort, Term, Value};
use proc_macro2::Span;
use syn::{Error, Result};

use super::{Builtin, Call, Lookup, Operator, optional};
use crate::lower::program::Program;
use crate::lower::run::Machine;
use crate::lower::ty::{Former, Ty};

/// Refuses a type that may implement `name` by hand, with any meaning.
pub fn require_derived(program: &Program, ty: &Ty, name: &str, span: Span) -> Result<()> {
    let refuse = |advice: &str| {
        Err(Error::new(
            span,
            format!(
                "`{name}` of `{}` is not understood; {advice}",
                program.show(ty)
            ),
        ))
    };
    match ty {
        Ty::Of(Former::Named(id), _) => {
            let definition = program.definition(*id)?;
            if !definition.derives.iter().any(|derived| derived == name) {
                return refuse(&format!(
                    "write `#[derive({name})]` on it, below `#[reduced_transformer(...)]`"
                ));
            }
            let in_order = definition
                .variants
                .is_sorted_by(|a, b| a.discriminant.is_some() && a.discriminant < b.discriminant);
            if name.ends_with("Ord") && !in_order {
                return refuse("give its variants increasing literal discriminants, or none");
            }
            for variant in 0..definition.variants.len() {
                for (_, field) in program.fields(ty, variant)? {
                    require_derived(program, &field, name, span)?;
                }
            }
            Ok(())
        }
        Ty::Str if name.ends_with("Ord") => refuse("compare strings with `==` or `is_match!`"),
        Ty::Of(Former::Result, _) if name != "Clone" => refuse("add `.ok()`"),
        _ => ty
            .parts()
            .iter()
            .try_for_each(|part| require_derived(program, part, name, span)),
    }
}

fn require(machine: &Machine, call: &Call, name: &str) -> Result<()> {
    require_derived(machine.program, &call.receiver, name, call.span)
}

pub fn comparison(operator: Operator, ty: &Ty) -> Builtin {
    let name = if matches!(operator, Operator::Eq | Operator::Ne) {
        "PartialEq"
    } else {
        "PartialOrd"
    };
    Builtin::new(
        &[ty.clone(), ty.clone()],
        &Ty::Bool,
        move |machine, call| {
            require(machine, call, name)?;
            Ok(vec![compare(
                operator,
                &call.values[0].leaves,
                &call.values[1].leaves,
            )])
        },
    )
}

pub fn compare(operator: Operator, a: &[Term], b: &[Term]) -> Term {
    let equal = || Term::all(a.iter().zip(b).map(|(a, b)| a.equals(b)));
    match operator {
        Operator::Lt => precedes(a, b, false),
        Operator::Le => precedes(a, b, true),
        Operator::Gt => precedes(b, a, false),
        Operator::Ge => precedes(b, a, true),
        Operator::Ne => equal().not(),
        _ => equal(),
    }
}

fn precedes(a: &[Term], b: &[Term], or_equals: bool) -> Term {
    let less = |a: &Term, b: &Term| {
        if a.sort() == Sort::Bool {
            a.not().and(b)
        } else {
            a.lt(b)
        }
    };
    a.iter()
        .zip(b)
        .rev()
        .fold(Term::bool(or_equals), |rest, (a, b)| match rest.as_bool() {
            Some(true) => less(b, a).not(),
            _ => less(a, b).or(&a.equals(b).and(&rest)),
        })
}

/// `op` is `Min` or `Max`.
pub fn extremum(op: &Op, a: &Value, b: &Value) -> Value {
    match (&a.leaves[..], &b.leaves[..]) {
        ([x], [y]) if x.sort() != Sort::Bool => a.with_leaves(vec![x.binary(op.clone(), y)]),
        (x, y) if *op == Op::Min => Value::ite(&precedes(x, y, true), a, b),
        (x, y) => Value::ite(&precedes(x, y, true), b, a),
    }
}

fn ordering(call: &Call) -> Term {
    let (a, b) = (&call.values[0], &call.values[1]);
    precedes(&a.leaves, &b.leaves, false).ite(
        &Term::int(-1),
        &a.equals(b).ite(&Term::int(0), &Term::int(1)),
    )
}

pub fn method(name: &str, ty: &Ty, lookup: &Lookup) -> Option<Builtin> {
    let is_sequence = matches!(ty, Ty::Of(Former::Iterator | Former::Range, _));
    if matches!(name, "clone" | "to_owned")
        && !matches!(ty, Ty::Of(Former::Iterator | Former::Closure, _))
    {
        return Some(Builtin::new(
            std::slice::from_ref(ty),
            ty,
            |machine, call| {
                require(machine, call, "Clone")?;
                Ok(call.terms())
            },
        ));
    }
    if is_sequence {
        return None;
    }
    let params = vec![ty.clone(); lookup.operands.len()];
    let ordered = |result: &Ty, leaves: fn(&mut Machine, &Call) -> Vec<Term>| {
        Builtin::new(&params, result, move |machine, call| {
            require(machine, call, "Ord")?;
            require(machine, call, "PartialOrd")?;
            Ok(leaves(machine, call))
        })
    };
    Some(match (name, params.len()) {
        ("min", 2) => ordered(ty, |_, call| {
            extremum(&Op::Min, &call.values[0], &call.values[1]).leaves
        }),
        ("max", 2) => ordered(ty, |_, call| {
            extremum(&Op::Max, &call.values[0], &call.values[1]).leaves
        }),
        ("clamp", 3) => ordered(ty, |machine, call| {
            let (least, greatest) = (&call.values[1], &call.values[2]);
            machine.panic_if(&precedes(&greatest.leaves, &least.leaves, false));
            extremum(
                &Op::Min,
                &extremum(&Op::Max, &call.values[0], least),
                greatest,
            )
            .leaves
        }),
        ("cmp", 2) => ordered(&Ty::Ordering, |_, call| vec![ordering(call)]),
        ("partial_cmp", 2) => ordered(&Ty::Ordering.optional(), |_, call| {
            optional(&Term::bool(true), &[ordering(call)])
        }),
        _ => return None,
    })
}

/// An `Ordering` is -1, 0 or 1.
pub fn of_ordering(name: &str) -> Option<Builtin> {
    let this = Ty::Ordering;
    let operator = match name {
        "reverse" => {
            return Some(Builtin::pure(&[Ty::Ordering], &this, |x| {
                x[0].unary(Op::Neg)
            }));
        }
        "then" => {
            return Some(Builtin::pure(&[Ty::Ordering, Ty::Ordering], &this, |x| {
                x[0].equals(&Term::int(0)).ite(&x[1], &x[0])
            }));
        }
        "then_with" => {
            return Some(Builtin::new(
                &[Ty::Ordering, Ty::closure(&[], &this)],
                &this,
                |machine, call| {
                    let first = &call.values[0];
                    let next = |machine: &mut Machine| machine.invoke(&call.callbacks[0], &[]);
                    Ok(machine
                        .branch(&first.term().equals(&Term::int(0)), next, |_| {
                            Ok(first.clone())
                        })?
                        .leaves)
                },
            ));
        }
        "is_eq" => Operator::Eq,
        "is_ne" => Operator::Ne,
        "is_lt" => Operator::Lt,
        "is_le" => Operator::Le,
        "is_gt" => Operator::Gt,
        "is_ge" => Operator::Ge,
        _ => return None,
    };
    Some(Builtin::pure(&[this], &Ty::Bool, move |x| {
        compare(operator, x, &[Term::int(0)])
    }))
}
