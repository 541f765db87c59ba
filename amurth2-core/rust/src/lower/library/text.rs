//! `str` and `String`, which are one type here, and the `char` tests that read Unicode's tables.

use amurth2_ir::automata::{CaseMap, Placement};
use amurth2_ir::spec::{CharClass, IntType, Op, Pattern, Property, Term, TextOp, Unit, Value};
use syn::Error;

use super::{Builtin, Call, Lookup, optional};
use crate::lower::run::{Flow, Machine};
use crate::lower::ty::{Former, Ty};

/// What the methods of `s.chars()` are called, once the two calls are read as one.
pub const CHARS: &str = "chars().";

/// Whether a method of this name takes a string, a `char`, some `char`s or a predicate.
pub fn takes_pattern(name: &str) -> bool {
    placement(name).is_some() || name.starts_with("trim") && name.ends_with("_matches")
}

fn placement(name: &str) -> Option<Placement> {
    match name {
        "starts_with" => Some(Placement::Start),
        "ends_with" => Some(Placement::End),
        "contains" => Some(Placement::Anywhere),
        _ => None,
    }
}

fn apply(op: TextOp, operand: &Term) -> Term {
    operand.unary(Op::Text(op))
}

/// A string or a `char` as a string.
fn spelled(value: &Value) -> Term {
    match value.ty {
        amurth2_ir::spec::Type::Char => apply(TextOp::FromCode, value.term()),
        _ => value.term().clone(),
    }
}

/// `+`, and `push`.
pub fn concat(right: &Ty) -> Builtin {
    let right = if *right == Ty::Char {
        Ty::Char
    } else {
        Ty::Str
    };
    Builtin::new(&[Ty::Str, right], &Ty::Str, |_, call| {
        Ok(vec![
            call.values[0].term().concat(&spelled(&call.values[1])),
        ])
    })
}

/// `to_string`, of a string or a `char`.
pub fn to_string(from: &Ty) -> Builtin {
    Builtin::new(std::slice::from_ref(from), &Ty::Str, |_, call| {
        Ok(vec![spelled(&call.values[0])])
    })
}

pub fn function(name: &str) -> Option<Builtin> {
    matches!(name, "new" | "default").then(|| Builtin::pure(&[], &Ty::Str, |_| Term::text("")))
}

pub fn is_match(pattern: &Pattern) -> Builtin {
    let pattern = pattern.clone();
    Builtin::pure(&[Ty::Str], &Ty::Bool, move |x| {
        x[0].matches(pattern.clone())
    })
}

pub fn of_char(name: &str) -> Option<Builtin> {
    let properties = match name {
        "to_string" => return Some(to_string(&Ty::Char)),
        "is_alphanumeric" => vec![Property::Alphabetic, Property::Numeric],
        _ => vec![(Property::ALL.into_iter()).find(|property| property.method().0 == name)?],
    };
    Some(Builtin::pure(&[Ty::Char], &Ty::Bool, move |x| {
        Term::any((properties.iter()).map(|&property| apply(TextOp::Is(property), &x[0])))
    }))
}

/// `concat` and `join`, of an array of strings.
pub fn of_array(name: &str, this: &Ty) -> Option<Builtin> {
    let params = match name {
        "concat" => vec![this.clone()],
        "join" => vec![this.clone(), Ty::Str],
        _ => return None,
    };
    Some(Builtin::new(&params, &Ty::Str, |_, call| {
        let glue = (call.values.get(1)).map_or(Term::text(""), |glue| glue.term().clone());
        let parts = call.values[0].leaves.iter().cloned();
        let joined = parts.reduce(|joined, part| joined.concat(&glue).concat(&part));
        Ok(vec![joined.unwrap_or_else(|| Term::text(""))])
    }))
}

