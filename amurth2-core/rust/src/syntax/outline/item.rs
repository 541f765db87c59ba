//! Items and their keys.

use amurth2_ir::spec::Requirement;
use proc_macro2::TokenTree;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, FnArg, GenericParam, Path, Token, Type};

use super::{Place, Walk};
use crate::syntax::names::{self, Head};
use crate::syntax::{ExampleSyntax, GrammarSyntax, Keys, Source, derives, path_key, standard_name};

/// The derives that give an operator or a method its meaning.
const DERIVES: [&str; 4] = ["Default", "Ord", "PartialEq", "PartialOrd"];

impl Walk<'_> {
    pub fn item(&mut self, keys: &Keys) {
        let source = self.source;
        if keys.helper {
            self.unlinked = signature_types(source);
            self.outline.inferred_types = self.unlinked.clone();
        }
        if !matches!(source, Source::Fn(_)) {
            self.generics(source.generics());
        }
        match source {
            Source::Struct(item) => self.node("struct", |walk| {
                walk.data(&item.ident, &item.attrs);
                walk.fields(&item.fields);
            }),
            Source::Enum(item) => self.node("enum", |walk| {
                walk.data(&item.ident, &item.attrs);
                for variant in &item.variants {
                    walk.attributes(&variant.attrs);
                    walk.word(&names::plain(&variant.ident));
                    walk.fields(&variant.fields);
                    (variant.discriminant.iter()).for_each(|(_, value)| walk.expr(value));
                    if variant.attrs.iter().any(|a| a.path().is_ident("default")) {
                        walk.node("default", |_| {});
                    }
                }
            }),
            Source::Fn(item) => {
                // A transformer's name is in its entry. A helper's is nowhere.
                if !keys.helper {
                    self.word(&names::plain(&keys.transformer_name(&item.sig.ident)));
                }
                self.function(item);
            }
            Source::Const(item) => self.node("const", |walk| {
                walk.ty(&item.ty);
                walk.expr(&item.expr);
            }),
            Source::Alias(item) => self.node("type", |walk| walk.ty(&item.ty)),
        }
        self.keys(keys);
    }

    fn generics(&mut self, generics: &syn::Generics) {
        for parameter in &generics.params {
            match parameter {
                GenericParam::Lifetime(_) => continue,
                GenericParam::Type(ty) => self.unlinked.push(names::plain(&ty.ident)),
                GenericParam::Const(value) => self.unlinked.push(names::plain(&value.ident)),
            }
            self.verbatim(parameter);
        }
        (generics.where_clause.iter()).for_each(|clause| self.verbatim(clause));
    }

    fn data(&mut self, name: &syn::Ident, attributes: &[syn::Attribute]) {
        self.word(&names::plain(name));
        let words = |name: &str| -> Vec<String> {
            let named = attributes.iter().filter(|a| a.path().is_ident(name));
            (named.filter_map(|attribute| attribute.meta.require_list().ok()))
                .flat_map(|list| list.tokens.clone())
                .filter(|token| matches!(token, TokenTree::Ident(_)))
                .map(|word| word.to_string())
                .collect()
        };
        for attribute in attributes.iter().filter(|a| a.path().is_ident("derive")) {
            let paths = attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated);
            // Lowering passes over a derive that has a path, unless that starts in `std`.
            let is_read = |name: String| name != "From" && name != "Into";
            (paths.iter().flatten())
                .filter(|path| standard_name(path).is_some_and(is_read))
                .for_each(|path| self.assume_standard(path));
        }
        let derived = derives(attributes);
        let derived = (DERIVES.into_iter()).filter(|name| derived.iter().any(|d| d == name));
        self.each("derive", derived, Self::word);
        self.each("repr", &words("repr"), |walk, word| walk.name(word));
    }

    fn fields(&mut self, fields: &syn::Fields) {
        self.each("fields", fields, |walk, field| {
            walk.attributes(&field.attrs);
            (field.ident.iter()).for_each(|name| walk.word(&names::plain(name)));
            walk.ty(&field.ty);
        });
    }

    /// Leaves the parameters in scope, for a grammar.
    pub fn function(&mut self, function: &syn::ItemFn) {
        let signature = &function.sig;
        self.node("fn", |walk| {
            walk.generics(&signature.generics);
            signature.asyncness.iter().for_each(|_| walk.word("async"));
            walk.each("parameters", &signature.inputs, |walk, input| match input {
                FnArg::Receiver(receiver) => walk.verbatim(receiver),
                FnArg::Typed(typed) => {
                    walk.attributes(&typed.attrs);
                    walk.binder(&typed.pat);
                    walk.ty(&typed.ty);
                }
            });
            walk.result(&signature.output);
            walk.block(&function.block);
        });
    }

    /// An absent key writes nothing, so that a new key leaves old digests as they are.
    fn key<T>(&mut self, key: &str, value: Option<T>, visit: impl FnOnce(&mut Self, T)) {
        if let Some(value) = value {
            self.node(key, |walk| visit(walk, value));
        }
    }

    fn setting(&mut self, key: &str, value: Option<impl ToString>) {
        self.key(key, value, |walk, value| walk.word(&value.to_string()));
    }

    fn keys(&mut self, keys: &Keys) {
        self.place = Place::Key;
        let parameters = std::mem::take(&mut self.scope);
        self.setting("product", keys.product.then_some(true));
        self.key("gamma", keys.gamma.as_ref(), Self::closure);
        self.key("valid", keys.valid.as_ref(), Self::expr);
        self.key("top", keys.top.as_ref(), Self::expr);
        self.key("bottom", keys.bottom.as_ref(), Self::expr);
        self.key("reduce", keys.reduce.as_ref(), Self::expr);
        self.setting("lattice", keys.lattice.then_some(true));
        self.key("is_bottom", keys.is_bottom.as_ref(), Self::expr);
        for (method, closure) in &keys.methods {
            self.key(method.name(), Some(closure), Self::closure);
        }
        self.key("verify", keys.verify.as_ref(), Self::expr);
        self.key("domain", keys.domain.as_ref(), Self::ty);
        self.key("args", keys.args.as_ref(), |walk, args| {
            args.iter().for_each(|domain| walk.ty(domain));
        });
        self.key("output", keys.output.as_ref(), Self::ty);
        self.setting("direct", keys.direct.then_some(true));
        self.setting("depth", keys.depth);
        self.setting("k", keys.k);
        self.setting("budget", keys.budget);
        let requirement = keys.require.map(|requirement| match requirement {
            Requirement::Sound => "sound",
            Requirement::Best => "best",
            Requirement::Ideal => "ideal",
        });
        self.setting("require", requirement);

        self.place = Place::Grammar;
        for (key, examples) in [("positive", &keys.positive), ("negative", &keys.negative)] {
            for ExampleSyntax { inputs, output } in examples {
                self.each(key, inputs.iter().chain([output]), Self::expr);
            }
        }
        self.scope = parameters;
        self.key("grammar", keys.grammar.as_ref(), Self::grammar);
        let mut grammars: Vec<_> = keys.field_grammars.iter().collect();
        grammars.sort_by_key(|(field, _)| names::member(field));
        for (field, grammar) in grammars {
            self.word(&names::member(field));
            self.node("grammar", |walk| walk.grammar(grammar));
        }
    }

    fn grammar(&mut self, grammar: &GrammarSyntax) {
        self.scoped(|walk| {
            for nonterminal in &grammar.nonterminals {
                walk.declare(names::plain(&nonterminal.name));
            }
            for nonterminal in &grammar.nonterminals {
                walk.ty(&nonterminal.ty);
                walk.each("productions", &nonterminal.productions, Self::expr);
            }
            walk.expr(&grammar.start);
        });
    }
}

