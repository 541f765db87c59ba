//! The first stage: resolves names and infers types, to give the typed tree.
//!
//! It need not reject all that rustc rejects. But what both accept must have the same types in
//! both, down to each integer literal.

mod block;
mod call;
mod consult;
mod expr;
mod macros;
mod path;
mod pattern;
mod solve;
mod text;

use std::collections::BTreeSet;

use num_bigint::BigInt;
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::visit::Visit;
use syn::{Error, Result};

use super::infer::{Class, Table};
use super::program::Program;
use super::reliance::Notes;
use super::scope::{Prototype, Scope};
use super::tree::{Body, Callee, Expr, Pattern, Slot};
use super::ty::Ty;
use super::{domain, source};
use crate::syntax::Source;

/// Checks one function, const or key.
pub struct Checker<'a> {
    pub scope: Scope<'a>,
    pub table: Table,
    /// The names and types of the nonterminals, in a production.
    pub nonterminals: Option<&'a [(String, Ty)]>,
    /// Whether the error came from a name that could be a variable.
    pub met_unknown_variable: bool,
    params: Vec<Pattern>,
    /// Those in scope, innermost last.
    locals: Vec<Local>,
    slots: usize,
    assigned: BTreeSet<Slot>,
    holes: Vec<usize>,
    enclosing: Enclosing,
    /// Whether control has certainly left before the current point.
    diverges: bool,
    depth: usize,
    pending: Vec<solve::Obligation>,
    sites: Vec<consult::Site>,
    literals: Vec<(BigInt, Ty, Span)>,
    notes: Notes,
}

#[derive(Clone)]
struct Local {
    name: String,
    slot: Slot,
    ty: Ty,
    is_const: bool,
}

/// The innermost function or closure.
#[derive(Default)]
struct Enclosing {
    /// `None` where `return` is not allowed.
    result: Option<Ty>,
    /// The label of each loop.
    loops: Vec<Option<String>>,
    /// Earlier variables are captured.
    first_slot: Slot,
}

impl<'a> Checker<'a> {
    pub fn new(scope: Scope<'a>, table: Table) -> Self {
        Self {
            scope,
            table,
            nonterminals: None,
            met_unknown_variable: false,
            params: Vec::new(),
            locals: Vec::new(),
            slots: 0,
            assigned: BTreeSet::new(),
            holes: Vec::new(),
            enclosing: Enclosing::default(),
            diverges: false,
            depth: 0,
            pending: Vec::new(),
            sites: Vec::new(),
            literals: Vec::new(),
            notes: Notes::default(),
        }
    }

    /// Adds a parameter that has no pattern in the source, such as `self`.
    pub fn parameter(&mut self, name: &str, ty: &Ty) {
        let slot = self.declare(name.trim_start_matches("r#").into(), ty.clone());
        self.params.push(Pattern::variable(slot));
    }

    /// Checks the expression of a key.
    pub fn key(&mut self, expr: &syn::Expr, result: &Ty) -> Result<Expr> {
        source::refuse_cfg(|finder| finder.visit_expr(expr))?;
        self.enclosing.result = Some(result.clone());
        self.typed(expr, result)
    }

    /// Checks a key that is a closure. Its parameters become those of the body.
    pub fn closure_key(
        &mut self,
        closure: &syn::ExprClosure,
        params: &[Ty],
        result: &Ty,
    ) -> Result<Expr> {
        for (input, ty) in closure.inputs.iter().zip(params) {
            let pattern = self.pattern(input, ty)?;
            self.params.push(pattern);
        }
        self.declared_result(closure, result)?;
        self.key(&closure.body, result)
    }

    /// Checks the function or the const whose scope this is.
    pub fn item(&mut self, prototype: &Prototype) -> Result<Expr> {
        let item = &self.scope.program.items[self.scope.item];
        source::refuse_cfg_in(item)?;
        match &item.source {
            Source::Fn(function) => {
                for (input, ty) in function.sig.inputs.iter().zip(&prototype.params) {
                    if let syn::FnArg::Typed(input) = input {
                        let pattern = self.pattern(&input.pat, ty)?;
                        self.params.push(pattern);
                    }
                }
                self.enclosing.result = Some(prototype.result.clone());
                let root = self.block(&function.block, None)?;
                self.expect(&root.ty, &prototype.result, root.span)?;
                Ok(root)
            }
            Source::Const(constant) => self.typed(&constant.expr, &prototype.result),
            _ => Err(Error::new(
                item.source.ident().span(),
                "expected a function or a const",
            )),
        }
    }

