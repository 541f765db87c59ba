//! What the reading of an item takes for granted about the `impl` blocks of annotated types.
//!
//! A macro cannot see them, and no cache key covers them. So on every build the item's types are
//! checked again, without running it, and what turns up here is left to rustc to confirm.

use proc_macro2::Span;
use syn::Result;

use super::check::Checker;
use super::infer::Table;
use super::library::require_derived;
use super::operation::Header;
use super::program::Program;
use super::scope::Scope;
use super::tree::Callee;
use super::ty::{Former, Ty};
use crate::syntax::{ItemId, TRAIT_METHODS};

pub struct Reliance {
    pub claim: Claim,
    pub ty: Ty,
    /// The item in whose code `span` lies.
    pub item: ItemId,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Claim {
    /// The method of this name is that of `Domain` or `Clone`.
    Method(String),
    /// This helper takes or returns the type under this path, which is no other type's.
    Named(ItemId, String),
}

/// What checking has met so far.
#[derive(Default)]
pub struct Notes {
    pub reliances: Vec<Reliance>,
    pub callees: Vec<Callee>,
}

impl Notes {
    pub fn method(&mut self, ty: &Ty, name: &str, item: ItemId, span: Span) {
        if name == "to_owned" || TRAIT_METHODS.contains(&name) {
            self.rely(Claim::Method(name.into()), ty, item, span);
        }
    }

    pub fn rely(&mut self, claim: Claim, ty: &Ty, item: ItemId, span: Span) {
        let ty = ty.clone();
        self.reliances.push(Reliance {
            claim,
            ty,
            item,
            span,
        });
    }

    /// Takes over the notes on one body, whose types are now settled in `table`.
    pub fn absorb(&mut self, notes: Self, table: &Table) {
        for mut reliance in notes.reliances {
            reliance.ty = table.resolve(&reliance.ty);
            self.reliances.push(reliance);
        }
        for callee in notes.callees {
            if let Callee::Helper(id, args) = callee {
                let args = args.iter().map(|ty| table.resolve(ty));
                self.callees.push(Callee::Helper(id, args.collect()));
            }
        }
    }
}

/// Covers the code that runs as it is written: γ, the invariant and functions, with all they call.
/// Any other key is compiled from an entry, whose own text is proved.
pub fn survey<'a>(program: &'a Program<'a>, id: ItemId) -> Result<Vec<Reliance>> {
    let item = &program.items[id];
    if item.keys.gamma.is_some() {
        program.body(&Callee::Gamma(id, Vec::new()))?;
        program.body(&Callee::Valid(id, Vec::new()))?;
    } else {
        let (mut scope, mut table) = (Scope::instance(program, id, &[])?, Table::default());
        let prototype = scope.prototype(&mut table)?;
        let mut checker = Checker::new(scope, table);
        let root = checker.item(&prototype)?;
        checker.finish(root)?;
    }
    if item.keys.verify.is_some() {
        Header::of_transformer(program, id)?.checked_key()?;
    }
    let next = || program.notes.borrow_mut().callees.pop();
    while let Some(callee) = next() {
        program.body(&callee)?;
    }

    let mut open = Vec::new();
    for reliance in program.notes.take().reliances {
        let Reliance {
            claim, ty, span, ..
        } = &reliance;
        if matches!(claim, Claim::Method(name) if name == "clone" || name == "to_owned") {
            require_derived(program, ty, "Clone", *span)?;
        }
        if matches!(claim, Claim::Named(..)) || matches!(ty, Ty::Of(Former::Named(_), _)) {
            open.push(reliance);
        }
    }
    Ok(open)
}