/// The types in a helper's signature, which it must not wait for: their γ may call it.
fn signature_types(source: &Source) -> Vec<String> {
    let mut types = Types::default();
    match source {
        Source::Fn(item) => {
            types.visit_signature(&item.sig);
            types.in_body = true;
            types.visit_block(&item.block);
        }
        Source::Const(item) if !is_arithmetic(&item.expr) => {
            types.visit_type(&item.ty);
            types.in_body = true;
            types.visit_expr(&item.expr);
        }
        _ => {}
    }
    types.named
}

/// Collects a signature's types, and then drops those that the body shows to be primitive.
#[derive(Default)]
struct Types {
    named: Vec<String>,
    in_body: bool,
}

impl Visit<'_> for Types {
    fn visit_type_path(&mut self, ty: &syn::TypePath) {
        let segments = ty.path.segments.iter();
        let names: Vec<_> = segments.map(|part| names::plain(&part.ident)).collect();
        if !self.in_body && matches!(names::head(&ty.path, &names, true), Head::Item(_)) {
            self.named.push(path_key(&ty.path, usize::MAX));
        }
        visit::visit_type_path(self, ty);
    }

    fn visit_expr_cast(&mut self, cast: &syn::ExprCast) {
        if let Type::Path(target) = &*cast.ty {
            let target = path_key(&target.path, usize::MAX);
            self.named.retain(|name| *name != target);
        }
        visit::visit_expr_cast(self, cast);
    }

    fn visit_expr_path(&mut self, expr: &syn::ExprPath) {
        let segments = &expr.path.segments;
        if let Some(last) = segments.last()
            && ["MIN", "MAX", "BITS"].iter().any(|name| last.ident == name)
        {
            let owner = path_key(&expr.path, segments.len() - 1);
            self.named.retain(|name| *name != owner);
        }
    }
}

/// Whether the initializer of a const can only be of a primitive type.
fn is_arithmetic(expr: &Expr) -> bool {
    match expr {
        Expr::Paren(inner) => is_arithmetic(&inner.expr),
        Expr::Group(inner) => is_arithmetic(&inner.expr),
        Expr::Unary(unary) => !matches!(unary.op, syn::UnOp::Deref(_)),
        other => matches!(other, Expr::Lit(_) | Expr::Binary(_) | Expr::Cast(_)),
    }
}
