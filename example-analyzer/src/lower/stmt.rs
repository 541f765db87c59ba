//! Blocks and their statements.

use syn::visit::Visit;
use syn::{Block, Expr, Item, Local, Pat};

use super::builder::Builder;
use super::tokens::{self, may_be_removed, span};
use crate::ir::{Operand, Point, Stmt};
use crate::types::Ty;

impl Builder<'_> {
    pub fn block(&mut self, block: &Block) -> Operand {
        self.scoped(|this| {
            for stmt in &block.stmts {
                if let syn::Stmt::Item(item) = stmt {
                    this.hoist(item);
                }
            }
            let mut value = Operand::UNIT;
            for (index, stmt) in block.stmts.iter().enumerate() {
                if may_be_removed(stmt, Visit::visit_stmt) {
                    this.conditional(stmt);
                } else {
                    value = this.stmt(stmt, index + 1 == block.stmts.len());
                }
                if this.observes && !matches!(stmt, syn::Stmt::Item(_)) {
                    this.emit(Stmt::Observe(this.body.points.len()));
                    let (span, scope) = (span(stmt), this.scope);
                    this.body.points.push(Point { span, scope });
                }
            }
            value
        })
    }

    /// An item hides the outer variables of its name, in the whole of its block.
    fn hoist(&mut self, item: &Item) {
        let names = match item {
            Item::Const(item) => tokens::words(&item.ident),
            Item::Static(item) => tokens::words(&item.ident),
            Item::Struct(item) => tokens::words(&item.ident),
            Item::Fn(item) => tokens::words(&item.sig.ident),
            Item::ForeignMod(item) => tokens::words(item),
            Item::Use(item) => {
                let variables = self.body.chain(self.scope);
                let names = variables.map(|var| &self.body.variables[var.0].name);
                let importable = |name: &&String| {
                    self.names.declares(name) || name.starts_with(char::is_uppercase)
                };
                let mut words = tokens::words(&item.tree);
                words.extend(names.filter(importable).cloned());
                words
            }
            _ => return,
        };
        for name in names {
            if self.lookup(&name).is_some() {
                self.obscure(name, span(item));
            }
        }
    }

    /// A statement under `#[cfg]`.
    fn conditional(&mut self, stmt: &syn::Stmt) {
        let outer = self.scope;
        self.maybe(|this| {
            let value = this.stmt(stmt, false);
            this.discard(value);
        });
        let declared = (self.body.chain(self.scope)).take_while(|&var| Some(var) != outer);
        let names: Vec<_> = declared
            .map(|var| self.body.variables[var.0].name.clone())
            .collect();
        // What follows may decide the types of the variables that it declares.
        for name in &names {
            if let Some(var) = self.lookup(name) {
                self.discard(self.read(var));
            }
        }
        self.scope = outer;
        for name in names {
            self.obscure(name, span(stmt));
        }
    }

    fn stmt(&mut self, stmt: &syn::Stmt, is_last: bool) -> Operand {
        let first = self.next_variable();
        match stmt {
            syn::Stmt::Local(local) => self.local_stmt(local),
            syn::Stmt::Expr(Expr::Macro(it), None) if is_last => return self.macro_call(&it.mac),
            syn::Stmt::Expr(expr, None) if is_last => return self.expr(expr),
            syn::Stmt::Macro(it) if is_last && it.semi_token.is_none() => {
                return self.macro_call(&it.mac);
            }
            syn::Stmt::Expr(Expr::Macro(syn::ExprMacro { mac, .. }), _)
            | syn::Stmt::Macro(syn::StmtMacro { mac, .. }) => self.macro_stmt(mac),
            syn::Stmt::Expr(expr, _) => {
                self.effect(expr);
                self.emit(Stmt::Forget(first..self.next_variable()));
            }
            // The body of a local `macro_rules!` sees the variables around its definition.
            syn::Stmt::Item(Item::Macro(item)) => {
                for var in self.mentions(&item.mac.tokens) {
                    self.escape(var, span(&item.mac.path));
                }
            }
            syn::Stmt::Item(_) => {}
        }
        Operand::UNIT
    }

    fn local_stmt(&mut self, local: &Local) {
        let Some(init) = &local.init else {
            let first = self.next_variable();
            self.bind(&local.pat, Operand::UNIT);
            for variable in &mut self.body.variables[first.0..] {
                variable.mutable = true;
                if matches!(local.pat, Pat::Ident(_)) {
                    variable.ty = Ty::Pending;
                }
            }
            return;
        };
        match (&local.pat, &*init.expr, &init.diverge) {
            (pattern, value, Some((_, diverge))) => {
                let value = self.scrutinee(value, [pattern]);
                let (outer, matched, refuted) = (self.scope, self.label(), self.label());
                self.pattern(pattern, value, refuted);
                let inner = std::mem::replace(&mut self.scope, outer);
                self.emit(Stmt::Jump(matched));
                self.emit(Stmt::Label(refuted));
                self.effect(diverge);
                self.emit(Stmt::Stop);
                self.emit(Stmt::Label(matched));
                self.scope = inner;
            }
            (Pat::Tuple(patterns), Expr::Tuple(values), None)
                if patterns.elems.len() == values.elems.len()
                    && patterns.elems.iter().all(|it| matches!(it, Pat::Ident(_))) =>
            {
                for (pattern, value) in patterns.elems.iter().zip(self.operands(&values.elems)) {
                    self.bind(pattern, value);
                }
            }
            (pattern, value, None) => {
                let first = self.next_variable();
                let value = self.scrutinee(value, [pattern]);
                let temporaries = first..self.next_variable();
                self.bind(pattern, value);
                self.emit(Stmt::Forget(temporaries));
            }
        }
    }
}
