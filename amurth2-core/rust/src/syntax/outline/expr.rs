//! Expressions and statements.

use quote::ToTokens;
use syn::{Block, Expr, Lit, RangeLimits, ReturnType, Stmt, UseTree};

use super::Walk;
use super::path::Position;
use crate::syntax::names;

impl Walk<'_> {
    pub fn expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Paren(inner) => self.expr(&inner.expr),
            Expr::Group(inner) => self.expr(&inner.expr),
            Expr::Lit(literal) => self.literal(&literal.lit),
            Expr::Path(path) => self.path(path.qself.as_ref(), &path.path, Position::Value),
            Expr::Macro(call) => self.invocation(&call.mac),
            Expr::Range(range) => self.range(range),
            Expr::Closure(closure) => self.closure(closure),
            Expr::Tuple(tuple) => self.each("tuple", &tuple.elems, Self::element),
            Expr::Array(array) => self.each("array", &array.elems, Self::element),
            Expr::Repeat(array) => self.node("repeat", |walk| {
                walk.expr(&array.expr);
                walk.length(&array.len);
            }),
            Expr::Index(index) => self.operator("index", &[&index.expr, &index.index]),
            Expr::Assign(assign) => self.operator("=", &[&assign.left, &assign.right]),
            Expr::Try(attempt) => self.operator("?", &[&attempt.expr]),
            Expr::Unary(unary) => self.operator(&symbol(&unary.op), &[&unary.expr]),
            Expr::Binary(binary) => {
                self.operator(&symbol(&binary.op), &[&binary.left, &binary.right]);
            }
            Expr::Reference(reference) => {
                let kind = reference.mutability.map_or("ref", |_| "ref-mut");
                self.operator(kind, &[&reference.expr]);
            }
            Expr::Cast(cast) => self.node("as", |walk| {
                walk.expr(&cast.expr);
                walk.ty(&cast.ty);
            }),
            Expr::Field(field) => self.node("field", |walk| {
                walk.expr(&field.base);
                walk.word(&names::member(&field.member));
            }),
            Expr::Call(call) => self.node("call", |walk| {
                match &*call.func {
                    Expr::Path(path) => {
                        walk.path(path.qself.as_ref(), &path.path, Position::Callee)
                    }
                    other => walk.expr(other),
                }
                call.args.iter().for_each(|argument| walk.element(argument));
            }),
            Expr::MethodCall(call) => self.node("method", |walk| {
                walk.expr(&call.receiver);
                walk.name(&names::plain(&call.method));
                call.turbofish.iter().for_each(|list| walk.arguments(list));
                call.args.iter().for_each(|argument| walk.element(argument));
            }),
            Expr::Struct(record) => self.node("struct", |walk| {
                walk.path(record.qself.as_ref(), &record.path, Position::Callee);
                for field in &record.fields {
                    walk.attributes(&field.attrs);
                    walk.word(&names::member(&field.member));
                    walk.expr(&field.expr);
                }
                (record.rest.iter()).for_each(|rest| walk.operator("..", &[rest]));
            }),
            other => self.control(other),
        }
    }

    fn control(&mut self, expr: &Expr) {
        match expr {
            Expr::Block(block) if block.label.is_none() => self.block(&block.block),
            Expr::Block(block) => self.node("labelled", |walk| {
                walk.label(block.label.as_ref().map(|label| &label.name));
                walk.block(&block.block);
            }),
            Expr::Const(block) => self.node("const", |walk| walk.block(&block.block)),
            Expr::Let(test) => self.node("is", |walk| {
                walk.expr(&test.expr);
                walk.pattern(&test.pat);
            }),
            Expr::If(branch) => self.node("if", |walk| {
                walk.scoped(|walk| {
                    walk.expr(&branch.cond);
                    walk.block(&branch.then_branch);
                });
                (branch.else_branch.iter()).for_each(|(_, other)| walk.expr(other));
            }),
            Expr::Match(choice) => self.node("match", |walk| {
                walk.expr(&choice.expr);
                for arm in &choice.arms {
                    walk.attributes(&arm.attrs);
                    walk.scoped(|walk| {
                        walk.pattern(&arm.pat);
                        walk.expr(&arm.body);
                    });
                }
            }),
            Expr::ForLoop(repeat) => self.node("for", |walk| {
                walk.label(repeat.label.as_ref().map(|label| &label.name));
                walk.expr(&repeat.expr);
                walk.scoped(|walk| {
                    walk.binder(&repeat.pat);
                    walk.block(&repeat.body);
                });
            }),
            Expr::While(repeat) => self.node("while", |walk| {
                walk.label(repeat.label.as_ref().map(|label| &label.name));
                walk.scoped(|walk| {
                    walk.expr(&repeat.cond);
                    walk.block(&repeat.body);
                });
            }),
            Expr::Loop(repeat) => self.node("loop", |walk| {
                walk.label(repeat.label.as_ref().map(|label| &label.name));
                walk.block(&repeat.body);
            }),
            Expr::Return(exit) => self.each("return", exit.expr.as_deref(), Self::expr),
            Expr::Continue(exit) => self.node("continue", |walk| walk.label(exit.label.as_ref())),
            Expr::Break(exit) => self.node("break", |walk| {
                walk.label(exit.label.as_ref());
                exit.expr.iter().for_each(|value| walk.expr(value));
            }),
            other => self.verbatim(other),
        }
    }

    /// An expression in a list or a statement, which `#[cfg]` could remove.
    fn element(&mut self, expr: &Expr) {
        self.attributes(leading_attributes(expr));
        self.expr(expr);
    }

    fn operator(&mut self, symbol: &str, operands: &[&Expr]) {
        self.each(symbol, operands.iter().copied(), Self::expr);
    }

    fn label(&mut self, label: Option<&syn::Lifetime>) {
        if let Some(label) = label {
            self.word(&label.to_string());
        }
    }

    pub fn range(&mut self, range: &syn::ExprRange) {
        let kind = match range.limits {
            RangeLimits::HalfOpen(_) => "range",
            RangeLimits::Closed(_) => "range=",
        };
        self.each(kind, [&range.start, &range.end], |walk, end| match end {
            Some(end) => walk.expr(end),
            None => walk.word("_"),
        });
    }

    pub fn literal(&mut self, literal: &Lit) {
        match literal {
            Lit::Bool(truth) => self.word(if truth.value { "true" } else { "false" }),
            Lit::Char(character) => self.word(&format!("'{}", u32::from(character.value()))),
            Lit::Byte(byte) => self.word(&format!("b'{}", byte.value())),
            Lit::Str(text) => self.quoted(&text.value()),
            Lit::Int(number) => {
                self.outline.assumptions.usize_width |= names::rests_on_usize(number.suffix());
                self.word(&format!("{}{}", number.base10_digits(), number.suffix()));
            }
            other => self.verbatim(other),
        }
    }

    pub fn closure(&mut self, closure: &syn::ExprClosure) {
        self.node("closure", |walk| {
            walk.scoped(|walk| {
                walk.each("parameters", &closure.inputs, Self::binder);
                walk.result(&closure.output);
                walk.expr(&closure.body);
            });
        });
    }

    pub fn result(&mut self, result: &ReturnType) {
        if let ReturnType::Type(_, ty) = result {
            self.node("->", |walk| walk.ty(ty));
        }
    }

    pub fn block(&mut self, block: &Block) {
        // rustfmt adds and removes the braces around one expression, and the `;` after a jump.
        match &block.stmts[..] {
            [Stmt::Expr(expr, semicolon)] if semicolon.is_none() || is_jump(expr) => {
                self.element(expr);
            }
            [Stmt::Macro(call)] if call.semi_token.is_none() && call.attrs.is_empty() => {
                self.invocation(&call.mac);
            }
            statements => self.scoped(|walk| {
                for statement in statements {
                    if let Stmt::Item(item) = statement {
                        walk.declare_item(item);
                    }
                }
                walk.each("block", statements, Self::statement);
            }),
        }
    }

    /// An inner item is in scope in its whole block, and hides a variable of its name.
    fn declare_item(&mut self, item: &syn::Item) {
        let name = match item {
            syn::Item::Use(import) => return self.declare_imports(&import.tree),
            syn::Item::Const(item) => &item.ident,
            syn::Item::Static(item) => &item.ident,
            syn::Item::Fn(item) => &item.sig.ident,
            syn::Item::Struct(item) => &item.ident,
            syn::Item::Enum(item) => &item.ident,
            syn::Item::Type(item) => &item.ident,
            _ => return,
        };
        self.declare(names::plain(name));
        self.unlinked.push(names::plain(name));
    }

    fn declare_imports(&mut self, tree: &UseTree) {
        match tree {
            UseTree::Path(path) => self.declare_imports(&path.tree),
            UseTree::Name(name) => self.unlinked.push(names::plain(&name.ident)),
            UseTree::Rename(name) => self.unlinked.push(names::plain(&name.rename)),
            UseTree::Group(group) => (group.items.iter()).for_each(|t| self.declare_imports(t)),
            UseTree::Glob(_) => {}
        }
    }

    fn statement(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Expr(Expr::Verbatim(nothing), _) if nothing.is_empty() => {}
            Stmt::Expr(expr, semicolon) => {
                self.element(expr);
                if semicolon.is_some() && !is_jump(expr) {
                    self.word(";");
                }
            }
            Stmt::Macro(call) => {
                self.attributes(&call.attrs);
                self.invocation(&call.mac);
                call.semi_token.iter().for_each(|_| self.word(";"));
            }
            Stmt::Local(local) => self.node("let", |walk| {
                walk.attributes(&local.attrs);
                let otherwise = local.init.as_ref().and_then(|init| init.diverge.as_ref());
                local.init.iter().for_each(|init| walk.expr(&init.expr));
                match otherwise {
                    Some((_, otherwise)) => {
                        walk.expr(otherwise);
                        walk.pattern(&local.pat);
                    }
                    None => walk.binder(&local.pat),
                }
            }),
            Stmt::Item(syn::Item::Const(item)) => self.node("const", |walk| {
                walk.attributes(&item.attrs);
                walk.variable(&names::plain(&item.ident));
                walk.ty(&item.ty);
                walk.expr(&item.expr);
            }),
            Stmt::Item(syn::Item::Fn(item)) => self.scoped(|walk| {
                walk.attributes(&item.attrs);
                walk.variable(&names::plain(&item.sig.ident));
                walk.function(item);
            }),
            Stmt::Item(item) => self.verbatim(item),
        }
    }
}

fn is_jump(expr: &Expr) -> bool {
    matches!(expr, Expr::Return(_) | Expr::Break(_) | Expr::Continue(_))
}

fn symbol(operator: &dyn ToTokens) -> String {
    let characters = operator.to_token_stream().into_iter();
    characters.map(|token| token.to_string()).collect()
}

/// The attributes written before an expression, which syn gives to its leftmost operand.
fn leading_attributes(expr: &Expr) -> &[syn::Attribute] {
    macro_rules! attributes {
        ($($plain:ident)*; $($compound:ident . $first:ident)*) => {
            match expr {
                $(Expr::$plain(expr) => &expr.attrs,)*
                $(Expr::$compound(expr) if expr.attrs.is_empty() => leading_attributes(&expr.$first),
                Expr::$compound(expr) => &expr.attrs,)*
                _ => &[],
            }
        };
    }
    attributes!(
        Array Block Break Closure Const Continue ForLoop If Let Lit Loop Macro Match Paren Path
        Range Reference Repeat Return Struct Tuple Unary While;
        Assign.left Binary.left Call.func Cast.expr Field.base Group.expr Index.expr
        MethodCall.receiver Try.expr
    )
}
