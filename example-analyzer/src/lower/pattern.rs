//! Patterns: what they test, and what they bind.

use syn::visit::{self, Visit};
use syn::{Expr, Pat, PatIdent, RangeLimits};

use super::builder::Builder;
use super::tokens::{self, span};
use crate::ir::{Label, Operand, Stmt, Var};
use crate::types::Ty;
use crate::value::Comparison;

/// What is in a pattern, at any depth.
#[derive(Default)]
struct Contents<'a> {
    bindings: Vec<&'a PatIdent>,
    has_alternatives: bool,
    /// It has a macro, or a part that `#[cfg]` may remove, so its bindings are not known.
    is_obscure: bool,
}

impl<'a> Contents<'a> {
    fn of(pattern: &'a Pat) -> Self {
        let mut contents = Self::default();
        contents.visit_pat(pattern);
        contents
    }

    fn may_borrow_mutably(&self) -> bool {
        let is_ref_mut = |it: &&PatIdent| it.by_ref.is_some() && it.mutability.is_some();
        self.is_obscure || self.bindings.iter().any(is_ref_mut)
    }
}

impl<'a> Visit<'a> for Contents<'a> {
    fn visit_pat(&mut self, pattern: &'a Pat) {
        match pattern {
            Pat::Ident(it) => self.bindings.push(it),
            Pat::Or(_) => self.has_alternatives = true,
            Pat::Macro(_) | Pat::Verbatim(_) => self.is_obscure = true,
            _ => {}
        }
        visit::visit_pat(self, pattern);
    }

    fn visit_attribute(&mut self, _: &syn::Attribute) {
        self.is_obscure = true;
    }

    fn visit_expr(&mut self, _: &Expr) {}
}

impl Builder<'_> {
    /// Evaluates an expression that patterns will be matched against.
    pub fn scrutinee<'p>(
        &mut self,
        expr: &Expr,
        patterns: impl IntoIterator<Item = &'p Pat>,
    ) -> Operand {
        let value = self.expr(expr);
        for pattern in patterns {
            if Contents::of(pattern).may_borrow_mutably() {
                self.escape_place(expr, span(pattern));
            }
        }
        // The value of `{ x }` is a copy, which a guard that assigns to `x` leaves alone.
        let is_named = |var: Var| !self.body.variables[var.0].name.is_empty();
        if self.local(expr).is_none() && value.variable().is_some_and(is_named) {
            return self.copy(value);
        }
        value
    }

    /// Matches a pattern that cannot fail.
    pub fn bind(&mut self, pattern: &Pat, value: Operand) {
        let never = self.label();
        self.skippable(|this, matched| {
            this.pattern(pattern, value, never);
            this.emit(Stmt::Jump(matched));
            this.emit(Stmt::Label(never));
            this.emit(Stmt::Stop);
        });
    }

    /// Goes on, with its variables in scope, if the pattern matches, and to `otherwise` if not.
    pub fn pattern(&mut self, pattern: &Pat, value: Operand, otherwise: Label) {
        match pattern {
            Pat::Wild(_) => {}
            Pat::Paren(it) => self.pattern(&it.pat, value, otherwise),
            Pat::Type(it) => {
                let ty = self.ty(&it.ty);
                let value = self.coerce(value, ty);
                self.pattern(&it.pat, value, otherwise);
            }
            Pat::Ident(it) if it.by_ref.is_none() => {
                let name = tokens::name(&it.ident);
                match &it.subpat {
                    Some((_, inner)) => self.pattern(inner, value.clone(), otherwise),
                    None if self.names.may_be_constant(&name) => self.emit(Stmt::Fork(otherwise)),
                    None => {}
                }
                let var = self.declare(name, Ty::Pending, it.mutability.is_some());
                self.assign(var, value);
            }
            Pat::Guard(it) => self.guarded(&it.pat, &it.guard, value, otherwise),
            Pat::Lit(it) => {
                let literal = self.literal(&it.lit, 1);
                self.require(Comparison::Eq, value, literal, otherwise);
            }
            Pat::Path(it) => {
                let constant = self.path(it);
                self.require(Comparison::Eq, value, constant, otherwise);
            }
            Pat::Range(it) => {
                let below = match it.limits {
                    RangeLimits::HalfOpen(_) => Comparison::Lt,
                    RangeLimits::Closed(_) => Comparison::Le,
                };
                for (comparison, end) in [(Comparison::Ge, &it.start), (below, &it.end)] {
                    if let Some(end) = end {
                        let end = self.expr(end);
                        self.require(comparison, value.clone(), end, otherwise);
                    }
                }
            }
            Pat::Or(it) => {
                self.skippable(|this, matched| {
                    for case in &it.cases {
                        this.negated(matched, |this, next| {
                            this.scoped(|this| this.pattern(case, value.clone(), next));
                        });
                    }
                    this.emit(Stmt::Jump(otherwise));
                });
                self.unknown_bindings(pattern, value);
            }
            _ => {
                self.emit(Stmt::Fork(otherwise));
                self.body.types.leak(value.ty);
                self.unknown_bindings(pattern, value);
            }
        }
    }

    fn unknown_bindings(&mut self, pattern: &Pat, whole: Operand) {
        let contents = Contents::of(pattern);
        if contents.is_obscure {
            self.discard(whole);
            return self.obscure_all(pattern);
        }
        for binding in contents.bindings {
            self.discard(whole.clone());
            let part = self.unknown(Ty::Unknown, span(&binding.ident), "a part of a pattern");
            let var = self.declare(tokens::name(&binding.ident), Ty::Unknown, true);
            self.assign(var, part);
        }
    }

    pub fn guarded(&mut self, pattern: &Pat, guard: &Expr, value: Operand, otherwise: Label) {
        self.pattern(pattern, value, otherwise);
        let contents = Contents::of(pattern);
        if contents.has_alternatives || contents.is_obscure {
            // The guard runs once for each alternative that matches.
            self.unordered(span(guard), |this| this.condition(guard, otherwise));
        } else {
            self.condition(guard, otherwise);
        }
    }
}
