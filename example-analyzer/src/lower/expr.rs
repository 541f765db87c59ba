//! Expressions, in the order in which Rust evaluates them.

use std::collections::BTreeSet;
use std::mem;

use quote::ToTokens;
use syn::visit::Visit;
use syn::{Expr, ExprPath, Item, Lit, UnOp};

use super::builder::Builder;
use super::names::is_std;
use super::tokens::{self, may_be_removed, span};
use crate::ir::{self, Operand, Stmt};
use crate::source::Span;
use crate::types::{IntType, Ty};
use crate::value::Constant;

impl Builder<'_> {
    pub fn expr(&mut self, expr: &Expr) -> Operand {
        match expr {
            Expr::Lit(it) => self.literal(&it.lit, 1),
            Expr::Path(it) => self.path(it),
            Expr::Paren(it) => self.expr(&it.expr),
            Expr::Unary(it) => self.unary(it),
            Expr::Binary(it) => self.binary(it),
            Expr::Assign(it) => self.assignment(it),
            Expr::Cast(it) => {
                let (value, ty) = (self.expr(&it.expr), self.ty(&it.ty));
                self.cast(value, ty, span(&it.as_token))
            }
            Expr::Call(it) => self.call(it),
            Expr::MethodCall(it) => self.method_call(it),
            Expr::Macro(it) => self.macro_call(&it.mac),
            Expr::Block(it) => self.labeled_block(it),
            Expr::Unsafe(it) => self.block(&it.block),
            Expr::If(it) => self.if_else(it),
            Expr::Match(it) => self.match_arms(it),
            Expr::Let(_) => self.truth(|this, otherwise| this.condition(expr, otherwise)),
            Expr::Loop(it) => self.plain_loop(it),
            Expr::While(it) => self.while_loop(it),
            Expr::ForLoop(it) => self.for_loop(it),
            Expr::Break(it) => self.break_out(it),
            Expr::Continue(it) => self.continue_with(it),
            Expr::Return(it) => self.return_from(it),
            Expr::Reference(it) => self.reference(it),
            Expr::RawAddr(it) => {
                // Even `&raw const` of an immutable variable can be cast and written through.
                if let Some(var) = self.root(&it.expr) {
                    self.body.variables[var.0].mutable = true;
                }
                self.escape_place(&it.expr, span(it));
                self.unmodelled([&*it.expr], span(&it.raw), "a raw pointer")
            }
            Expr::Closure(it) => self.deferred(span(&it.inputs_begin), |this| {
                for input in &it.inputs {
                    this.bind(input, Operand::UNIT);
                }
                this.expr(&it.body)
            }),
            Expr::Async(it) => self.deferred(span(&it.async_token), |this| this.block(&it.block)),
            Expr::Const(it) => self.deferred(span(&it.const_token), |this| this.block(&it.block)),
            Expr::Field(it) => self.unmodelled([&*it.base], span(&it.member), "a field"),
            Expr::Index(it) => {
                let at = it.bracket_token.span.join().byte_range();
                self.unmodelled([&*it.expr, &it.index], at, "indexing")
            }
            // An early return only ends a run, which makes no fact wrong.
            Expr::Try(it) => self.unmodelled([&*it.expr], span(&it.question_token), "`?`"),
            Expr::Await(it) => self.unmodelled([&*it.base], span(&it.await_token), "`.await`"),
            Expr::Tuple(it) if it.elems.is_empty() => Operand::UNIT,
            Expr::Tuple(it) => {
                let at = it.paren_token.span.join().byte_range();
                self.unmodelled(&it.elems, at, "a tuple")
            }
            Expr::Array(it) => {
                let at = it.bracket_token.span.join().byte_range();
                self.unmodelled(&it.elems, at, "an array")
            }
            Expr::Repeat(it) => self.unmodelled([&*it.expr, &it.len], span(it), "an array"),
            Expr::Range(it) => {
                let ends = it.start.iter().chain(&it.end).map(|end| &**end);
                self.unmodelled(ends, span(&it.limits), "a range outside `for`")
            }
            Expr::Struct(it) => {
                for field in &it.fields {
                    if tokens::has_cfg(&field.attrs) {
                        self.maybe(|this| this.effect(&field.expr));
                    } else {
                        self.effect(&field.expr);
                    }
                }
                self.unmodelled(it.rest.as_deref(), span(&it.path), "a struct")
            }
            _ => self.opaque(expr.to_token_stream(), span(expr), "this expression"),
        }
    }

    /// Evaluates an expression for unmodelled code.
    pub fn effect(&mut self, expr: &Expr) {
        let value = self.expr(expr);
        self.discard(value);
    }

    fn unmodelled<'e>(
        &mut self,
        parts: impl IntoIterator<Item = &'e Expr>,
        span: Span,
        what: &str,
    ) -> Operand {
        for part in parts {
            let value = self.element(part);
            self.discard(value);
        }
        self.unknown(Ty::Unknown, span, what)
    }

    /// An element of a list, which `#[cfg]` may remove.
    pub fn element(&mut self, expr: &Expr) -> Operand {
        if may_be_removed(expr, Visit::visit_expr) {
            self.maybe(|this| this.effect(expr));
            return Operand::UNIT;
        }
        self.expr(expr)
    }

    pub fn operands<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> Vec<Operand> {
        let lower = |expr| (self.element(expr), self.body.code.len());
        let lowered: Vec<_> = exprs.into_iter().map(lower).collect();
        // Last first, so that an insertion moves no position that is still to come.
        let keep = |(value, position)| self.as_it_was(value, position);
        let mut operands: Vec<_> = lowered.into_iter().rev().map(keep).collect();
        operands.reverse();
        operands
    }

    pub fn pair(&mut self, left: &Expr, right: &Expr) -> (Operand, Operand) {
        let (left, position) = (self.expr(left), self.body.code.len());
        let right = self.expr(right);
        (self.as_it_was(left, position), right)
    }

    /// An operand as it was at an earlier position, for `x + { x = 1; x }`. It is copied only if it
    /// must be, because a guard on a copy says nothing of the variable.
    fn as_it_was(&mut self, value: Operand, position: usize) -> Operand {
        let changes =
            |var| ir::flatten(&self.body.code[position..]).any(|stmt| stmt.target() == Some(var));
        if !value.variable().is_some_and(changes) {
            return value;
        }
        let copy = self.temporary(value.ty);
        self.body.code.insert(position, Stmt::Copy(copy, value));
        self.read(copy)
    }

    /// `sign` is -1 after a minus, so that `-128i8` is in range.
    pub fn literal(&mut self, literal: &Lit, sign: i128) -> Operand {
        match literal {
            Lit::Bool(it) => Operand::bool(it.value),
            Lit::Str(it) => Operand::text(it.value()),
            Lit::Float(_) => Operand::any(Ty::Float),
            Lit::Int(it) if it.suffix().starts_with('f') => Operand::any(Ty::Float),
            Lit::Int(it) => {
                let ty = self.body.types.integer(IntType::named(it.suffix()));
                match it.base10_parse::<i128>() {
                    Ok(n) => Operand::constant(Constant::Integer(sign * n), ty),
                    Err(_) => self.unknown(ty, span(it), "so large a number"),
                }
            }
            Lit::Byte(it) => {
                let ty = self.body.types.integer(Some(IntType::U8));
                Operand::constant(Constant::Integer(it.value().into()), ty)
            }
            _ => self.unknown(Ty::Unknown, span(literal), "this kind of literal"),
        }
    }

    /// A literal, which may be negative.
    pub fn signed_literal(&mut self, expr: &Expr) -> Option<Operand> {
        match expr {
            Expr::Lit(it) => Some(self.literal(&it.lit, 1)),
            Expr::Unary(it) => match (&it.op, &*it.expr) {
                (UnOp::Neg(_), Expr::Lit(it)) => Some(self.literal(&it.lit, -1)),
                _ => None,
            },
            _ => None,
        }
    }

    pub fn path(&mut self, path: &ExprPath) -> Operand {
        let idents = Vec::from_iter(path.path.segments.iter().map(|segment| &segment.ident));
        let known = match idents[..] {
            _ if path.qself.is_some() => None,
            [ident] => match self.lookup(&tokens::name(ident)) {
                Some(var) => Some(self.read(var)),
                None => self.constant_item(ident),
            },
            [ty, end] => self.limit(ty, end),
            [root, ty, end] if is_std(root) => self.limit(ty, end),
            _ => None,
        };
        known.unwrap_or_else(|| self.unknown(Ty::Unknown, span(path), "this name"))
    }

    fn constant_item(&mut self, ident: &syn::Ident) -> Option<Operand> {
        let Item::Const(item) = self.names.item(ident)? else {
            return None;
        };
        let ty = self.ty(&item.ty);
        Some(match self.signed_literal(&item.expr) {
            Some(value) => self.coerce(value, ty),
            None => self.unknown(ty, span(ident), "a constant that is not a literal"),
        })
    }

    /// `i64::MAX` and its like.
    fn limit(&mut self, ty: &syn::Ident, end: &syn::Ident) -> Option<Operand> {
        let ty = self.named_type(&tokens::name(ty));
        let range = self.body.types.resolve(ty)?.range();
        let value = match tokens::name(end).as_str() {
            "MIN" => range.start(),
            "MAX" => range.end(),
            _ => return None,
        };
        Some(Operand::constant(Constant::Integer(*value), ty))
    }

    fn reference(&mut self, reference: &syn::ExprReference) -> Operand {
        let value = self.expr(&reference.expr);
        if reference.mutability.is_some() {
            self.lend(&reference.expr, span(reference));
        } else if value.ty == Ty::Text {
            return value;
        }
        self.discard(value);
        self.unknown(Ty::Unknown, span(&reference.and_token), "a reference")
    }

    /// A closure or an `async` block, which runs at any later time and any number of times.
    ///
    /// What it only reads cannot change while it lives, so its body sees those variables as they
    /// are now.
    fn deferred(&mut self, span: Span, lower: impl FnOnce(&mut Self) -> Operand) -> Operand {
        let targets = mem::take(&mut self.targets);
        let output = mem::replace(&mut self.output, Ty::Unknown);
        self.unordered(span.clone(), |this| {
            this.maybe(|this| {
                let value = this.scoped(lower);
                this.discard(value);
                this.emit(Stmt::Stop);
            });
        });
        (self.targets, self.output) = (targets, output);
        self.unknown(Ty::Unknown, span, "code that runs later")
    }

    /// Emits code whose parts run in an unknown order: each outer variable that it changes escapes
    /// before it.
    pub fn unordered(&mut self, span: Span, lower: impl FnOnce(&mut Self)) {
        let (first, position) = (self.next_variable(), self.body.code.len());
        lower(self);
        let code = self.body.code.split_off(position);
        let changed = ir::flatten(&code).filter_map(Stmt::target);
        for var in BTreeSet::from_iter(changed.filter(|&var| var < first)) {
            self.escape(var, span.clone());
        }
        self.body.code.extend(code);
    }
}
