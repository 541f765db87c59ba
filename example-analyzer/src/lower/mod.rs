//! Turns Rust into the [IR](crate::ir). This is where unmodelled code is made harmless.
//!
//! Three rules keep it from a wrong fact. An operand that goes into unmodelled code is
//! *discarded*, since that code may decide its type. A variable that such code may write to
//! *escapes*. A name that such code may bind is *obscured*.

mod builder;
mod call;
mod condition;
mod control;
mod expr;
mod macros;
mod names;
mod opaque;
mod operator;
mod pattern;
mod stmt;
mod tokens;

use syn::visit::{self, Visit};
use syn::{Block, Expr, FnArg, ReturnType, Signature};

use self::builder::Builder;
use self::names::Names;
use crate::ir::{Body, Operand};

/// Each piece of code in a file, with its name.
pub fn bodies(file: &syn::File, observes: bool) -> Vec<(String, Body)> {
    let mut finder = Finder {
        names: &Names::of(file),
        observes,
        bodies: Vec::new(),
    };
    finder.visit_file(file);
    finder.bodies
}

struct Finder<'a> {
    names: &'a Names<'a>,
    observes: bool,
    bodies: Vec<(String, Body)>,
}

impl Finder<'_> {
    fn add(&mut self, name: impl ToString, lower: impl FnOnce(&mut Builder)) {
        let mut builder = Builder::new(self.names, self.observes);
        lower(&mut builder);
        self.bodies.push((name.to_string(), builder.body));
    }

    fn function(&mut self, signature: &Signature, block: &Block) {
        self.add(&signature.ident, |builder| {
            for input in &signature.inputs {
                match input {
                    FnArg::Typed(param) if tokens::has_cfg(&param.attrs) => {
                        builder.obscure_all(&param.pat);
                    }
                    FnArg::Typed(param) => {
                        let ty = builder.ty(&param.ty);
                        builder.bind(&param.pat, Operand::any(ty));
                    }
                    FnArg::Receiver(_) => {}
                }
            }
            if let ReturnType::Type(_, ty) = &signature.output {
                builder.output = builder.ty(ty);
            }
            let result = builder.block(block);
            builder.body.types.unify(result.ty, builder.output);
        });
    }

    fn initializer(&mut self, name: &syn::Ident, ty: &syn::Type, value: &Expr) {
        self.add(name, |builder| {
            let (ty, value) = (builder.ty(ty), builder.expr(value));
            builder.body.types.unify(value.ty, ty);
        });
    }

    /// A macro among items may hold functions, which are seen only as tokens.
    fn tokens(&mut self, name: Option<&syn::Ident>, mac: &syn::Macro) {
        let name = name.or(mac.path.segments.last().map(|last| &last.ident));
        let name = name.map(ToString::to_string).unwrap_or_default();
        self.add(format!("{name}!"), |builder| builder.item_macro(mac));
    }
}

impl Visit<'_> for Finder<'_> {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Fn(item) => self.function(&item.sig, &item.block),
            syn::Item::Const(item) => self.initializer(&item.ident, &item.ty, &item.expr),
            syn::Item::Static(item) => self.initializer(&item.ident, &item.ty, &item.expr),
            syn::Item::Macro(item) => self.tokens(item.ident.as_ref(), &item.mac),
            _ => {}
        }
        visit::visit_item(self, item);
    }

    fn visit_impl_item(&mut self, item: &syn::ImplItem) {
        match item {
            syn::ImplItem::Fn(item) => self.function(&item.sig, &item.block),
            syn::ImplItem::Const(item) => self.initializer(&item.ident, &item.ty, &item.expr),
            syn::ImplItem::Macro(item) => self.tokens(None, &item.mac),
            _ => {}
        }
        visit::visit_impl_item(self, item);
    }

    fn visit_trait_item(&mut self, item: &syn::TraitItem) {
        match item {
            syn::TraitItem::Fn(item) => {
                if let Some(block) = &item.default {
                    self.function(&item.sig, block);
                }
            }
            syn::TraitItem::Const(item) => {
                if let Some((_, value)) = &item.default {
                    self.initializer(&item.ident, &item.ty, value);
                }
            }
            syn::TraitItem::Macro(item) => self.tokens(None, &item.mac),
            _ => {}
        }
        visit::visit_trait_item(self, item);
    }
}