pub fn method(name: &str, lookup: &Lookup) -> Option<Builtin> {
    let unary = |result: &Ty, op: TextOp| {
        Builtin::pure(&[Ty::Str], result, move |x| apply(op.clone(), &x[0]))
    };
    Some(match name {
        "to_string" | "as_str" | "as_ref" => to_string(&Ty::Str),
        "to_lowercase" => unary(&Ty::Str, TextOp::Map(CaseMap::Lower)),
        "to_uppercase" => unary(&Ty::Str, TextOp::Map(CaseMap::Upper)),
        "to_ascii_lowercase" => unary(&Ty::Str, TextOp::Map(CaseMap::AsciiLower)),
        "to_ascii_uppercase" => unary(&Ty::Str, TextOp::Map(CaseMap::AsciiUpper)),
        "len" => unary(&Ty::USIZE, TextOp::Length(Unit::Bytes)),
        "is_empty" => Builtin::pure(&[Ty::Str], &Ty::Bool, |x| x[0].is_empty_text()),
        "is_ascii" => {
            let wide = CharClass::new(Term::int(0x7f).lt(CharClass::variable().term()))?;
            let pattern = Pattern::Char(Placement::Anywhere, wide);
            Builtin::pure(&[Ty::Str], &Ty::Bool, move |x| {
                x[0].matches(pattern.clone()).not()
            })
        }
        "eq_ignore_ascii_case" => Builtin::pure(&[Ty::Str, Ty::Str], &Ty::Bool, |x| {
            let lower = |text| apply(TextOp::Map(CaseMap::AsciiLower), text);
            lower(&x[0]).equals(&lower(&x[1]))
        }),
        "trim" | "trim_start" | "trim_end" => {
            let name = name.to_owned();
            Builtin::pure(&[Ty::Str], &Ty::Str, move |x| {
                trimmed(&name, &x[0], CharClass::of(Property::Whitespace))
            })
        }
        "trim_matches" | "trim_start_matches" | "trim_end_matches" => {
            let name = name.to_owned();
            Builtin::new(
                &[Ty::Str, pattern(lookup)],
                &Ty::Str,
                move |machine, call| {
                    Ok(vec![trimmed(
                        &name,
                        call.values[0].term(),
                        class(machine, call, true)?,
                    )])
                },
            )
        }
        "is_one_of" if lookup.program.is_entry => {
            let length = lookup.operand(1).parts().get(1)?.clone();
            let literals = Ty::Of(Former::Array, vec![Ty::Str, length]);
            Builtin::pure(&[Ty::Str, literals], &Ty::Bool, |x| {
                Term::any(x[1..].iter().map(|literal| x[0].equals(literal)))
            })
        }
        "common_prefix" if lookup.program.is_entry => common(Placement::Start),
        "common_suffix" if lookup.program.is_entry => common(Placement::End),
        "char_at" if lookup.program.is_entry => {
            Builtin::pure(&[Ty::Str, Ty::Int(IntType::I128)], &Ty::Str, |x| {
                x[0].binary(Op::Text(TextOp::CharAt), &x[1])
            })
        }
        _ => match name.strip_prefix(CHARS) {
            Some(name) => of_chars(name)?,
            None => search(placement(name)?, pattern(lookup)),
        },
    })
}

fn common(at: Placement) -> Builtin {
    Builtin::pure(&[Ty::Str, Ty::Str], &Ty::Str, move |x| {
        x[0].binary(Op::Text(TextOp::Common(at)), &x[1])
    })
}

fn of_chars(name: &str) -> Option<Builtin> {
    let wanted = name == "any";
    Some(match name {
        "count" => Builtin::pure(&[Ty::Str], &Ty::USIZE, |x| {
            apply(TextOp::Length(Unit::Chars), &x[0])
        }),
        "nth" | "next" => {
            let params = &[Ty::Str, Ty::USIZE][..1 + usize::from(name == "nth")];
            Builtin::new(params, &Ty::Char.optional(), |_, call| {
                let position = (call.values.get(1)).map_or(Term::int(0), |n| n.term().clone());
                let found = (call.values[0].term()).binary(Op::Text(TextOp::CharAt), &position);
                Ok(optional(
                    &found.is_empty_text().not(),
                    &[apply(TextOp::Code, &found)],
                ))
            })
        }
        "any" | "all" => Builtin::new(&[Ty::Str, predicate()], &Ty::Bool, move |machine, call| {
            let pattern = Pattern::Char(Placement::Anywhere, class(machine, call, wanted)?);
            Ok(vec![
                call.values[0]
                    .term()
                    .matches(pattern)
                    .equals(&Term::bool(wanted)),
            ])
        }),
        _ => return None,
    })
}

fn predicate() -> Ty {
    Ty::closure(&[Ty::Char], &Ty::Bool)
}

/// The type that the second operand must have to be a pattern.
fn pattern(lookup: &Lookup) -> Ty {
    match lookup.operand(1) {
        Ty::Char => Ty::Char,
        Ty::Of(Former::Closure, _) => predicate(),
        Ty::Of(Former::Array, parts) => Ty::Of(Former::Array, vec![Ty::Char, parts[1].clone()]),
        _ => Ty::Str,
    }
}

fn search(placement: Placement, pattern: Ty) -> Builtin {
    let is_class = matches!(pattern, Ty::Of(..));
    Builtin::new(&[Ty::Str, pattern], &Ty::Bool, move |machine, call| {
        let whole = call.values[0].term();
        Ok(vec![if is_class {
            whole.matches(Pattern::Char(placement, class(machine, call, true)?))
        } else {
            whole.holds(placement, &spelled(&call.values[1]))
        }])
    })
}

fn trimmed(name: &str, text: &Term, class: CharClass) -> Term {
    let mut text = text.clone();
    if !name.starts_with("trim_end") {
        text = apply(TextOp::TrimStart(class.clone()), &text);
    }
    if !name.starts_with("trim_start") {
        text = apply(TextOp::TrimEnd(class), &text);
    }
    text
}

/// The characters on which the call's pattern gives `answer`.
fn class(machine: &mut Machine, call: &Call, answer: bool) -> Flow<CharClass> {
    let c = CharClass::variable();
    let test = match (call.callbacks.first(), call.values.get(1)) {
        (Some(callback), _) => (machine.invoke_total(callback, std::slice::from_ref(&c))?)
            .map(|verdict| verdict.term().clone()),
        (_, Some(chars)) if !chars.ty.holds_text() => Some(Term::any(
            chars.leaves.iter().map(|one| c.term().equals(one)),
        )),
        _ => None,
    };
    let class = test.and_then(|test| CharClass::new(test.equals(&Term::bool(answer))));
    class.ok_or_else(|| {
        let message = "this needs a fixed set of characters; pass `char` literals, or a predicate \
                       that cannot panic and only compares its `char` with constants or calls its \
                       `is_…` methods";
        Error::new(call.span, message).into()
    })
}
