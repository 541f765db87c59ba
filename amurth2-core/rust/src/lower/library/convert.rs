//! `as`, `From` and `TryFrom`.

use amurth2_ir::spec::{AdtKind, IntType, Op, Range, Term};
use num_bigint::BigInt;
use syn::Result;

use super::{Builtin, Lookup, character, optional};
use crate::lower::advice;
use crate::lower::ty::{Former, Ty};
use crate::lower::wide;

/// The integers that a scalar converts to.
fn range(ty: &Ty) -> Option<Range> {
    let between = |least: i32, greatest: i32| Range {
        least: least.into(),
        greatest: greatest.into(),
    };
    match ty {
        Ty::Int(int) => Some(Range::of_type(*int)),
        Ty::Bool => Some(between(0, 1)),
        Ty::Char => Some(between(0, char::MAX as i32)),
        Ty::Ordering => Some(between(-1, 1)),
        _ => None,
    }
}

/// `from as to`, if `from` is a scalar.
fn to_integer(from: &Ty, to: IntType) -> Option<Builtin> {
    let (widens, is_bool) = (range(from)?.within(to), *from == Ty::Bool);
    Some(Builtin::pure(
        std::slice::from_ref(from),
        &Ty::Int(to),
        move |x| match (is_bool, widens) {
            (true, _) => x[0].ite(&Term::int(1), &Term::int(0)),
            (_, true) => x[0].clone(),
            (_, false) => x[0].unary(Op::Wrap(to)),
        },
    ))
}

pub fn cast(lookup: &Lookup) -> Result<Option<Builtin>> {
    let (from, to) = (lookup.operand(0), lookup.table.resolve(lookup.result));
    let found = match (&from, &to) {
        // A cast does not constrain its operand: a free literal becomes an `i32` first.
        (Ty::Var(_), _) | (_, Ty::Var(_)) => return Ok(None),
        (Ty::Of(Former::Named(id), _), Ty::Int(int)) => {
            discriminants(lookup, *id, *int)?.map(|values| {
                let is_tag = values
                    .iter()
                    .enumerate()
                    .all(|(tag, value)| *value == tag.into());
                Builtin::pure(std::slice::from_ref(&from), &to, move |x| {
                    let cases = values
                        .iter()
                        .map(|value| Term::int(value.clone()))
                        .enumerate()
                        .rev();
                    let chosen = cases.reduce(|(_, rest), (tag, value)| {
                        (tag, x[0].equals(&Term::int(tag)).ite(&value, &rest))
                    });
                    chosen
                        .filter(|_| !is_tag)
                        .map_or_else(|| x[0].clone(), |(_, chosen)| chosen)
                })
            })
        }
        (_, Ty::Int(int)) => to_integer(&from, *int),
        _ if from == to || (from == Ty::U8 && to == Ty::Char) => {
            Some(Builtin::identity(&from, &to))
        }
        _ => None,
    };
    found.map(Some).ok_or_else(|| refusal(lookup, &from, &to))
}

/// The value of each variant as an `int`, if this is an enum with no fields.
fn discriminants(lookup: &Lookup, id: usize, int: IntType) -> Result<Option<Vec<BigInt>>> {
    let definition = lookup.program.definition(id)?;
    let is_plain = definition.kind == AdtKind::Enum
        && definition
            .variants
            .iter()
            .all(|case| case.fields.is_empty());
    let values = definition
        .variants
        .iter()
        .map(|case| Some(int.wrap(case.discriminant.as_ref()?)));
    Ok(values.collect::<Option<_>>().filter(|_| is_plain))
}

pub fn lossless(lookup: &Lookup) -> Result<Option<Builtin>> {
    let (mut from, to) = (lookup.operand(0), lookup.table.resolve(lookup.result));
    if lookup.table.is_literal(&from) {
        // Where one integer type alone converts, rustc picks it.
        from = match &to {
            Ty::Bound if !lookup.program.is_entry => Ty::I64,
            Ty::Char => Ty::U8,
            Ty::Int(int) if int.bits == 8 => to.clone(),
            Ty::Of(Former::Option, inner) => inner[0].clone(),
            _ => return Ok(None),
        };
    }
    let found = match (&from, &to) {
        // It may have a `from` or an `into` of its own, or convert from a reference to itself.
        (Ty::Of(Former::Named(_), _), Ty::Var(_)) => return Ok(None),
        (Ty::Of(Former::Named(_), _), _) => None,
        (Ty::Of(Former::Option, _), Ty::Of(Former::Option, _)) if from != to => None,
        (_, Ty::Of(Former::Option, inner))
            if from != to && (lookup.table.class(&from).is_none() || inner[0] == from) =>
        {
            Some(Builtin::new(inner, &to, |_, call| {
                Ok(optional(&Term::bool(true), &call.terms()))
            }))
        }
        (Ty::Var(_), _) | (_, Ty::Var(_)) => return Ok(None),
        _ if from == to || (from == Ty::U8 && to == Ty::Char) => {
            Some(Builtin::identity(&from, &to))
        }
        (Ty::Char, Ty::Str) => Some(super::text::to_string(&from)),
        (Ty::Int(int), Ty::Bound) if lookup.program.is_entry => Some(wide::from(*int)),
        (&Ty::I64, Ty::Bound) => Some(Builtin::pure(&[Ty::I64], &to, |x| x[0].to_bound())),
        (Ty::Int(_) | Ty::Bool | Ty::Char, Ty::Int(int))
            if range(&from).is_some_and(|range| range.within(*int)) =>
        {
            to_integer(&from, *int)
        }
        _ => None,
    };
    found.map(Some).ok_or_else(|| refusal(lookup, &from, &to))
}

pub fn fallible(lookup: &mut Lookup) -> Result<Option<Builtin>> {
    let to = lookup.fresh();
    let result = to.inside(Former::Result);
    if !lookup.table.unify(lookup.result, &result) {
        return Err(
            lookup.error("this conversion gives a `Result`; add `.ok()` or `.unwrap()`".into())
        );
    }
    let (from, to) = (lookup.operand(0), lookup.table.resolve(&to));
    let fits: Box<dyn Fn(&Term) -> Term> = match (&from, &to) {
        (Ty::Var(_), _) | (_, Ty::Var(_)) => return Ok(None),
        (Ty::Int(_) | Ty::Char, &Ty::Int(int))
            if range(&from).is_some_and(|range| range.within(int)) =>
        {
            Box::new(|_| Term::bool(true))
        }
        (Ty::Int(_) | Ty::Char, &Ty::Int(int)) => Box::new(move |x| x.unary(Op::Fits(int))),
        (&Ty::U32, Ty::Char) => Box::new(character::is_scalar_value),
        _ => return Err(refusal(lookup, &from, &to)),
    };
    Ok(Some(Builtin::new(&[from], &result, move |_, call| {
        Ok(optional(&fits(call.values[0].term()), &call.terms()))
    })))
}

fn refusal(lookup: &Lookup, from: &Ty, to: &Ty) -> syn::Error {
    let advice = match (from, to) {
        (Ty::Bound, _) => "`match` on `Bound::Finite(n)` instead",
        (Ty::Int(_), Ty::Bound) => "write `Bound::Finite(… as i64)`",
        (Ty::Int(_), Ty::Int(_)) => "use `as` or `try_from`",
        _ => advice::for_code_of([from, to]),
    };
    lookup.error(format!(
        "this conversion from `{}` to `{}` is not understood; {advice}",
        lookup.show(from),
        lookup.show(to)
    ))
}
