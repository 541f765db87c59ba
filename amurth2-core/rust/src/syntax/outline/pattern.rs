//! Patterns, and the variables that they bind.

use syn::Pat;

use super::path::Position;
use super::{Place, Walk};
use crate::syntax::names;

impl Walk<'_> {
    /// A pattern that may fail to match. Its variables join the current scope.
    pub fn pattern(&mut self, pattern: &Pat) {
        self.subpattern(pattern, self.scope.len(), true);
    }

    /// A parameter, or the pattern of a plain `let`, where every identifier is a variable.
    pub fn binder(&mut self, pattern: &Pat) {
        self.subpattern(pattern, self.scope.len(), false);
    }

    /// The variables of the whole pattern are those of the scope from `start` on.
    fn subpattern(&mut self, pattern: &Pat, start: usize, refutable: bool) {
        let inner = |walk: &mut Self, pattern: &Pat| walk.subpattern(pattern, start, refutable);
        match pattern {
            Pat::Ident(ident) => self.identifier(ident, start, refutable),
            Pat::Paren(paren) => inner(self, &paren.pat),
            Pat::Or(or) if or.cases.len() == 1 => inner(self, &or.cases[0]),
            Pat::Or(or) => self.each("or", &or.cases, inner),
            Pat::Tuple(tuple) => self.each("tuple", &tuple.elems, inner),
            Pat::Slice(slice) => self.each("slice", &slice.elems, inner),
            Pat::Reference(reference) => self.node("&", |walk| inner(walk, &reference.pat)),
            Pat::Wild(_) => self.word("_"),
            Pat::Rest(_) => self.word(".."),
            Pat::Lit(literal) => self.literal(&literal.lit),
            Pat::Range(range) => self.range(range),
            Pat::Path(path) => self.path(path.qself.as_ref(), &path.path, Position::Callee),
            Pat::Guard(guarded) => self.node("guard", |walk| {
                inner(walk, &guarded.pat);
                walk.expr(&guarded.guard);
            }),
            Pat::Type(typed) => self.node(":", |walk| {
                walk.attributes(&typed.attrs);
                inner(walk, &typed.pat);
                walk.ty(&typed.ty);
            }),
            Pat::TupleStruct(tuple) => self.node("call", |walk| {
                walk.path(tuple.qself.as_ref(), &tuple.path, Position::Callee);
                tuple.elems.iter().for_each(|field| inner(walk, field));
            }),
            Pat::Struct(record) => self.node("struct", |walk| {
                walk.path(record.qself.as_ref(), &record.path, Position::Callee);
                for field in &record.fields {
                    walk.attributes(&field.attrs);
                    walk.word(&names::member(&field.member));
                    inner(walk, &field.pat);
                }
            }),
            other => self.verbatim(other),
        }
    }

    fn identifier(&mut self, pattern: &syn::PatIdent, start: usize, refutable: bool) {
        let name = names::plain(&pattern.ident);
        let is_bare =
            pattern.by_ref.is_none() && pattern.mutability.is_none() && pattern.subpat.is_none();
        if refutable && is_bare {
            if names::is_capitalized(&name) {
                return self.path(None, &pattern.ident.clone().into(), Position::Callee);
            }
            let bindings = &mut self.outline.assumptions.bindings;
            if self.place != Place::Grammar && !bindings.contains(&pattern.ident) {
                bindings.push(pattern.ident.clone());
            }
        }
        // The alternatives of an or-pattern bind the same variables.
        if self.scope[start..].iter().any(|(other, _)| *other == name) {
            self.assume_innermost(&pattern.ident, 0);
        } else {
            let number = self.declare(name.clone());
            self.bound_at.insert(number, pattern.ident.span());
        }
        let kind = match (pattern.by_ref, pattern.mutability) {
            (None, None) => "bind",
            (None, Some(_)) => "bind-mut",
            (Some(_), None) => "bind-ref",
            (Some(_), Some(_)) => "bind-ref-mut",
        };
        self.node(kind, |walk| {
            walk.variable(&name);
            if let Some((_, inner)) = &pattern.subpat {
                walk.subpattern(inner, start, refutable);
            }
        });
    }
}
