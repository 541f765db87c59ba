//! The lists of emitted code: arrays of `Option`s, whose items are the `Some`s. Each method here is
//! the meaning of one in `amurth2::__private::Few`.

use amurth2_ir::spec::{Term, Type, Value};

use super::{Builtin, Call, Lookup, optional};
use crate::lower::run::{Flow, Machine, payload};
use crate::lower::ty::{Former, Ty};

pub fn method(name: &str, this: &Ty, lookup: &mut Lookup) -> Option<Builtin> {
    let mut list = || {
        let item = lookup.fresh();
        (
            Ty::Of(Former::Array, vec![item.optional(), lookup.fresh()]),
            item,
        )
    };
    let (mut lists, mut items) = (Vec::new(), Vec::new());
    let count = match name {
        "each" | "any" | "all" | "distinct" | "chain" => 1,
        "pairs" => 2,
        "triples" => 3,
        _ => return None,
    };
    for _ in 0..count {
        let (list, item) = list();
        lists.push(list);
        items.push(item);
    }
    let (results, result) = list();
    let taking = |result: &Ty| [&lists[..], &[Ty::closure(&items, result)]].concat();
    Some(match name {
        "any" | "all" => {
            let wanted = Term::bool(name == "any");
            Builtin::new(&taking(&Ty::Bool), &Ty::Bool, move |machine, call| {
                let mut found = Term::bool(false);
                for slot in call.values[0].fields(0) {
                    let otherwise = Value::scalar(Type::Bool, wanted.not());
                    let verdict = on_items(machine, call, &[slot], otherwise)?;
                    found = found.or(&verdict.term().equals(&wanted));
                }
                Ok(vec![found.equals(&wanted)])
            })
        }
        "chain" => {
            let [rest, both] = [(); 2].map(|()| like(this, lookup));
            Builtin::new(&[this.clone(), rest], &both, |_, call| {
                let mut leaves = Value::zero(&call.result).leaves;
                (leaves.iter_mut().zip(call.terms())).for_each(|(leaf, given)| *leaf = given);
                Ok(leaves)
            })
        }
        "distinct" => {
            let fewer = like(this, lookup);
            Builtin::new(&lists, &fewer.optional(), |_, call| Ok(distinct(call)))
        }
        _ => Builtin::new(&taking(&result.optional()), &results, combinations),
    })
}

/// A list of the same items, of any length.
fn like(list: &Ty, lookup: &mut Lookup) -> Ty {
    Ty::Of(Former::Array, vec![list.parts()[0].clone(), lookup.fresh()])
}

/// The callback on the items in `slots`, if each has one.
fn on_items(machine: &mut Machine, call: &Call, slots: &[Value], otherwise: Value) -> Flow<Value> {
    let items: Vec<_> = slots.iter().flat_map(|slot| payload(slot, 1)).collect();
    machine.branch(
        &Term::all(slots.iter().map(|slot| slot.is_variant(1))),
        |machine| machine.invoke(&call.callbacks[0], &items),
        |_| Ok(otherwise),
    )
}

/// One result for each choice of a slot from each list, the last list varying fastest. The result
/// is cut or padded to its own length.
fn combinations(machine: &mut Machine, call: &Call) -> Flow<Vec<Term>> {
    let mut choices = vec![Vec::new()];
    for list in &call.values {
        let extend = |choice: Vec<Value>| {
            (list.fields(0).into_iter()).map(move |slot| [&choice[..], &[slot]].concat())
        };
        choices = choices.into_iter().flat_map(extend).collect();
    }
    let mut leaves = Vec::new();
    for (index, (ty, _)) in call.result.fields(0).into_iter().enumerate() {
        leaves.extend(match choices.get(index) {
            Some(slots) => on_items(machine, call, slots, Value::zero(ty))?.leaves,
            None => Value::zero(ty).leaves,
        });
    }
    Ok(leaves)
}

/// Takes the first item that is left and strikes out its equals, once for each place there is.
fn distinct(call: &Call) -> Vec<Term> {
    let slots = call.values[0].fields(0);
    let items: Vec<_> = slots.iter().flat_map(|slot| payload(slot, 1)).collect();
    let mut left: Vec<_> = slots.iter().map(|slot| slot.is_variant(1)).collect();
    let places = (call.result.option_inner()).map_or(Vec::new(), |list| list.fields(0));
    let mut leaves = Vec::new();
    for (ty, _) in places {
        let candidates = left.iter().zip(&items).rev();
        let first = candidates.fold(Value::zero(ty), |later, (is_left, item)| {
            Value::ite(
                is_left,
                &Value::construct(ty, 1, std::slice::from_ref(item)),
                &later,
            )
        });
        let taken = payload(&first, 1).remove(0);
        for (is_left, item) in left.iter_mut().zip(&items) {
            *is_left = is_left.and(&item.equals(&taken).not());
        }
        leaves.extend(first.leaves);
    }
    optional(&Term::any(left).not(), &leaves)
}