    /// Settles every type that is still open.
    pub fn finish(mut self, root: Expr) -> Result<Body> {
        self.settle()?;
        (self.scope.program.notes.borrow_mut()).absorb(self.notes, &self.table);
        Ok(Body {
            params: self.params,
            root,
            table: self.table,
            slots: self.slots,
            assigned: self.assigned.into_iter().collect(),
            holes: self.holes,
        })
    }

    fn slot(&mut self) -> Slot {
        self.slots += 1;
        self.slots - 1
    }

    fn declare(&mut self, name: String, ty: Ty) -> Slot {
        let slot = self.slot();
        self.locals.push(Local {
            name,
            slot,
            ty,
            is_const: false,
        });
        slot
    }

    fn local(&self, ident: &syn::Ident) -> Option<&Local> {
        let name = ident.unraw().to_string();
        self.locals.iter().rfind(|local| local.name == name)
    }

    /// Forgets the variables that `check` declares.
    fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = self.locals.len();
        let checked = check(self)?;
        self.locals.truncate(outer);
        Ok(checked)
    }

    /// Checks code that may not run, and says whether it diverges when it does.
    fn conditional<T>(&mut self, check: impl FnOnce(&mut Self) -> Result<T>) -> Result<(T, bool)> {
        let before = std::mem::replace(&mut self.diverges, false);
        let checked = check(self)?;
        Ok((checked, std::mem::replace(&mut self.diverges, before)))
    }

    /// Checks code that can neither assign to the variables around it nor leave their function.
    fn isolated<T>(
        &mut self,
        result: Option<Ty>,
        check: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let inner = Enclosing {
            result,
            loops: Vec::new(),
            first_slot: self.slots,
        };
        let outer = std::mem::replace(&mut self.enclosing, inner);
        let (checked, _) = self.conditional(|this| this.scoped(check))?;
        self.enclosing = outer;
        Ok(checked)
    }

    fn fresh(&mut self) -> Ty {
        self.table.fresh(Class::Any)
    }

    fn ty(&mut self, ty: &syn::Type) -> Result<Ty> {
        self.scope.ty(ty, &mut self.table)
    }

    fn show(&self, ty: &Ty) -> String {
        if self.table.is_literal(ty) {
            return "{integer}".into();
        }
        self.scope.program.show(&self.table.resolve(ty))
    }

    pub fn expect(&mut self, found: &Ty, expected: &Ty, span: Span) -> Result<()> {
        if self.table.unify(found, expected) {
            return Ok(());
        }
        self.table.check_size(found, span)?;
        self.table.check_size(expected, span)?;
        let advice = match (self.table.head(expected), self.table.head(found)) {
            (Ty::Bound, Ty::Int(_) | Ty::Var(_)) if !self.scope.program.is_entry => {
                "; write `Bound::Finite(…)`"
            }
            _ => "",
        };
        Err(Error::new(
            span,
            format!(
                "expected `{}`, found `{}`{advice}",
                self.show(expected),
                self.show(found)
            ),
        ))
    }
}

/// Checks one instance of a helper, of γ or of an invariant.
pub fn callee(program: &Program, callee: &Callee) -> Result<Body> {
    let (Callee::Helper(id, args) | Callee::Gamma(id, args) | Callee::Valid(id, args)) = callee;
    let (item, mut table) = (&program.items[*id], Table::default());
    let span = item.source.ident().span();
    if let Callee::Helper(..) = callee {
        let (scope, prototype) = Scope::of_helper(program, *id, &mut table, span)?;
        let unknowns = scope.unknowns();
        let mut checker = Checker::new(scope, table);
        for (unknown, arg) in unknowns.iter().zip(args) {
            checker.expect(unknown, arg, span)?;
        }
        let root = checker.item(&prototype)?;
        return checker.finish(root);
    }
    let this = Ty::Of(super::ty::Former::Named(*id), args.clone());
    let mut checker = Checker::new(Scope::instance(program, *id, args)?, table);
    checker.parameter("self", &this);
    let root = match (callee, &item.keys.gamma, &item.keys.valid) {
        (Callee::Gamma(..), Some(gamma), _) => {
            checker.closure_key(gamma, &[domain::concrete(program, &this, span)?], &Ty::Bool)?
        }
        (Callee::Valid(..), _, Some(valid)) => checker.key(valid, &Ty::Bool)?,
        _ => Expr::bool(true, span),
    };
    checker.finish(root)
}
