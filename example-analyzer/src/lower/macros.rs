//! The macros of `std`. Any other is [opaque](super::opaque).

use proc_macro2::{Delimiter, Group, TokenTree};
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Expr, Lit, Macro, Pat, Token};

use super::builder::Builder;
use super::names::is_std;
use super::tokens::{self, span};
use crate::ir::{Label, Operand, Stmt};
use crate::report::Kind;
use crate::types::Ty;
use crate::value::{Comparison, Op};

impl Builder<'_> {
    pub fn macro_call(&mut self, mac: &Macro) -> Operand {
        self.std_macro(mac)
            .unwrap_or_else(|| self.opaque_macro(mac))
    }

    /// As a statement, a macro may also declare each name that it is given.
    pub fn macro_stmt(&mut self, mac: &Macro) {
        let first = self.next_variable();
        if let Some(value) = self.std_macro(mac) {
            self.discard(value);
            self.emit(Stmt::Forget(first..self.next_variable()));
        } else {
            let value = self.opaque_macro(mac);
            self.discard(value);
            self.obscure_all(&mac.tokens);
        }
    }

    fn std_name(&self, mac: &Macro) -> Option<String> {
        match Vec::from_iter(mac.path.segments.iter().map(|it| &it.ident))[..] {
            [name] => Some(tokens::name(name)).filter(|name| !self.names.declares_macro(name)),
            [root, name] if is_std(root) => Some(tokens::name(name)),
            _ => None,
        }
    }

    /// Emits nothing if it returns `None`.
    fn std_macro(&mut self, mac: &Macro) -> Option<Operand> {
        let name = self.std_name(mac)?;
        match name.as_str() {
            "matches" => {
                parse_matches(mac)?;
                return Some(self.truth(|this, otherwise| {
                    this.matches_condition(mac, otherwise);
                }));
            }
            "vec" => {
                let array = TokenTree::from(Group::new(Delimiter::Bracket, mac.tokens.clone()));
                match syn::parse2(array.into()).ok()? {
                    Expr::Array(it) => self.operands(&it.elems),
                    Expr::Repeat(it) => self.operands([&*it.expr, &it.len]),
                    _ => return None,
                }
                .into_iter()
                .for_each(|element| self.discard(element));
                return Some(self.unknown(Ty::Unknown, span(&mac.path), "a vector"));
            }
            "cfg" | "line" | "column" | "file" | "env" | "concat" | "stringify" | "include_str" => {
                return Some(self.unknown(Ty::Unknown, span(&mac.path), &format!("`{name}!`")));
            }
            _ => {}
        }
        let args = mac.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
        let args = Vec::from_iter(args.ok()?);
        let unconditional = name.strip_prefix("debug_");
        match (unconditional.unwrap_or(&name), &args[..]) {
            ("assert", [_, ..]) | ("assert_eq" | "assert_ne", [_, _, ..]) => match unconditional {
                Some(name) => self.maybe(|this| this.assertion(name, &args, mac)),
                None => self.assertion(&name, &args, mac),
            },
            _ if unconditional.is_some() => return None,
            ("format", _) => return Some(self.format(&args, mac)),
            ("print" | "println" | "eprint" | "eprintln", _) => drop(self.format_args(&args)),
            ("panic" | "unreachable" | "todo" | "unimplemented", _) => {
                self.format_args(&args);
                self.emit(Stmt::Stop);
            }
            ("write" | "writeln", [sink, rest @ ..]) => {
                self.effect(sink);
                self.format_args(rest);
                self.escape_place(sink, span(&mac.path));
                return Some(self.unknown(Ty::Unknown, span(&mac.path), "writing"));
            }
            ("dbg", [value]) => return Some(self.expr(value)),
            _ => return None,
        }
        Some(Operand::UNIT)
    }

    fn assertion(&mut self, name: &str, args: &[Expr], mac: &Macro) {
        let (tested, message) = args.split_at(if name == "assert" { 1 } else { 2 });
        let mentions = tested.iter().flat_map(|it| self.mentions(it)).collect();
        let site = self.site(Kind::Assertion, span(mac), mentions);
        self.emit(Stmt::Reach(site));
        self.skippable(|this, holds| {
            this.negated(holds, |this, fails| match tested {
                [left, right] => {
                    let (left, right) = this.pair(left, right);
                    let comparison = match name {
                        "assert_eq" => Comparison::Eq,
                        _ => Comparison::Ne,
                    };
                    this.require(comparison, left, right, fails);
                }
                _ => this.scoped(|this| this.condition(&args[0], fails)),
            });
            this.emit(Stmt::Fail(site));
            this.format_args(message);
            this.emit(Stmt::Stop);
        });
    }

    /// Lowers `matches!` as a condition. Of anything else, it emits nothing and returns false.
    pub fn matches_condition(&mut self, mac: &Macro, otherwise: Label) -> bool {
        let is_matches = self.std_name(mac).is_some_and(|name| name == "matches");
        let Some((expr, pattern, guard)) = is_matches.then(|| parse_matches(mac)).flatten() else {
            return false;
        };
        let value = self.scrutinee(&expr, [&pattern]);
        self.scoped(|this| match &guard {
            Some(guard) => this.guarded(&pattern, guard, value, otherwise),
            None => this.pattern(&pattern, value, otherwise),
        });
        true
    }

    /// Evaluates the arguments after a template. `name = value` among them is no assignment.
    fn format_args(&mut self, args: &[Expr]) -> Vec<Operand> {
        let values = self.operands(args.iter().skip(1).map(|arg| match arg {
            Expr::Assign(named) => &*named.right,
            _ => arg,
        }));
        // Formatting decides no type, except that a width or a precision is a `usize`.
        match args.first().map(|first| (first, template(first))) {
            Some((_, Some(template))) if !template.contains(['$', '*']) => return values,
            Some((_, Some(template))) => {
                for word in template.split(|c: char| !c.is_alphanumeric() && c != '_') {
                    if let Some(var) = self.lookup(word.trim_start_matches('0')) {
                        self.discard(self.read(var));
                    }
                }
            }
            Some((first, None)) => self.effect(first),
            None => {}
        }
        values.iter().for_each(|value| self.discard(value.clone()));
        values
    }

    fn format(&mut self, args: &[Expr], mac: &Macro) -> Operand {
        let (values, at) = (self.format_args(args), span(&mac.path));
        let has_names = args.iter().any(|arg| matches!(arg, Expr::Assign(_)));
        let template = args.first().and_then(template).filter(|_| !has_names);
        let Some(pieces) = template.and_then(|template| self.pieces(&template, values)) else {
            return self.unknown(Ty::Text, at, "formatting anything but strings with `{}`");
        };
        let concat = |text, piece| self.apply(Op::Concat, text, piece, at.clone());
        let text = pieces.into_iter().reduce(concat);
        text.unwrap_or_else(|| Operand::text(""))
    }

    /// The strings that a template joins, if it does no more than that.
    fn pieces(&self, mut template: &str, values: Vec<Operand>) -> Option<Vec<Operand>> {
        let literal = |text: &str| (!text.is_empty()).then(|| Operand::text(text));
        let (mut pieces, mut values) = (Vec::new(), values.into_iter());
        if template.contains("{{") || template.contains("}}") {
            return None;
        }
        while let Some((before, rest)) = template.split_once('{') {
            let (name, after) = rest.split_once('}')?;
            let value = match name {
                "" => values.next()?,
                _ => self.read(self.lookup(name)?),
            };
            pieces.extend(literal(before));
            pieces.push(Some(value).filter(|value| value.ty == Ty::Text)?);
            template = after;
        }
        pieces.extend(literal(template));
        Some(pieces)
    }
}

fn template(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Lit(syn::ExprLit {
            lit: Lit::Str(it), ..
        }) => Some(it.value()),
        _ => None,
    }
}

fn parse_matches(mac: &Macro) -> Option<(Expr, Pat, Option<Expr>)> {
    let parser = |input: ParseStream| {
        let expr = input.parse()?;
        input.parse::<Token![,]>()?;
        let pattern = Pat::parse_multi_with_leading_vert(input)?;
        let has_guard = input.parse::<Option<Token![if]>>()?.is_some();
        let guard = has_guard.then(|| input.parse()).transpose()?;
        input.parse::<Option<Token![,]>>()?;
        Ok((expr, pattern, guard))
    };
    mac.parse_body_with(parser).ok()
}
