//! The syntax of strings: `format!`, `is_match!`, `s.chars().…` and `push_str`.

use amurth2_ir::spec::{Constant, Pattern};
use proc_macro2::Span;
use syn::punctuated::Punctuated;
use syn::{Error, Result, Token};

use super::Checker;
use super::path::Named;
use crate::lower::library::{self, Operator, Request};
use crate::lower::source;
use crate::lower::tree::{Expr, Kind, Pattern as Binding};
use crate::lower::ty::Ty;
use crate::syntax::Source;

impl Checker<'_> {
    pub(super) fn is_match(&mut self, mac: &syn::Macro, span: Span) -> Result<Expr> {
        let (literal, arguments) = arguments(mac)?;
        let [text] = &arguments[..] else {
            return Err(Error::new(span, "write `is_match!(r\"regex\", string)`"));
        };
        let pattern = Pattern::regex(&literal.value());
        let pattern = pattern.map_err(|message| Error::new(literal.span(), message))?;
        let text = self.expr(text)?;
        self.builtin(Request::Matches(pattern), vec![text], Ty::Bool, span)
    }

    /// Evaluates each argument once, and then joins the pieces.
    pub(super) fn format(&mut self, mac: &syn::Macro, span: Span) -> Result<Expr> {
        let (template, arguments) = arguments(mac)?;
        let (mut steps, mut given) = (Vec::new(), Vec::new());
        for argument in &arguments {
            let (name, value) = match argument {
                syn::Expr::Assign(named) => match &*named.left {
                    syn::Expr::Path(name) => (name.path.get_ident().cloned(), &*named.right),
                    _ => (None, argument),
                },
                _ => (None, argument),
            };
            let (value, slot) = (self.expr(value)?, self.slot());
            given.push((name, slot, value.ty.clone(), value.span));
            let binding = Kind::Let(Binding::variable(slot), value.into());
            steps.push(Expr::new(binding, Ty::Bool, span));
        }
        let (mut joined, mut next) = (literal("", span), 0..);
        for piece in pieces(&template)? {
            let piece = match piece {
                Piece::Text(text) => literal(&text, span),
                Piece::Hole(hole) => {
                    let is_named =
                        |name: &Option<syn::Ident>| name.as_ref().is_some_and(|n| *n == hole);
                    let position = match hole.as_str() {
                        "" => next.next(),
                        _ => (hole.parse().ok()).or(given.iter().position(|arg| is_named(&arg.0))),
                    };
                    let value = match position.and_then(|position| given.get(position)) {
                        Some((_, slot, ty, at)) => Expr::new(Kind::Local(*slot), ty.clone(), *at),
                        None => self.captured(&hole, &template)?,
                    };
                    let (request, at) = (Request::Method("to_string".into()), value.span);
                    self.builtin(request, vec![value], Ty::Str, at)?
                }
            };
            let plus = Request::Binary(Operator::Add);
            joined = self.builtin(plus, vec![joined, piece], Ty::Str, span)?;
        }
        steps.push(joined);
        Ok(Expr::new(Kind::Block(steps), Ty::Str, span))
    }

    fn captured(&mut self, name: &str, template: &syn::LitStr) -> Result<Expr> {
        let mut name: syn::Ident = syn::parse_str(name).map_err(|_| {
            let message = "this placeholder is not understood; write `{}`, `{0}` or `{name}`, \
                           with an argument for each";
            Error::new(template.span(), message)
        })?;
        name.set_span(template.span());
        self.expr(&syn::parse_quote!(#name))
    }

    /// The methods that are not calls on a value: those of `chars()`, and those that append.
    pub(super) fn string_call(&mut self, call: &syn::ExprMethodCall) -> Result<Option<Expr>> {
        let (name, span) = (call.method.to_string(), call.method.span());
        if let ("push_str" | "push", [piece]) = (&*name, &Vec::from_iter(&call.args)[..]) {
            return (self.assign(&call.receiver, Some(Operator::Add), piece, span)).map(Some);
        }
        let syn::Expr::MethodCall(inner) = source::peel(&call.receiver) else {
            return Ok(None);
        };
        if inner.method != "chars" {
            return Ok(None);
        }
        let mut operands = vec![self.typed(&inner.receiver, &Ty::Str)?];
        for argument in &call.args {
            operands.push(self.value_or_predicate(argument)?);
        }
        let (request, result) = (
            Request::Method(library::CHARS.to_owned() + &name),
            self.fresh(),
        );
        self.builtin(request, operands, result, span).map(Some)
    }

    /// An argument that may be the name of a function of one `char`.
    pub(super) fn value_or_predicate(&mut self, argument: &syn::Expr) -> Result<Expr> {
        let syn::Expr::Path(path) = source::peel(argument) else {
            return self.expr(argument);
        };
        let is_function = match self.resolve(path.qself.as_ref(), &path.path)? {
            Named::Helper(id) => matches!(self.scope.program.items[id].source, Source::Fn(_)),
            Named::Associated(owner, name) => library::constant(&owner, &name).is_none(),
            Named::Local(local) => matches!(
                self.table.head(&local.ty),
                Ty::Of(crate::lower::ty::Former::Closure, _)
            ),
            Named::Value(value) => return Ok(value),
            _ => false,
        };
        if is_function {
            self.function_value(path, 1, source::path_span(&path.path))
        } else {
            self.expr(argument)
        }
    }
}

pub(super) fn literal(text: &str, span: Span) -> Expr {
    Expr::new(Kind::Literal(Constant::Str(text.into())), Ty::Str, span)
}

/// A string literal, and the expressions after it.
fn arguments(mac: &syn::Macro) -> Result<(syn::LitStr, Vec<syn::Expr>)> {
    let all = mac.parse_body_with(Punctuated::<syn::Expr, Token![,]>::parse_terminated)?;
    for expr in &all {
        source::refuse_cfg(|finder| syn::visit::Visit::visit_expr(finder, expr))?;
    }
    match all.first().map(source::peel) {
        Some(syn::Expr::Lit(syn::ExprLit {
            lit: syn::Lit::Str(literal),
            ..
        })) => Ok((literal.clone(), all.iter().skip(1).cloned().collect())),
        other => Err(Error::new(
            other.map_or(source::path_span(&mac.path), source::anchor),
            "expected a string literal",
        )),
    }
}

enum Piece {
    Text(String),
    /// What stands between the braces.
    Hole(String),
}

fn pieces(template: &syn::LitStr) -> Result<Vec<Piece>> {
    let value = template.value();
    let (mut chars, mut text, mut pieces) = (value.chars().peekable(), String::new(), Vec::new());
    while let Some(c) = chars.next() {
        if !matches!(c, '{' | '}') || chars.next_if_eq(&c).is_some() {
            text.push(c);
        } else if c == '{' {
            pieces.push(Piece::Text(std::mem::take(&mut text)));
            pieces.push(Piece::Hole(
                chars.by_ref().take_while(|&c| c != '}').collect(),
            ));
        } else {
            return Err(Error::new(template.span(), "write `}}` for a brace"));
        }
    }
    pieces.push(Piece::Text(text));
    crate::lower::limits::NESTING.check(pieces.len(), template.span())?;
    Ok(pieces)
}
