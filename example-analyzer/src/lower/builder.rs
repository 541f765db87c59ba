//! The body under construction, and the variables in scope.

use std::mem;

use quote::ToTokens;
use syn::{Expr, Type, UnOp};

use super::control::Target;
use super::names::Names;
use super::tokens;
use crate::ir::{Body, Label, Loop, NoteId, Operand, Site, SiteId, Source, Stmt, Var, Variable};
use crate::report::{Kind, Note};
use crate::source::Span;
use crate::types::{IntType, Ty};

pub struct Builder<'a> {
    pub names: &'a Names<'a>,
    pub body: Body,
    /// The innermost variable.
    pub scope: Option<Var>,
    /// The loops and labeled blocks around this point, outermost first.
    pub targets: Vec<Target>,
    /// The type that `return` takes.
    pub output: Ty,
    /// Whether the end of each statement is a [`Point`](crate::ir::Point).
    pub observes: bool,
    labels: usize,
}

impl<'a> Builder<'a> {
    pub fn new(names: &'a Names<'a>, observes: bool) -> Self {
        Self {
            names,
            body: Body::default(),
            scope: None,
            targets: Vec::new(),
            output: Ty::Unknown,
            observes,
            labels: 0,
        }
    }

    pub fn emit(&mut self, stmt: Stmt) {
        self.body.code.push(stmt);
    }

