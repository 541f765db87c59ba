//! The operators, methods and constants that are known by name. Each has its type and its meaning
//! in one place.

mod arithmetic;
mod character;
mod convert;
mod few;
mod integer;
mod operator;
mod option;
mod order;
mod sequence;
mod text;

use std::rc::Rc;

use num_bigint::BigInt;
use proc_macro2::Span;
use syn::{Error, Result};

pub use operator::Operator;
pub use order::require_derived;
pub use sequence::{Adapter, Source};
pub use text::{CHARS, takes_pattern};

use amurth2_ir::spec::{Pattern, Term, Type, Value};

use super::infer::Table;
use super::program::Program;
use super::run::{Callback, Flow, Machine, Stream};
use super::ty::{Former, Ty};
use super::{advice, domain, rules, wide};
use crate::syntax::{Receiver, is_function_of_a_type};

/// Something to look up, once the types of its operands are known.
pub enum Request {
    Binary(Operator),
    Neg,
    Not,
    Cast,
    /// `from` or `into`.
    Convert,
    /// `try_from` or `try_into`.
    TryConvert,
    /// `[x; n]`.
    Repeat,
    /// The first operand is the receiver.
    Method(String),
    /// The function `min` or `max`.
    Extremum(String),
    /// A function of the result's type.
    Associated(Ty, String),
    /// A free function of emitted code.
    Entry(String),
    /// `is_match!`.
    Matches(Pattern),
}

pub struct Lookup<'a> {
    pub program: &'a Program<'a>,
    pub table: &'a mut Table,
    pub operands: &'a [Ty],
    pub result: &'a Ty,
    pub span: Span,
}

pub struct Builtin {
    /// With the receiver.
    pub params: Vec<Ty>,
    pub result: Ty,
    pub meaning: Meaning,
}

/// Gives the leaves of the result.
pub type Run = Rc<dyn Fn(&mut Machine, &Call) -> Flow<Vec<Term>>>;

pub enum Meaning {
    Value(Run),
    /// Starts an iterator.
    Source(Source),
    /// Makes an iterator from another.
    Adapter(Adapter),
    /// Uses up the iterator that is its first operand.
    Consumer(fn(&mut Machine, &Call) -> Flow<Value>),
}

/// The evaluated operands of a builtin, by kind.
pub struct Call {
    pub values: Vec<Value>,
    pub callbacks: Vec<Callback>,
    pub stream: Stream,
    /// The type of the first operand.
    pub receiver: Ty,
    pub result: Type,
    pub span: Span,
}

impl Builtin {
    pub fn new(
        params: &[Ty],
        result: &Ty,
        run: impl Fn(&mut Machine, &Call) -> Flow<Vec<Term>> + 'static,
    ) -> Self {
        Self {
            params: params.to_vec(),
            result: result.clone(),
            meaning: Meaning::Value(Rc::new(run)),
        }
    }

    /// A function from scalars to a scalar that cannot fail.
    pub fn pure(params: &[Ty], result: &Ty, term: impl Fn(&[Term]) -> Term + 'static) -> Self {
        Self::new(params, result, move |_, call| Ok(vec![term(&call.terms())]))
    }

    fn identity(from: &Ty, to: &Ty) -> Self {
        Self::new(std::slice::from_ref(from), to, |_, call| {
            Ok(call.values[0].leaves.clone())
        })
    }
}

impl Call {
    /// The leaves of all the values.
    pub fn terms(&self) -> Vec<Term> {
        self.values
            .iter()
            .flat_map(|value| value.leaves.clone())
            .collect()
    }
}

impl Lookup<'_> {
    pub fn operand(&self, index: usize) -> Ty {
        self.operands
            .get(index)
            .map_or(Ty::UNIT, |ty| self.table.resolve(ty))
    }

    fn fresh(&mut self) -> Ty {
        self.table.fresh(super::infer::Class::Any)
    }

    fn show(&self, ty: &Ty) -> String {
        self.program.show(&self.table.resolve(ty))
    }

    fn error(&self, message: String) -> Error {
        Error::new(self.span, message)
    }
}

