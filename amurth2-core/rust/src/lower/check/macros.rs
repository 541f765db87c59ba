//! The macros of `std` that are understood.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::visit::Visit;
use syn::{Error, Result, Token};

use super::Checker;
use crate::lower::library::{Operator, Request};
use crate::lower::tree::{Arm, Expr, Kind, Pattern};
use crate::lower::ty::Ty;
use crate::lower::{advice, source};
use crate::syntax::standard_name;

impl Checker<'_> {
    pub(super) fn invocation(&mut self, mac: &syn::Macro) -> Result<Expr> {
        let (name, span) = (
            standard_name(&mac.path).unwrap_or_default(),
            source::path_span(&mac.path),
        );
        match name.as_str() {
            _ if mac
                .path
                .segments
                .last()
                .is_some_and(|last| last.ident == "is_match") =>
            {
                self.is_match(mac, span)
            }
            "format" => self.format(mac, span),
            "matches" => self.matches(mac, span),
            "panic" | "unreachable" | "unimplemented" | "todo" => {
                ignore_message(mac.tokens.clone())?;
                Ok(self.diverging(Kind::Panic, span))
            }
            "assert" | "assert_eq" | "assert_ne" => self.assertion(&name, mac, span),
            "debug_assert" | "debug_assert_eq" | "debug_assert_ne" => {
                let assertion = self.isolated(None, |this| this.assertion(&name, mac, span))?;
                Ok(Expr::new(Kind::Debug(assertion.into()), Ty::UNIT, span))
            }
            _ => Err(Error::new_spanned(
                &mac.path,
                format!("this macro is not understood; {}", advice::for_macro(&name)),
            )),
        }
    }

    fn matches(&mut self, mac: &syn::Macro, span: Span) -> Result<Expr> {
        let (value, pattern, guard) = mac.parse_body_with(|input: ParseStream| {
            let value = operand(input)?;
            let pattern = syn::Pat::parse_multi_with_leading_vert(input)?;
            source::refuse_cfg(|finder| finder.visit_pat(&pattern))?;
            let guard = input
                .parse::<Option<Token![if]>>()?
                .map(|_| operand(input))
                .transpose()?;
            input.parse::<Option<Token![,]>>()?;
            Ok((value, pattern, guard))
        })?;
        let value = self.expr(&value)?;
        let arms = vec![
            self.arm(&pattern, guard.as_ref(), &value.ty, |_| {
                Ok(Expr::bool(true, span))
            })?,
            Arm {
                pattern: Pattern::Any,
                guard: None,
                body: Expr::bool(false, span),
            },
        ];
        Ok(Expr::new(Kind::Match(value.into(), arms), Ty::Bool, span))
    }

    fn assertion(&mut self, name: &str, mac: &syn::Macro, span: Span) -> Result<Expr> {
        let comparison = [("_eq", Operator::Eq), ("_ne", Operator::Ne)]
            .into_iter()
            .find(|(suffix, _)| name.ends_with(suffix));
        let operands: Vec<_> = mac.parse_body_with(|input: ParseStream| {
            let operands = (0..=usize::from(comparison.is_some()))
                .map(|_| operand(input))
                .collect::<Result<_>>()?;
            ignore_message(input.parse()?)?;
            Ok(operands)
        })?;
        let holds = match comparison {
            Some((_, operator)) => {
                let operands = self.exprs(&operands)?;
                self.builtin(Request::Binary(operator), operands, Ty::Bool, span)?
            }
            None => self.typed(&operands[0], &Ty::Bool)?,
        };
        Ok(holds.select(
            Expr::unit(span),
            Expr::new(Kind::Panic, Ty::UNIT, span),
            span,
        ))
    }
}

/// An expression, and the comma after it.
fn operand(input: ParseStream) -> Result<syn::Expr> {
    let expr = input.parse()?;
    source::refuse_cfg(|finder| finder.visit_expr(&expr))?;
    if !input.is_empty() {
        input.parse::<Token![,]>()?;
    }
    Ok(expr)
}

/// A panic's message does not matter, unless computing it can avoid the panic.
fn ignore_message(tokens: TokenStream) -> Result<()> {
    tokens.into_iter().try_for_each(|token| {
        let leaves = match &token {
            TokenTree::Group(group) => return ignore_message(group.stream()),
            TokenTree::Ident(ident) => ident == "return" || ident == "break" || ident == "continue",
            TokenTree::Punct(punct) => punct.as_char() == '?',
            TokenTree::Literal(_) => false,
        };
        if leaves {
            return Err(Error::new(
                token.span(),
                "a panic's message cannot leave early; bind this value with `let` first",
            ));
        }
        Ok(())
    })
}
