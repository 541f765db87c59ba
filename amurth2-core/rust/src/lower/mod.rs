//! From the understood Rust to terms. This is trusted: what it cannot read exactly, it refuses.
//!
//! `check` makes a typed `tree` of the user's syntax, and `run` executes that tree on
//! symbolic values. `library` holds the type and the meaning of everything known by name.

mod advice;
mod check;
mod definition;
mod domain;
pub mod floor;
mod function;
mod grammar;
mod infer;
mod lattice;
mod layers;
mod library;
mod limits;
mod operation;
mod program;
mod reliance;
mod rules;
mod run;
mod scope;
mod source;
#[cfg(test)]
mod tests;
mod tree;
mod ty;
mod wide;

use proc_macro2::Span;
use syn::{Error, Result};

pub use advice::refusal_of_standard;
pub use layers::{layer, layers};
pub use reliance::{Claim, Reliance};
pub use rules::rules;
pub use ty::{Former, Ty};
pub use wide::entry;

use amurth2_ir::spec::{Declaration, Operation, Type, Verification};
use operation::Header;
use program::Program;
use scope::Scope;

use crate::syntax::{Bundle, ItemId};

const NO_MUTABLE_REFERENCES: &str =
    "`&mut` is not understood; pass the value, and return the new one";

/// The abstract signature of an operation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interface {
    pub args: Vec<(String, Type)>,
    pub output: Type,
}

/// The type of a struct or an enum.
pub fn shape(bundle: &Bundle, id: ItemId) -> Result<Type> {
    with_last(bundle, |program, _| {
        let span = bundle.items[id].source.ident().span();
        let this = Scope::instance(program, id, &[])?.this;
        program.layout(
            &this.ok_or_else(|| Error::new(span, "expected a struct or an enum"))?,
            span,
        )
    })
}

/// The type of the values that the last item, a domain, stands for.
pub fn concrete(bundle: &Bundle) -> Result<Type> {
    with_last(bundle, |program, id| {
        let span = bundle.items[id].source.ident().span();
        let this = Ty::Of(Former::Named(id), Vec::new());
        program.layout(&domain::concrete(program, &this, span)?, span)
    })
}

/// The last item, which is a component or a product.
pub fn declaration(bundle: &Bundle) -> Result<Declaration> {
    with_last(bundle, domain::declaration)
}

/// The last item, which is an operation.
pub fn operation(bundle: &Bundle) -> Result<Operation> {
    with_last(bundle, |program, id| {
        Header::of_operation(program, id)?.operation()
    })
}

/// The last item, which has the key `verify`.
pub fn verification(bundle: &Bundle) -> Result<Verification> {
    with_last(bundle, |program, id| {
        Header::of_transformer(program, id)?.verification()
    })
}

/// The signature of the last item, which is an operation. It reads no function's body.
pub fn interface(bundle: &Bundle) -> Result<Interface> {
    with_last(bundle, |program, id| {
        Header::of_operation(program, id)?.interface()
    })
}

/// What rustc must confirm of the last item, which is a component, a function or a const.
pub fn reliances(bundle: &Bundle) -> Result<Vec<Reliance>> {
    with_last(bundle, reliance::survey)
}

fn with_last<T>(
    bundle: &Bundle,
    lower: impl for<'a> FnOnce(&'a Program<'a>, ItemId) -> Result<T>,
) -> Result<T> {
    let id = bundle
        .items
        .len()
        .checked_sub(1)
        .ok_or_else(|| Error::new(Span::call_site(), "expected an item"))?;
    lower(&Program::new(&bundle.items, id), id)
}
