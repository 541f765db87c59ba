//! Arrays, ranges and their iterators. Every length is a constant.

use amurth2_ir::spec::{IntType, Op, Term, Type, Value};

use super::order::{self, require_derived};
use super::{Builtin, Call, Lookup, Meaning, Operator, optional};
use crate::lower::run::{Flow, Machine, payload};
use crate::lower::tree::Label;
use crate::lower::ty::{Former, Ty};

#[derive(Clone, Copy)]
pub enum Source {
    Array,
    Range,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Adapter {
    Same,
    Rev,
    Map,
    Filter,
    /// Of `Option`s.
    Flatten,
    Enumerate,
    StepBy,
}

pub fn repeat(lookup: &Lookup) -> Builtin {
    Builtin::new(lookup.operands, lookup.result, |_, call| {
        Ok(call
            .result
            .fields(0)
            .iter()
            .flat_map(|_| call.terms())
            .collect())
    })
}

pub fn method(name: &str, former: Former, parts: &[Ty], lookup: &mut Lookup) -> Option<Builtin> {
    let (this, item) = (Ty::Of(former, parts.to_vec()), &parts[0]);
    let source = |source| Builtin {
        params: vec![this.clone()],
        result: item.inside(Former::Iterator),
        meaning: Meaning::Source(source),
    };
    let length = |call: &Call| call.values[0].ty.fields(0).len();
    Some(match (former, name) {
        (Former::Array, "iter" | "into_iter") => source(Source::Array),
        (Former::Array, "len") => Builtin::new(&[this], &Ty::USIZE, move |_, call| {
            Ok(vec![Term::int(length(call))])
        }),
        (Former::Array, "contains") => {
            Builtin::new(&[this, item.clone()], &Ty::Bool, |machine, call| {
                require_derived(machine.program, &call.receiver, "PartialEq", call.span)?;
                Ok(vec![Term::any(
                    call.values[0]
                        .fields(0)
                        .iter()
                        .map(|element| call.values[1].equals(element)),
                )])
            })
        }
        (Former::Array, "map") => {
            let other = lookup.fresh();
            let result = Ty::Of(Former::Array, vec![other.clone(), parts[1].clone()]);
            Builtin::new(
                &[this, Ty::closure(&parts[..1], &other)],
                &result,
                |machine, call| {
                    let mapped = call.values[0]
                        .fields(0)
                        .into_iter()
                        .map(|element| Ok(machine.invoke(&call.callbacks[0], &[element])?.leaves));
                    Ok(mapped.collect::<Flow<Vec<_>>>()?.concat())
                },
            )
        }
        (Former::Array, _) => return None,
        (Former::Range, "into_iter") => source(Source::Range),
        (Former::Range, "contains") => {
            Builtin::new(&[this, item.clone()], &Ty::Bool, |machine, call| {
                require_derived(machine.program, &call.receiver, "PartialOrd", call.span)?;
                Ok(vec![range_contains(
                    &call.values[0].fields(0),
                    &call.values[1].leaves,
                )])
            })
        }
        _ => {
            return adapter(name, &this, item, lookup)
                .or_else(|| consumer(name, &this, item, lookup));
        }
    })
}

fn range_contains(range: &[Value], x: &[Term]) -> Term {
    let (start, end) = (&range[0].leaves[1..], &range[1].leaves[1..]);
    let below = range[2].term().ite(
        &order::compare(Operator::Le, x, end),
        &order::compare(Operator::Lt, x, end),
    );
    range[0]
        .is_variant(1)
        .implies(&order::compare(Operator::Le, start, x))
        .and(&range[1].is_variant(1).implies(&below))
}

fn adapter(name: &str, this: &Ty, item: &Ty, lookup: &mut Lookup) -> Option<Builtin> {
    let of_item = |result: &Ty| Some(Ty::closure(std::slice::from_ref(item), result));
    let (adapter, operand, yields) = match name {
        "into_iter" | "copied" => (Adapter::Same, None, item.clone()),
        "cloned" if !matches!(lookup.table.head(item), Ty::Of(..)) => {
            (Adapter::Same, None, item.clone())
        }
        "rev" => (Adapter::Rev, None, item.clone()),
        "filter" => (Adapter::Filter, of_item(&Ty::Bool), item.clone()),
        "enumerate" => (
            Adapter::Enumerate,
            None,
            Ty::tuple([Ty::USIZE, item.clone()]),
        ),
        "flatten" => match lookup.table.head(item) {
            Ty::Of(Former::Option, inner) => (Adapter::Flatten, None, inner[0].clone()),
            _ => return None,
        },
        "step_by" => (Adapter::StepBy, Some(Ty::USIZE), item.clone()),
        "map" => {
            let other = lookup.fresh();
            (Adapter::Map, of_item(&other), other)
        }
        _ => return None,
    };
    let params = [this.clone()].into_iter().chain(operand).collect();
    Some(Builtin {
        params,
        result: yields.inside(Former::Iterator),
        meaning: Meaning::Adapter(adapter),
    })
}

/// A method that uses up an iterator. A range counts as one.
fn consumer(name: &str, this: &Ty, item: &Ty, lookup: &mut Lookup) -> Option<Builtin> {
    let consumes = |operands: &[Ty], result: &Ty, run: fn(&mut Machine, &Call) -> Flow<Value>| {
        let params = [std::slice::from_ref(this), operands].concat();
        Builtin {
            params,
            result: result.clone(),
            meaning: Meaning::Consumer(run),
        }
    };
    let predicate = [Ty::closure(std::slice::from_ref(item), &Ty::Bool)];
    Some(match name {
        "any" => consumes(&predicate, &Ty::Bool, |machine, call| {
            search(machine, call, true, |_| boolean(true), boolean(false))
        }),
        "all" => consumes(&predicate, &Ty::Bool, |machine, call| {
            search(machine, call, false, |_| boolean(false), boolean(true))
        }),
        "find" => consumes(&predicate, &item.optional(), |machine, call| {
            search(
                machine,
                call,
                true,
                |item| Value::construct(&call.result, 1, &[item]),
                Value::zero(&call.result),
            )
        }),
        "min" => consumes(&[], &item.optional(), |machine, call| {
            extremum(machine, call, &Op::Min)
        }),
        "max" => consumes(&[], &item.optional(), |machine, call| {
            extremum(machine, call, &Op::Max)
        }),
        "reduce" => consumes(
            &[Ty::closure(&[item.clone(), item.clone()], item)],
            &item.optional(),
            |machine, call| {
                reduce(machine, call, |machine, best, item| {
                    machine.invoke(&call.callbacks[0], &[best, item])
                })
            },
        ),
        "count" => consumes(&[], &Ty::USIZE, |machine, call| {
            let more = |_: &mut Machine, count: Value, _| {
                Ok(count.with_leaves(vec![count.term().binary(Op::Add, &Term::int(1))]))
            };
            machine.fold(&call.stream, Value::zero(&Type::Int(IntType::USIZE)), more)
        }),
        "sum" => consumes(&[], item, |machine, call| total(machine, call, &Op::Add, 0)),
        "product" => consumes(&[], item, |machine, call| total(machine, call, &Op::Mul, 1)),
        "fold" => {
            let state = lookup.fresh();
            consumes(
                &[
                    state.clone(),
                    Ty::closure(&[state.clone(), item.clone()], &state),
                ],
                &state,
                |machine, call| {
                    machine.fold(
                        &call.stream,
                        call.values[0].clone(),
                        |machine, state, item| machine.invoke(&call.callbacks[0], &[state, item]),
                    )
                },
            )
        }
        _ => return None,
    })
}

fn boolean(b: bool) -> Value {
    Value::scalar(Type::Bool, Term::bool(b))
}

/// Stops at the first item for which the predicate gives `wanted`.
fn search(
    machine: &mut Machine,
    call: &Call,
    wanted: bool,
    found: impl Fn(Value) -> Value,
    otherwise: Value,
) -> Flow<Value> {
    if call.stream.is_stored {
        return Err(syn::Error::new(
            call.span,
            "this would change the range in a variable; write `.clone()` before it",
        )
        .into());
    }
    machine.labelled(Label::Found, |machine| {
        machine.fold(&call.stream, otherwise, |machine, otherwise, item| {
            let verdict = machine.invoke(&call.callbacks[0], std::slice::from_ref(&item))?;
            let stops = verdict.term().equals(&Term::bool(wanted));
            machine.branch(
                &stops,
                |machine| machine.exit(Label::Found, found(item)),
                |_| Ok(otherwise),
            )
        })
    })
}

fn reduce(
    machine: &mut Machine,
    call: &Call,
    combine: impl Fn(&mut Machine, Value, Value) -> Flow<Value>,
) -> Flow<Value> {
    machine.fold(
        &call.stream,
        Value::zero(&call.result),
        |machine, best, item| {
            let combined =
                |machine: &mut Machine| combine(machine, payload(&best, 1).remove(0), item.clone());
            let next = machine.branch(&best.is_variant(1), combined, |_| Ok(item.clone()))?;
            Ok(best.with_leaves(optional(&Term::bool(true), &next.leaves)))
        },
    )
}

fn extremum(machine: &mut Machine, call: &Call, op: &Op) -> Flow<Value> {
    require_derived(machine.program, &call.receiver, "Ord", call.span)?;
    reduce(machine, call, |_, best, item| {
        Ok(order::extremum(op, &best, &item))
    })
}

fn total(machine: &mut Machine, call: &Call, op: &Op, neutral: u8) -> Flow<Value> {
    let [Ty::Int(int)] = *call.receiver.parts() else {
        return Err(
            syn::Error::new(call.span, "this is understood only of integers; use `fold`").into(),
        );
    };
    machine.fold(
        &call.stream,
        Value::scalar(Type::Int(int), Term::int(neutral)),
        |machine, total, item| {
            let next = total.term().binary(op.clone(), item.term());
            machine.overflow_if(int, &next.unary(Op::Fits(int)).not());
            Ok(total.with_leaves(vec![next]))
        },
    )
}