/// `None` while too little is known of the types.
pub fn find(request: &Request, lookup: &mut Lookup) -> Result<Option<Builtin>> {
    match request {
        Request::Binary(operator) => operator::binary(*operator, lookup),
        Request::Neg => operator::negation(lookup),
        Request::Not => operator::complement(lookup),
        Request::Cast => convert::cast(lookup),
        Request::Convert => convert::lossless(lookup),
        Request::TryConvert => convert::fallible(lookup),
        Request::Repeat => Ok(Some(sequence::repeat(lookup))),
        Request::Method(name) => method(name, lookup),
        Request::Extremum(name) => match order::method(name, &lookup.operand(0), lookup) {
            None => Err(lookup.error(format!("`{name}` takes two values that can be ordered"))),
            found => Ok(found),
        },
        Request::Associated(owner, name) => {
            let found = if *owner == Ty::Char {
                character::function(name)
            } else if *owner == Ty::Str {
                text::function(name)
            } else {
                domain::function(lookup, owner, name)?
            };
            let is_annotated = matches!(owner, Ty::Of(Former::Named(_), _));
            let found = found.filter(|_| is_annotated || is_function_of_a_type(name));
            found.map(Some).ok_or_else(|| {
                lookup.error(format!(
                    "`{}::{name}` is not understood; {}",
                    lookup.show(owner),
                    advice::for_method(owner, name)
                ))
            })
        }
        Request::Matches(pattern) => Ok(Some(text::is_match(pattern))),
        Request::Entry(name) => {
            Ok(rules::gcd(name, lookup).or_else(|| wide::function(name, lookup)))
        }
    }
}

fn method(name: &str, lookup: &mut Lookup) -> Result<Option<Builtin>> {
    let receiver = lookup.operand(0);
    match name {
        "into" => return convert::lossless(lookup),
        "try_into" => return convert::fallible(lookup),
        _ if lookup.table.class(&receiver).is_some() && !lookup.table.is_literal(&receiver) => {
            return Ok(None);
        }
        _ => {}
    }
    // A type's own `max` would win over that of `Ord`, and a macro cannot see it.
    let may_be_inherent = matches!(receiver, Ty::Of(Former::Named(_), _)) && name != "clone";
    if let Some(found) = order::method(name, &receiver, lookup).filter(|_| !may_be_inherent) {
        return Ok(Some(found));
    }
    let found = match &receiver {
        Ty::Var(_) => return Ok(None),
        Ty::Int(int) => arithmetic::method(name, *int)
            .or_else(|| integer::method(name, *int))
            .or_else(|| character::ascii(name, &receiver)),
        Ty::Char => character::method(name)
            .or_else(|| character::ascii(name, &receiver))
            .or_else(|| text::of_char(name)),
        Ty::Str if takes_pattern(name) && matches!(lookup.operand(1), Ty::Var(_)) => {
            return Ok(None);
        }
        Ty::Str => text::method(name, lookup),
        Ty::Bool => option::of_bool(name, lookup),
        Ty::Bound if lookup.program.is_entry => wide::method(name, lookup),
        Ty::Ordering => order::of_ordering(name),
        Ty::Of(former @ (Former::Option | Former::Result), parts) => {
            option::method(name, *former, &parts[0], lookup)
        }
        Ty::Of(former @ (Former::Array | Former::Range | Former::Iterator), parts) => {
            let is_list = *former == Former::Array && lookup.program.is_entry;
            let is_text = *former == Former::Array && parts[0] == Ty::Str;
            sequence::method(name, *former, parts, lookup)
                .or_else(|| is_list.then(|| few::method(name, &receiver, lookup))?)
                .or_else(|| is_text.then(|| text::of_array(name, &receiver))?)
        }
        Ty::Of(Former::Named(_), _) => domain::method(lookup, &receiver, name)?,
        _ => None,
    };
    let can_be_confirmed =
        lookup.program.is_entry || Receiver::of(name.trim_start_matches(CHARS)).is_some();
    let found = found.filter(|_| can_be_confirmed);
    found.map(Some).ok_or_else(|| {
        lookup.error(format!(
            "the method `{name}` of `{}` is not understood; {}",
            lookup.show(&receiver),
            advice::for_method(&receiver, name)
        ))
    })
}

