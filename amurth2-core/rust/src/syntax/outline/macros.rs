//! The macros whose arguments are understood.

use amurth2_ir::automata::Regex;
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Expr, Ident, Lit, Macro, Pat, Token};

use super::Walk;
use super::path::Position;
use crate::syntax::{Digest, names};

impl Walk<'_> {
    pub fn invocation(&mut self, call: &Macro) {
        let name = call.path.segments.last().map(|last| last.ident.to_string());
        let name = name.unwrap_or_default();
        self.assume_standard(&call.path);
        if name == "matches" {
            return match call.parse_body_with(matches_arguments) {
                Ok((value, pattern, guard)) => self.node("matches!", |walk| {
                    walk.expr(&value);
                    walk.scoped(|walk| {
                        walk.pattern(&pattern);
                        guard.iter().for_each(|guard| walk.expr(guard));
                    });
                }),
                Err(_) => self.verbatim(call),
            };
        }
        let Ok(arguments) = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)
        else {
            return self.verbatim(call);
        };
        let Some(meaningful) = read_arguments(&name) else {
            return self.verbatim(call);
        };
        match name.strip_prefix("debug_").unwrap_or(&name) {
            "is_match" => self.tables(arguments.first()),
            "format" => return self.format(&arguments),
            _ => {}
        }
        let arguments = arguments.iter().take(meaningful);
        self.each(&format!("{name}!"), arguments, Self::expr);
    }

    /// What `\w` and its like mean can change with the parser's Unicode tables.
    fn tables(&mut self, mut regex: Option<&Expr>) {
        while let Some(Expr::Group(group)) = regex {
            regex = Some(&group.expr);
        }
        if let Some(Expr::Lit(syn::ExprLit {
            lit: Lit::Str(source),
            ..
        })) = regex
        {
            let sets = format!("{:?}", Regex::ranges(&source.value()));
            self.word(&Digest::of(&sets).to_string());
        }
    }

    fn format(&mut self, arguments: &Punctuated<Expr, Token![,]>) {
        self.node("format!", |walk| {
            let mut named = Vec::new();
            for argument in arguments.iter().skip(1) {
                if let Expr::Assign(assign) = argument
                    && let Expr::Path(name) = &*assign.left
                    && let Some(name) = name.path.get_ident()
                {
                    named.push(names::plain(name));
                    walk.node("named", |walk| walk.expr(&assign.right));
                } else {
                    walk.expr(argument);
                }
            }
            let mut template = arguments.first();
            while let Some(Expr::Group(group)) = template {
                template = Some(&group.expr);
            }
            walk.scoped(|walk| {
                for name in named {
                    walk.declare(name);
                }
                match template {
                    Some(Expr::Lit(syn::ExprLit {
                        lit: Lit::Str(text),
                        ..
                    })) => walk.template(text),
                    other => walk.verbatim(&other),
                }
            });
        });
    }

    /// A format string, whose `{name}` is a use of that name.
    fn template(&mut self, literal: &syn::LitStr) {
        let text = literal.value();
        let mut rest = text.as_str();
        while let Some(brace) = rest.find('{') {
            let is_escaped = rest[brace + 1..].starts_with('{');
            let (before, after) = rest.split_at(brace + 1 + usize::from(is_escaped));
            self.quoted(before);
            rest = after;
            let end = after.find(['}', ':']).unwrap_or(after.len());
            if !is_escaped && let Ok(mut name) = syn::parse_str::<Ident>(&after[..end]) {
                name.set_span(literal.span());
                self.path(None, &name.into(), Position::Value);
                rest = &after[end..];
            }
        }
        self.quoted(rest);
    }
}

/// How many arguments of a macro that takes expressions are read. A panic's message has no bearing
/// on any result.
pub fn read_arguments(name: &str) -> Option<usize> {
    match name.strip_prefix("debug_").unwrap_or(name) {
        "panic" | "unreachable" | "todo" | "unimplemented" => Some(0),
        "assert" => Some(1),
        "assert_eq" | "assert_ne" => Some(2),
        "is_match" | "format" => Some(usize::MAX),
        _ => None,
    }
}

/// The value, the pattern and the guard of `matches!`.
pub fn matches_arguments(input: ParseStream) -> syn::Result<(Expr, Pat, Option<Expr>)> {
    let value = input.parse()?;
    input.parse::<Token![,]>()?;
    let pattern = Pat::parse_multi_with_leading_vert(input)?;
    let guard = input.parse::<Option<Token![if]>>()?;
    let guard = guard.map(|_| input.parse()).transpose()?;
    input.parse::<Option<Token![,]>>()?;
    Ok((value, pattern, guard))
}
