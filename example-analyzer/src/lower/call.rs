//! Calls. A few of `std`'s are modelled, and of the rest at most the types are known.

use std::iter;

use quote::ToTokens;
use syn::visit::Visit;
use syn::{Expr, ExprCall, ExprMethodCall, FnArg, Item, Lit, ReturnType};

use super::builder::Builder;
use super::names::is_std;
use super::operator::integer;
use super::tokens::{self, span};
use crate::ir::{Operand, Stmt};
use crate::source::Span;
use crate::types::{IntType, Ty};
use crate::value::{Comparison, Op};

impl Builder<'_> {
    pub fn call(&mut self, call: &ExprCall) -> Operand {
        let idents = match &*call.func {
            Expr::Path(it) if it.qself.is_none() => {
                Vec::from_iter(it.path.segments.iter().map(|segment| &segment.ident))
            }
            callee => {
                self.effect(callee);
                Vec::new()
            }
        };
        let (args, at) = (self.operands(&call.args), span(&call.func));
        let mut output = Ty::Unknown;
        match idents[..] {
            [ty, function] => {
                let ty = self.named_type(&tokens::name(ty));
                match (ty, tokens::name(function).as_str(), &args[..]) {
                    (Ty::Text, "new", []) => return Operand::text(""),
                    (Ty::Text, "from", [text]) if text.ty == Ty::Text => return text.clone(),
                    (Ty::Integer(_), "from", [value]) => return self.cast(value.clone(), ty, at),
                    _ => {}
                }
            }
            [root, module, function]
                if is_std(root)
                    && module == "process"
                    && (function == "exit" || function == "abort") =>
            {
                self.emit(Stmt::Stop);
            }
            [function] if self.local(&call.func).is_none() => {
                output = self.signature(function, &args).unwrap_or(Ty::Unknown);
            }
            _ => {}
        }
        args.into_iter().for_each(|arg| self.discard(arg));
        self.unknown(output, at, "a call")
    }

    /// Gives the arguments the types that a function of this file declares, and returns its own.
    fn signature(&mut self, function: &syn::Ident, args: &[Operand]) -> Option<Ty> {
        let Item::Fn(syn::ItemFn { sig, .. }) = self.names.item(function)? else {
            return None;
        };
        let is_optional = |param| tokens::may_be_removed(param, Visit::visit_fn_arg);
        if sig.inputs.len() == args.len() && !sig.inputs.iter().any(is_optional) {
            for (param, arg) in sig.inputs.iter().zip(args) {
                if let FnArg::Typed(param) = param {
                    let ty = self.ty(&param.ty);
                    self.body.types.unify(arg.ty, ty);
                }
            }
        }
        match &sig.output {
            ReturnType::Type(_, ty) if sig.asyncness.is_none() => Some(self.ty(ty)),
            _ => None,
        }
    }

    pub fn method_call(&mut self, call: &ExprMethodCall) -> Operand {
        if let Some(found) = self.char_at(call) {
            return found;
        }
        let name = tokens::name(&call.method);
        let operands = self.operands(iter::once(&*call.receiver).chain(&call.args));
        let known = match operands.split_first() {
            _ if self.names.declares_trait_method(&name) => None,
            Some((receiver, args)) => match receiver.ty {
                Ty::Integer(_) => self.integer_method(&name, receiver.clone(), args, call),
                Ty::Text => self.text_method(&name, receiver.clone(), args, call),
                Ty::Unknown if matches!(name.as_str(), "div_euclid" | "rem_euclid") => {
                    args.iter()
                        .for_each(|arg| self.division(receiver, arg, call));
                    None
                }
                _ => None,
            },
            None => None,
        };
        known.unwrap_or_else(|| {
            // Any other method may take `&mut self`, even on an integer.
            self.lend(&call.receiver, span(&call.method));
            operands.into_iter().for_each(|it| self.discard(it));
            self.unknown(Ty::Unknown, span(&call.method), &format!("`{name}`"))
        })
    }

    fn integer_method(
        &mut self,
        name: &str,
        x: Operand,
        args: &[Operand],
        call: &ExprMethodCall,
    ) -> Option<Operand> {
        let (ty, at) = (x.ty, span(&call.method));
        let op = match name {
            "wrapping_add" => Some(Op::WrappingAdd),
            "wrapping_sub" => Some(Op::WrappingSub),
            "wrapping_mul" => Some(Op::WrappingMul),
            "saturating_add" => Some(Op::SaturatingAdd),
            "saturating_sub" => Some(Op::SaturatingSub),
            _ => None,
        };
        if let (Some(op), [y]) = (op, args) {
            let y = self.coerce(y.clone(), ty);
            return Some(self.apply(op, x, y, at));
        }
        let output = match (name, args) {
            ("clone", []) => return Some(x),
            ("min", [y]) => return Some(self.extreme(Comparison::Le, x, y)),
            ("max", [y]) => return Some(self.extreme(Comparison::Ge, x, y)),
            ("clamp", [least, greatest]) => {
                let x = self.extreme(Comparison::Ge, x, least);
                return Some(self.extreme(Comparison::Le, x, greatest));
            }
            ("abs", []) if self.body.types.resolve(ty)?.signed => return Some(self.abs(x, call)),
            ("div_euclid" | "rem_euclid", [y]) => {
                let y = self.coerce(y.clone(), ty);
                self.division(&x, &y, call);
                return Some(self.euclidean(name == "rem_euclid", x, y, at));
            }
            ("pow" | "isqrt" | "rotate_left" | "rotate_right" | "swap_bytes", _)
            | ("reverse_bits" | "saturating_mul" | "wrapping_neg", _)
            | ("wrapping_shl" | "wrapping_shr", _) => ty,
            ("count_ones" | "count_zeros" | "leading_zeros" | "trailing_zeros", _) => {
                self.body.types.integer(Some(IntType::U32))
            }
            ("to_string", _) => Ty::Text,
            ("checked_add" | "checked_sub" | "checked_mul" | "checked_div", _)
            | ("checked_rem" | "abs_diff" | "into" | "try_into" | "cmp", _) => Ty::Unknown,
            _ => return None,
        };
        self.discard(x);
        args.iter().for_each(|arg| self.discard(arg.clone()));
        Some(self.unknown(output, at, &format!("`{name}`")))
    }

    /// `min` and `max` are branches, so the guards do their work.
    fn extreme(&mut self, keeps_first: Comparison, x: Operand, y: &Operand) -> Operand {
        let y = self.coerce(y.clone(), x.ty);
        let (x, y) = (self.copy(x), self.copy(y));
        self.select(keeps_first, (x.clone(), y.clone()), x, y)
    }

    fn abs(&mut self, x: Operand, call: &ExprMethodCall) -> Operand {
        let (zero, result) = (integer(0, x.ty), self.temporary(x.ty));
        self.assign(result, x);
        self.skippable(|this, end| {
            this.require(Comparison::Lt, this.read(result), zero.clone(), end);
            let negated = this.apply(Op::Sub, zero, this.read(result), span(&call.method));
            this.assign(result, negated);
        });
        self.read(result)
    }

    /// Division rounds toward zero, so a negative dividend may need a correction.
    fn euclidean(&mut self, is_remainder: bool, x: Operand, y: Operand, at: Span) -> Operand {
        let (zero, result) = (integer(0, x.ty), self.temporary(x.ty));
        let op = if is_remainder { Op::Rem } else { Op::Div };
        let truncated = self.apply(op, x.clone(), y.clone(), at.clone());
        self.assign(result, truncated);
        self.skippable(|this, end| {
            let (tested, step, ops) = match is_remainder {
                true => (this.read(result), y.clone(), [Op::Add, Op::Sub]),
                false => (x, integer(1, y.ty), [Op::Sub, Op::Add]),
            };
            this.require(Comparison::Lt, tested, zero.clone(), end);
            if !is_remainder {
                this.emit(Stmt::Fork(end));
            }
            // The first is for a positive divisor.
            for (sign, op) in [Comparison::Gt, Comparison::Lt].into_iter().zip(ops) {
                this.skippable(|this, other| {
                    this.require(sign, y.clone(), zero.clone(), other);
                    let moved = this.apply(op, this.read(result), step.clone(), at.clone());
                    this.assign(result, moved);
                    this.emit(Stmt::Jump(end));
                });
            }
            this.emit(Stmt::Stop);
        });
        self.read(result)
    }

    /// Rust's spellings of JavaScript's `charAt`, on a variable or a literal that is a string.
    fn char_at(&mut self, call: &ExprMethodCall) -> Option<Operand> {
        let (mut chain, mut text) = (vec![call], &*call.receiver);
        while let (Expr::MethodCall(inner), ..4) = (text, chain.len()) {
            chain.insert(0, inner);
            text = &inner.receiver;
        }
        let [chars, position, third, last] = chain[..] else {
            return None;
        };
        let names = [chars, position, third, last].map(|it| tokens::name(&it.method));
        let spelled = |tokens: &dyn ToTokens| tokens.to_token_stream().to_string();
        let is_char_at = match names.each_ref().map(String::as_str) {
            ["chars", "nth", "map", "unwrap_or_default"] => {
                spelled(&third.args) == "String :: from"
            }
            ["chars", "skip", "take", "collect"] => {
                spelled(&third.args) == "1" && spelled(&last.turbofish) == ":: < String >"
            }
            _ => false,
        };
        let is_text = match text {
            Expr::Lit(it) => matches!(it.lit, Lit::Str(_)),
            _ => self.read(self.local(text)?).ty == Ty::Text,
        };
        let is_own = |name: &String| self.names.declares_trait_method(name);
        let is_std = self.named_type("String") == Ty::Text && !names.iter().any(is_own);
        let index = position.args.first().filter(|_| position.args.len() == 1)?;
        if !(is_char_at && is_text && is_std) || self.names.declares_trait_method("from") {
            return None;
        }
        let (text, index) = self.pair(text, index);
        let usize = self.body.types.integer(Some(IntType::U64));
        let index = self.coerce(index, usize);
        Some(self.apply(Op::CharAt, text, index, span(&position.method)))
    }

    fn text_method(
        &mut self,
        name: &str,
        text: Operand,
        args: &[Operand],
        call: &ExprMethodCall,
    ) -> Option<Operand> {
        let at = span(&call.method);
        let other = match (call.args.first(), args) {
            (
                Some(Expr::Lit(syn::ExprLit {
                    lit: Lit::Char(it), ..
                })),
                _,
            ) => Some(Operand::text(it.value())),
            (_, [other]) if other.ty == Ty::Text => Some(other.clone()),
            _ => None,
        };
        let output = match (name, other) {
            ("to_string" | "to_owned" | "clone" | "as_str", _) => return Some(text),
            ("trim", _) => return Some(self.apply(Op::Trim, text.clone(), text, at)),
            ("to_lowercase", _) => return Some(self.apply(Op::ToLower, text.clone(), text, at)),
            ("to_uppercase", _) => return Some(self.apply(Op::ToUpper, text.clone(), text, at)),
            ("contains", Some(part)) => return Some(self.apply(Op::Contains, text, part, at)),
            ("is_empty", _) => {
                return Some(self.truth(|this, otherwise| {
                    this.require(Comparison::Eq, text, Operand::text(""), otherwise);
                }));
            }
            ("push" | "push_str" | "clear", other) => {
                let var = self.local(&call.receiver)?;
                let value = match other {
                    _ if name == "clear" => Operand::text(""),
                    Some(tail) => self.apply(Op::Concat, text, tail, at),
                    None => self.unknown(Ty::Text, at, "appending this"),
                };
                self.assign(var, value);
                return Some(Operand::UNIT);
            }
            ("len", _) => self.body.types.integer(Some(IntType::U64)),
            ("contains" | "starts_with" | "ends_with" | "is_ascii", _) => Ty::Bool,
            ("trim_start" | "trim_end" | "trim_matches" | "replace" | "repeat", _)
            | ("to_ascii_lowercase" | "to_ascii_uppercase", _) => Ty::Text,
            ("chars" | "bytes" | "as_bytes" | "lines" | "split" | "find" | "parse", _) => {
                Ty::Unknown
            }
            _ => return None,
        };
        args.iter().for_each(|arg| self.discard(arg.clone()));
        Some(self.unknown(output, at, &format!("`{name}`")))
    }
}