/// The free function with this path.
pub fn function(path: &str, is_entry: bool) -> Option<Request> {
    let path = path.trim_start_matches("::");
    let (module, name) = path.rsplit_once("::").unwrap_or(("", path));
    match (module, name) {
        ("" | "cmp" | "std::cmp" | "core::cmp" | "Ord", "min" | "max") => {
            Some(Request::Extremum(name.into()))
        }
        ("Into", "into") | ("From", "from") => Some(Request::Convert),
        ("", _) if is_entry && wide::FUNCTIONS.contains(&name) => Some(Request::Entry(name.into())),
        _ => None,
    }
}

/// `owner::name(..)` and its result, unless it is a method called by its path.
pub fn associated(owner: &Ty, name: &str, arguments: usize) -> Option<(Request, Ty)> {
    let function = || Request::Associated(owner.clone(), name.into());
    match (owner, name, arguments) {
        (_, "from", 1) => Some((Request::Convert, owner.clone())),
        (_, "try_from", 1) => Some((Request::TryConvert, owner.inside(Former::Result))),
        (Ty::Char, "from_u32", 1) | (Ty::Char, "from_digit", 2) => {
            Some((function(), owner.optional()))
        }
        (Ty::Str | Ty::Of(Former::Named(_), _), _, 0) => Some((function(), owner.clone())),
        _ => None,
    }
}

/// `owner::NAME` and its type.
pub fn constant(owner: &Ty, name: &str) -> Option<(BigInt, Ty)> {
    let value = match (owner, name) {
        (Ty::Int(int), "BITS") => return Some((int.bits.into(), Ty::U32)),
        (Ty::Int(int), "MIN") => int.least(),
        (Ty::Int(int), "MAX") => int.greatest(),
        (Ty::Char, "MAX") => u32::from(char::MAX).into(),
        (Ty::Char, "MIN") | (Ty::Ordering, "Equal") => 0.into(),
        (Ty::Ordering, "Less") => (-1).into(),
        (Ty::Ordering, "Greater") => 1.into(),
        _ => return None,
    };
    Some((value, owner.clone()))
}

/// How many parameters the closure has that a method takes at this position, if it takes one.
pub fn callback_arity(method: &str, position: usize) -> Option<usize> {
    match (method, position) {
        ("then" | "then_with" | "or_else" | "unwrap_or_else" | "map_or_else", 0) => Some(0),
        (
            "map" | "and_then" | "filter" | "is_some_and" | "is_ok_and" | "is_none_or" | "any"
            | "all" | "find",
            0,
        )
        | ("map_or" | "map_or_else", 1) => Some(1),
        ("fold", 1) | ("reduce", 0) => Some(2),
        _ => None,
    }
}

/// The leaves of `condition.then_some(value)`.
fn optional(condition: &Term, value: &[Term]) -> Vec<Term> {
    let leaves = [&[Term::int(1)], value].concat();
    leaves
        .iter()
        .map(|leaf| {
            condition.ite(
                leaf,
                &Term::constant(amurth2_ir::spec::Constant::zero(leaf.sort())),
            )
        })
        .collect()
}

/// `start <= x && x <= end`.
fn between(x: &Term, start: impl Into<BigInt>, end: impl Into<BigInt>) -> Term {
    Term::int(start).le(x).and(&x.le(&Term::int(end)))
}
