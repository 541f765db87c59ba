//! The methods of `Option`, of the `Result` of a conversion, and of `bool`.

use amurth2_ir::spec::{Term, Type, Value};
use syn::Error;

use super::{Builtin, Call, Lookup, optional};
use crate::lower::run::{Flow, Machine, payload};
use crate::lower::ty::{Former, Ty};

/// What a method does with the value in a `Some`.
type Present = fn(&mut Machine, &Call, Value) -> Flow<Value>;
/// What it does with `None`.
type Absent = fn(&mut Machine, &Call) -> Flow<Value>;

const KEEP: Present = |_, _, value| Ok(value);
const REWRAP: Present = |_, call, value| Ok(some(call, &value.leaves));
const CALL: Present =
    |machine, call, value| machine.invoke(&call.callbacks[call.callbacks.len() - 1], &[value]);
/// `None`, or `false`.
const ZERO: Absent = |_, call| Ok(Value::zero(&call.result));
const TRUE: Absent = |_, _| Ok(Value::scalar(Type::Bool, Term::bool(true)));
const ARGUMENT: Absent = |_, call| Ok(call.values[1].clone());
const COMPUTE: Absent = |machine, call| machine.invoke(&call.callbacks[0], &[]);

fn some(call: &Call, leaves: &[Term]) -> Value {
    Value {
        ty: call.result.clone(),
        leaves: optional(&Term::bool(true), leaves),
    }
}

pub fn method(name: &str, former: Former, inner: &Ty, lookup: &mut Lookup) -> Option<Builtin> {
    let (this, other) = (inner.inside(former), lookup.fresh());
    let of_inner = |result: &Ty| Ty::closure(std::slice::from_ref(inner), result);
    let lazy = |result: &Ty| Ty::closure(&[], result);
    let by_cases = |params: &[Ty], result: &Ty, present: Present, absent: Absent| {
        Builtin::new(
            &[std::slice::from_ref(&this), params].concat(),
            result,
            move |machine, call| {
                let option = &call.values[0];
                let present =
                    |machine: &mut Machine| present(machine, call, payload(option, 1).remove(0));
                Ok(machine
                    .branch(&option.is_variant(1), present, |machine| {
                        absent(machine, call)
                    })?
                    .leaves)
            },
        )
    };
    Some(match (name, former) {
        ("is_some", Former::Option) | ("is_ok", Former::Result) => {
            by_cases(&[], &Ty::Bool, |machine, call, _| TRUE(machine, call), ZERO)
        }
        ("is_none", Former::Option) | ("is_err", Former::Result) => {
            by_cases(&[], &Ty::Bool, |machine, call, _| ZERO(machine, call), TRUE)
        }
        ("is_some_and", Former::Option) | ("is_ok_and", Former::Result) => {
            by_cases(&[of_inner(&Ty::Bool)], &Ty::Bool, CALL, ZERO)
        }
        ("ok", Former::Result) => Builtin::identity(&this, &inner.optional()),
        ("as_deref" | "cloned", _) if *inner == Ty::Str => Builtin::identity(&this, &this),
        ("as_ref" | "copied", _) => Builtin::identity(&this, &this),
        ("unwrap", _) => by_cases(&[], inner, KEEP, |machine, _| machine.panic()),
        ("unwrap_or", _) => by_cases(std::slice::from_ref(inner), inner, KEEP, ARGUMENT),
        ("unwrap_or_default", _) => by_cases(&[], inner, KEEP, default),
        ("map", _) => by_cases(
            &[of_inner(&other)],
            &other.inside(former),
            |machine, call, value| Ok(some(call, &CALL(machine, call, value)?.leaves)),
            ZERO,
        ),
        ("map_or", _) => by_cases(&[other.clone(), of_inner(&other)], &other, CALL, ARGUMENT),
        (_, Former::Result) => return None,
        ("is_none_or", _) => by_cases(&[of_inner(&Ty::Bool)], &Ty::Bool, CALL, TRUE),
        ("unwrap_or_else", _) => by_cases(&[lazy(inner)], inner, KEEP, COMPUTE),
        ("map_or_else", _) => by_cases(&[lazy(&other), of_inner(&other)], &other, CALL, COMPUTE),
        ("and_then", _) => by_cases(
            &[of_inner(&other.optional())],
            &other.optional(),
            CALL,
            ZERO,
        ),
        ("and", _) => by_cases(
            &[other.optional()],
            &other.optional(),
            |machine, call, _| ARGUMENT(machine, call),
            ZERO,
        ),
        ("or", _) => by_cases(std::slice::from_ref(&this), &this, REWRAP, ARGUMENT),
        ("or_else", _) => by_cases(&[lazy(&this)], &this, REWRAP, COMPUTE),
        ("xor", _) => {
            let alone: Present = |_, call, value| {
                Ok(call.values[0]
                    .with_leaves(optional(&call.values[1].is_variant(1).not(), &value.leaves)))
            };
            by_cases(std::slice::from_ref(&this), &this, alone, ARGUMENT)
        }
        ("filter", _) => {
            let kept: Present = |machine, call, value| {
                let passes = CALL(machine, call, value.clone())?;
                Ok(call.values[0].with_leaves(optional(passes.term(), &value.leaves)))
            };
            by_cases(&[of_inner(&Ty::Bool)], &this, kept, ZERO)
        }
        ("zip", _) => Builtin::new(
            &[this, other.optional()],
            &Ty::tuple([inner.clone(), other]).optional(),
            |_, call| {
                let both = Term::all(call.values.iter().map(|option| option.is_variant(1)));
                let leaves: Vec<_> = call
                    .values
                    .iter()
                    .flat_map(|option| payload(option, 1).remove(0).leaves)
                    .collect();
                Ok(optional(&both, &leaves))
            },
        ),
        ("flatten", _) => Builtin::new(
            &[other.optional().optional()],
            &other.optional(),
            |_, call| Ok(call.values[0].leaves[1..].to_vec()),
        ),
        _ => return None,
    })
}

fn default(_: &mut Machine, call: &Call) -> Flow<Value> {
    match call.receiver.parts() {
        [Ty::Int(_) | Ty::Bool | Ty::Char | Ty::Str | Ty::Of(Former::Option, _)] => {
            Ok(Value::zero(&call.result))
        }
        _ => Err(Error::new(
            call.span,
            "the default of this type is not understood; write `unwrap_or(…)`",
        )
        .into()),
    }
}

pub fn of_bool(name: &str, lookup: &mut Lookup) -> Option<Builtin> {
    let inner = lookup.fresh();
    Some(match name {
        "then_some" => Builtin::new(&[Ty::Bool, inner.clone()], &inner.optional(), |_, call| {
            Ok(optional(call.values[0].term(), &call.values[1].leaves))
        }),
        "then" => Builtin::new(
            &[Ty::Bool, Ty::closure(&[], &inner)],
            &inner.optional(),
            |machine, call| {
                let then = |machine: &mut Machine| Ok(some(call, &COMPUTE(machine, call)?.leaves));
                Ok(machine
                    .branch(call.values[0].term(), then, |machine| ZERO(machine, call))?
                    .leaves)
            },
        ),
        _ => return None,
    })
}
