//! Prints a [`Listing`] as the Rust that a careful person would write.
//!
//! The integers of a term are mathematical, so each is printed in a machine type that holds its
//! whole range, and the text cannot panic. A `Bound` is printed as a `Wide`, which is exact up
//! to 127 bits. Nothing here is trusted: the text is read back and proved.

mod bound;
mod cases;
mod code;
mod condition;
mod integer;
mod layout;
mod literal;
mod machine;
mod names;
mod place;
mod printer;
mod text;
mod tidy;
mod value;

use std::fmt;

use amurth2_ir::spec::{Listing, Op, Routine, Step, Term, Type, Value};
use layout::{Body, Param};
pub use names::{Names, identifier, member, type_name, variant_path};
use printer::Printer;
pub use printer::noun;
pub use text::search_method;
pub use tidy::{format, function_names, renamed};

/// Why a listing has no text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unprintable {
    /// An integer may be too large for every machine type, or for its field.
    TooWide,
    /// A variable belongs to no parameter and to no call.
    Unbound(String),
    /// A name is no identifier, or hides a function that the text needs.
    Name(String),
}

impl fmt::Display for Unprintable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooWide => f.write_str("an integer may be too large for its type"),
            Self::Unbound(name) => write!(f, "`{name}` is not in scope"),
            Self::Name(name) => write!(f, "`{name}` cannot be used as a name"),
        }
    }
}

/// The formatted functions of `listing`. Each variable's range must hold what it is at run time.
pub fn print(listing: &Listing) -> Result<String, Unprintable> {
    let functions = listing.routines.iter().map(|routine| {
        let text = function(&simplified(routine), listing)?;
        tidy::format(&text).ok_or_else(|| Unprintable::Name(routine.name.clone()))
    });
    Ok(functions.collect::<Result<Vec<_>, _>>()?.join("\n"))
}

/// A variable of the text around an expression. The leaves of its value are variables.
#[derive(Clone)]
pub struct Local {
    pub name: String,
    pub value: Value,
    is_reference: bool,
}

impl Local {
    pub fn reference(name: &str, value: &Value) -> Self {
        Self {
            is_reference: true,
            ..Self::copy(name, value)
        }
    }

    pub fn copy(name: &str, value: &Value) -> Self {
        Self {
            name: name.into(),
            value: value.clone(),
            is_reference: false,
        }
    }
}

/// `result` as one expression. It is unformatted, for text that [`format()`] will see.
pub fn expression(locals: &[Local], result: &Value) -> Result<String, Unprintable> {
    let listing = Listing::default();
    let routine = simplified(&Routine {
        name: String::new(),
        params: Vec::from_iter(
            locals
                .iter()
                .map(|local| (local.name.clone(), local.value.clone())),
        ),
        steps: Vec::new(),
        result: result.clone(),
        names: Vec::new(),
    });
    let (mut printer, mut names) = (Printer::new(&routine, &listing), Names::avoiding(&listing));
    for local in locals {
        names.fresh(&local.name);
        printer.local(local)?;
    }
    printer.prepare(&routine.result.leaves);
    let body = Body {
        params: Vec::new(),
        returns: Vec::new(),
        result: printer.value(&routine.result)?,
    };
    let (_, body) = body.lay_out(&printer.code, names);
    Ok(if body.starts_with("let") {
        format!("{{ {body} }}")
    } else {
        body
    })
}

fn function(routine: &Routine, listing: &Listing) -> Result<String, Unprintable> {
    let mut printer = Printer::new(routine, listing);
    let mut params = Vec::new();
    for (name, value) in &routine.params {
        params.push(Param {
            code: printer.parameter(name, value)?,
            ty: if value.ty == Type::Str {
                "str".into()
            } else {
                type_name(&value.ty)?
            },
        });
    }
    let mut returns = Vec::new();
    for step in &routine.steps {
        match step {
            Step::Call {
                name,
                callee,
                args,
                result,
            } => printer.call(name, callee, args, result)?,
            Step::Return { condition, value } => {
                printer.prepare(value.leaves.iter().chain([condition]));
                returns.push((printer.condition(condition)?, printer.value(value)?));
            }
        }
    }
    printer.prepare(&routine.result.leaves);
    let result = printer.value(&routine.result)?;
    for (name, term) in &routine.names {
        printer.name(name, term);
    }
    let body = Body {
        params,
        returns,
        result,
    };
    let (params, body) = body.lay_out(&printer.code, Names::avoiding(listing));
    let (name, output) = (identifier(&routine.name)?, type_name(&routine.result.ty)?);
    Ok(format!("fn {name}({params}) -> {output} {{ {body} }}"))
}

/// `routine` without `0 - a`, the tests that ranges settle, and division by a constant 0, which
/// rustc rejects even where it cannot be reached.
fn simplified(routine: &Routine) -> Routine {
    let mut routine = routine.clone();
    let old: Vec<_> = terms(&mut routine).map(|term| term.clone()).collect();
    let new = Term::rewrite(&Term::narrowed(&old), |term, operands| {
        let zero = Term::number(term.sort(), 0);
        match (term.op(), operands) {
            (Op::Div | Op::DivEuclid, [_, b]) if *b == zero => Some(zero),
            (Op::Sub, [a, b]) if *a == zero => Some(b.unary(Op::Neg)),
            (Op::Rem | Op::RemEuclid, [a, b]) if *b == Term::int(0) => Some(a.clone()),
            _ => None,
        }
    });
    for (term, new) in terms(&mut routine).zip(new) {
        *term = new;
    }
    routine.steps.retain(
        |step| !matches!(step, Step::Return { condition, .. } if condition.as_bool() == Some(false)),
    );
    routine
}

fn terms(routine: &mut Routine) -> impl Iterator<Item = &mut Term> {
    fn leaves(value: &mut Value) -> impl Iterator<Item = &mut Term> {
        value.leaves.iter_mut()
    }
    let steps = routine.steps.iter_mut().flat_map(|step| -> Vec<_> {
        match step {
            Step::Call { args, .. } => args.iter_mut().flat_map(leaves).collect(),
            Step::Return { condition, value } => leaves(value).chain([condition]).collect(),
        }
    });
    let names = routine.names.iter_mut().map(|(_, term)| term);
    steps.chain(leaves(&mut routine.result)).chain(names)
}