    pub fn label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels)
    }

    /// Emits code that may jump to its own end.
    pub fn skippable(&mut self, lower: impl FnOnce(&mut Self, Label)) {
        let end = self.label();
        lower(self, end);
        self.emit(Stmt::Label(end));
    }

    /// Emits code that may run or not.
    pub fn maybe(&mut self, lower: impl FnOnce(&mut Self)) {
        self.skippable(|this, end| {
            this.emit(Stmt::Fork(end));
            lower(this);
        });
    }

    pub fn repeat(&mut self, span: Span, lower: impl FnOnce(&mut Self)) {
        let outer = mem::take(&mut self.body.code);
        lower(self);
        let code = mem::replace(&mut self.body.code, outer);
        let heights = code.iter().map(|stmt| match stmt {
            Stmt::Loop(inner) => inner.height,
            _ => 0,
        });
        let height = heights.max().unwrap_or(0) + 1;
        self.emit(Stmt::Loop(Loop { code, height, span }));
    }

    pub fn scoped<R>(&mut self, lower: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.scope;
        let result = lower(self);
        self.scope = outer;
        result
    }

    pub fn next_variable(&self) -> Var {
        Var(self.body.variables.len())
    }

    pub fn temporary(&mut self, ty: Ty) -> Var {
        let var = self.next_variable();
        self.body.variables.push(Variable {
            name: String::new(),
            ty,
            mutable: false,
            outer: self.scope,
        });
        var
    }

    pub fn declare(&mut self, name: String, ty: Ty, mutable: bool) -> Var {
        let var = self.temporary(ty);
        let variable = &mut self.body.variables[var.0];
        (variable.name, variable.mutable) = (name, mutable);
        self.scope = Some(var);
        self.emit(Stmt::Declare(var));
        var
    }

    pub fn lookup(&self, name: &str) -> Option<Var> {
        (self.body.chain(self.scope)).find(|var| self.body.variables[var.0].name == name)
    }

    /// The variable that an expression is.
    pub fn local(&self, expr: &Expr) -> Option<Var> {
        match expr {
            Expr::Paren(inner) => self.local(&inner.expr),
            Expr::Path(path) if path.qself.is_none() => {
                self.lookup(&tokens::name(path.path.get_ident()?))
            }
            _ => None,
        }
    }

    /// The variable that a place is a part of.
    pub fn root(&self, place: &Expr) -> Option<Var> {
        match place {
            Expr::Paren(inner) => self.root(&inner.expr),
            Expr::Field(field) => self.root(&field.base),
            Expr::Index(index) => self.root(&index.expr),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => self.root(&unary.expr),
            _ => self.local(place),
        }
    }

    pub fn mentions(&self, node: &impl ToTokens) -> Vec<Var> {
        let words = tokens::words(node);
        words.iter().filter_map(|word| self.lookup(word)).collect()
    }

    pub fn read(&self, var: Var) -> Operand {
        let ty = match self.body.variables[var.0].ty {
            Ty::Pending => Ty::Unknown,
            ty => ty,
        };
        let source = Source::Variable(var);
        Operand { source, ty }
    }

    pub fn assign(&mut self, var: Var, value: Operand) {
        match &mut self.body.variables[var.0].ty {
            ty @ Ty::Pending => *ty = value.ty,
            ty => self.body.types.unify(*ty, value.ty),
        }
        self.emit(Stmt::Copy(var, value));
    }

    /// A copy that no later assignment changes.
    pub fn copy(&mut self, value: Operand) -> Operand {
        let var = self.temporary(Ty::Pending);
        self.assign(var, value);
        self.read(var)
    }

    /// A value where Rust demands the type `ty`.
    pub fn coerce(&mut self, value: Operand, ty: Ty) -> Operand {
        self.body.types.unify(value.ty, ty);
        if value.ty.is_like(ty) {
            return value;
        }
        let var = self.temporary(ty);
        self.emit(Stmt::Copy(var, value));
        self.read(var)
    }

    pub fn note(&mut self, span: Span, message: impl Into<String>) -> NoteId {
        let message = message.into();
        self.body.notes.push(Note { span, message });
        NoteId(self.body.notes.len() - 1)
    }

    /// The value of something that is not modelled.
    pub fn unknown(&mut self, ty: Ty, span: Span, what: &str) -> Operand {
        let note = self.note(span, format!("{what} is not modelled, so its value is ⊤"));
        let source = Source::Unknown(Some(note));
        Operand { source, ty }
    }

    /// Hands a value to unmodelled code.
    pub fn discard(&mut self, value: Operand) {
        self.body.types.leak(value.ty);
    }

    /// Hands a variable to unmodelled code, which may keep a way to write to it.
    pub fn escape(&mut self, var: Var, span: Span) {
        let variable = &self.body.variables[var.0];
        self.body.types.leak(variable.ty);
        if variable.mutable && variable.ty != Ty::Unknown {
            let message = format!(
                "`{}` may be changed from here on, so it is ⊤",
                variable.name
            );
            let note = self.note(span, message);
            self.emit(Stmt::Escape(var, note));
        }
    }

    pub fn escape_place(&mut self, place: &Expr, span: Span) {
        if let Some(var) = self.root(place) {
            self.escape(var, span);
        }
    }

    /// Lends a place to unmodelled code. The next use of its variable ends the loan.
    pub fn lend(&mut self, place: &Expr, span: Span) {
        let Some(var) = self.local(place).filter(|_| !self.names.has_unsafe) else {
            return self.escape_place(place, span);
        };
        let Variable {
            name, ty, mutable, ..
        } = &self.body.variables[var.0];
        let (ty, message) = (*ty, format!("`{name}` may be changed here, so it is ⊤"));
        self.body.types.leak(ty);
        if *mutable && ty != Ty::Unknown {
            let source = Source::Unknown(Some(self.note(span, message)));
            self.emit(Stmt::Copy(var, Operand { source, ty }));
        }
    }

    /// From here on, a name may mean its old variable or something else.
    pub fn obscure(&mut self, name: String, span: Span) {
        let old = self.lookup(&name);
        let message = format!("`{name}` may be declared anew here, so it is ⊤");
        let new = self.declare(name, Ty::Unknown, true);
        if let Some(old) = old {
            self.escape(old, span.clone());
            let note = self.note(span, message);
            self.emit(Stmt::Escape(new, note));
        }
    }

    pub fn obscure_all(&mut self, node: &impl ToTokens) {
        let span = tokens::span(node);
        for word in tokens::words(node) {
            if self.lookup(&word).is_some() || self.names.declares(&word) {
                self.obscure(word, span.clone());
            }
        }
    }

    pub fn site(&mut self, kind: Kind, span: Span, mentions: Vec<Var>) -> SiteId {
        self.body.sites.push(Site {
            kind,
            span,
            mentions,
        });
        SiteId(self.body.sites.len() - 1)
    }

    pub fn ty(&mut self, ty: &Type) -> Ty {
        match ty {
            Type::Paren(inner) => self.ty(&inner.elem),
            Type::Reference(reference) if reference.mutability.is_none() => {
                match self.ty(&reference.elem) {
                    Ty::Text => Ty::Text,
                    _ => Ty::Unknown,
                }
            }
            Type::Path(path) if path.qself.is_none() => match path.path.get_ident() {
                Some(ident) => self.named_type(&tokens::name(ident)),
                None => Ty::Unknown,
            },
            _ => Ty::Unknown,
        }
    }

    pub fn named_type(&mut self, name: &str) -> Ty {
        match name {
            _ if self.names.declares(name) => Ty::Unknown,
            "bool" => Ty::Bool,
            "str" | "String" => Ty::Text,
            "f32" | "f64" => Ty::Float,
            _ => IntType::named(name).map_or(Ty::Unknown, |ty| self.body.types.integer(Some(ty))),
        }
    }
}
