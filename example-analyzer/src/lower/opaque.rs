//! Code that is seen only as tokens, such as a user's macro.
//!
//! It may do whatever a `macro_rules!` macro can: change each variable that it names, and leave or
//! continue any loop around it. Whatever in it looks like an assertion or a division may fail.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::Macro;

use super::builder::Builder;
use super::tokens::span;
use crate::ir::{Operand, Stmt};
use crate::report::Kind;
use crate::source::Span;
use crate::types::Ty;

impl Builder<'_> {
    pub fn opaque_macro(&mut self, mac: &Macro) -> Operand {
        self.opaque(mac.to_token_stream(), span(&mac.path), "this macro")
    }

    pub fn opaque(&mut self, tokens: TokenStream, span: Span, what: &str) -> Operand {
        for var in self.mentions(&tokens) {
            self.escape(var, span.clone());
        }
        self.suspect(tokens);
        let value = self.unknown(Ty::Unknown, span, what);
        for target in self.targets.clone() {
            self.deliver(target.result, value.clone());
            self.emit(Stmt::Fork(target.exit));
            if let Some(again) = target.again {
                self.emit(Stmt::Fork(again));
            }
        }
        value
    }

    pub fn item_macro(&mut self, mac: &Macro) {
        self.suspect(mac.tokens.clone());
    }

    fn suspect(&mut self, tokens: TokenStream) {
        let tokens = Vec::from_iter(tokens);
        for (index, token) in tokens.iter().enumerate() {
            let before = index.checked_sub(1).map(|index| &tokens[index]);
            let (kind, last) = match (before, token, &tokens[index + 1..]) {
                (_, TokenTree::Group(group), _) => {
                    self.suspect(group.stream());
                    continue;
                }
                (_, TokenTree::Ident(name), [TokenTree::Punct(bang), args, ..])
                    if bang.as_char() == '!' && is_assertion(&name.to_string()) =>
                {
                    (Kind::Assertion, args)
                }
                (Some(before), TokenTree::Punct(op), [_, ..])
                    if matches!(op.as_char(), '/' | '%') && ends_operand(before) =>
                {
                    (Kind::Division, token)
                }
                _ => continue,
            };
            let at = span(token).start..span(last).end;
            self.note(at.clone(), "code in or of a macro is not modelled");
            let site = self.site(kind, at, Vec::new());
            self.emit(Stmt::Reach(site));
            self.emit(Stmt::Fail(site));
        }
    }
}

fn is_assertion(name: &str) -> bool {
    let name = name.strip_prefix("debug_").unwrap_or(name);
    matches!(name, "assert" | "assert_eq" | "assert_ne")
}

fn ends_operand(token: &TokenTree) -> bool {
    !matches!(token, TokenTree::Punct(punct) if punct.as_char() != '?')
}
