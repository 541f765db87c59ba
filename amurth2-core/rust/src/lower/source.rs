//! Small questions about the user's syntax.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Error, Expr, GenericParam, Result};

use crate::syntax::{Item, Source};

/// The type and const parameters.
pub fn parameters(item: &Item) -> Vec<&GenericParam> {
    let generics = match &item.source {
        Source::Struct(item) => &item.generics,
        Source::Enum(item) => &item.generics,
        Source::Fn(item) => &item.sig.generics,
        Source::Const(item) => &item.generics,
        Source::Alias(item) => &item.generics,
    };
    generics
        .params
        .iter()
        .filter(|param| !matches!(param, GenericParam::Lifetime(_)))
        .collect()
}

/// Where `key` was written, or else the item's name.
pub fn key_span(item: &Item, key: &str) -> Span {
    item.keys
        .spans
        .get(key)
        .copied()
        .unwrap_or_else(|| item.source.ident().span())
}

pub fn member_name(member: &syn::Member) -> String {
    match member {
        syn::Member::Named(ident) => ident.to_string(),
        syn::Member::Unnamed(index) => index.index.to_string(),
    }
}

/// `expr` without its parentheses.
pub fn peel(mut expr: &Expr) -> &Expr {
    while let Expr::Paren(syn::ExprParen { expr: inner, .. })
    | Expr::Group(syn::ExprGroup { expr: inner, .. }) = expr
    {
        expr = inner;
    }
    expr
}

/// The token of `expr` that an error points at. `Spanned` would print the whole expression.
pub fn anchor(expr: &Expr) -> Span {
    match peel(expr) {
        Expr::Array(e) => e.bracket_token.span.join(),
        Expr::Assign(e) => e.eq_token.span(),
        Expr::Binary(e) => e.op.span(),
        Expr::Block(e) => e.block.brace_token.span.join(),
        Expr::Call(e) if matches!(*e.func, Expr::Path(_)) => anchor(&e.func),
        Expr::Cast(e) => e.as_token.span,
        Expr::Closure(e) => e.inputs_begin.span(),
        Expr::Field(e) => e.member.span(),
        Expr::ForLoop(e) => e.for_token.span,
        Expr::If(e) => e.if_token.span,
        Expr::Index(e) => e.bracket_token.span.join(),
        Expr::Let(e) => e.let_token.span,
        Expr::Lit(e) => e.lit.span(),
        Expr::Macro(e) => path_span(&e.mac.path),
        Expr::Match(e) => e.match_token.span,
        Expr::MethodCall(e) => e.method.span(),
        Expr::Path(e) => path_span(&e.path),
        Expr::Reference(e) => e.and_token.span(),
        Expr::Return(e) => e.return_token.span,
        Expr::Struct(e) => path_span(&e.path),
        Expr::Try(e) => e.question_token.span(),
        Expr::Tuple(e) => e.paren_token.span.join(),
        Expr::Unary(e) => e.op.span(),
        other => other.span(),
    }
}

pub fn path_span(path: &syn::Path) -> Span {
    path.segments
        .last()
        .map_or_else(Span::call_site, |segment| segment.ident.span())
}

/// A generic helper is read with its types substituted. rustc looks up the method or the constant
/// at `span` in the bounds instead, where a trait of the user's own may have one of that name.
pub fn refuse_own_bounds(item: &Item, span: Span) -> Result<()> {
    struct Finder(Option<String>);

    impl Visit<'_> for Finder {
        fn visit_trait_bound(&mut self, bound: &syn::TraitBound) {
            let name = bound
                .path
                .segments
                .last()
                .map(|last| last.ident.to_string());
            let own = name.filter(|name| !crate::syntax::is_known_trait(name));
            self.0 = self.0.take().or(own);
        }
    }

    let mut finder = Finder(None);
    if let Source::Fn(function) = &item.source {
        finder.visit_generics(&function.sig.generics);
    }
    finder.0.map_or(Ok(()), |name| {
        let message = format!(
            "this may belong to `{name}`, a trait that a macro cannot read; write the helper for one type"
        );
        Err(Error::new(span, message))
    })
}

/// A macro sees the code on both sides of a `#[cfg]`, and rustc compiles only one.
pub fn refuse_cfg(visit: impl FnOnce(&mut CfgFinder)) -> Result<()> {
    let mut finder = CfgFinder(Ok(()));
    visit(&mut finder);
    finder.0
}

pub fn refuse_cfg_in(item: &Item) -> Result<()> {
    refuse_cfg(|finder| match &item.source {
        Source::Struct(item) => finder.visit_fields(&item.fields),
        Source::Enum(item) => item
            .variants
            .iter()
            .for_each(|variant| finder.visit_variant(variant)),
        Source::Fn(item) => {
            finder.visit_signature(&item.sig);
            finder.visit_block(&item.block);
        }
        Source::Const(item) => finder.visit_expr(&item.expr),
        Source::Alias(item) => finder.visit_generics(&item.generics),
    })
}

pub struct CfgFinder(Result<()>);

impl Visit<'_> for CfgFinder {
    fn visit_attribute(&mut self, attr: &syn::Attribute) {
        fn mentions_cfg(tokens: proc_macro2::TokenStream) -> bool {
            tokens.into_iter().any(|token| match token {
                proc_macro2::TokenTree::Ident(ident) => ident == "cfg",
                proc_macro2::TokenTree::Group(group) => mentions_cfg(group.stream()),
                _ => false,
            })
        }
        let is_conditional = match &attr.meta {
            syn::Meta::List(list) if list.path.is_ident("cfg_attr") => {
                mentions_cfg(list.tokens.clone())
            }
            meta => meta.path().is_ident("cfg"),
        };
        if is_conditional && self.0.is_ok() {
            self.0 = Err(Error::new_spanned(
                attr,
                "`#[cfg]` is not understood inside an annotated item; put it on the whole item",
            ));
        }
    }
}
