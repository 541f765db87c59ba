//! Has rustc confirm that a path names the const whose carrier answered, or one of equal value.
//!
//! Most consts are compared by value. One of an annotated type cannot be, as a constant can call no
//! trait's method. It gets a module of its own name, which every import brings along with the carrier,
//! and in that a second name, its *twin*. rustc then tells whether the two names are of one item.

use amurth2_rust::syntax::{Link, Source, is_primitive, lex, path_key};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, GenericArgument, ItemConst, Lit, PathArguments, Type, Visibility};

use super::context::Context;
use super::domain::ungrouped;
use super::identity::{Identity, same_items};
use super::record::{Flag, Linked, Record};
use super::subject::Subject;
use super::{at, carrier, generated};

/// How a constant can compare two values of a const's type.
#[derive(PartialEq, Eq)]
enum Comparison {
    Pattern,
    /// It is a `&str`.
    Text,
    /// It has text among its parts, which [`equal_parts`] compares one by one.
    Parts,
    /// By a pattern, if it has no text in it and each of its types derives `PartialEq`.
    Unsure,
}

impl Comparison {
    fn of(item: &ItemConst) -> Self {
        fn referent(ty: &Type) -> &Type {
            match ungrouped(ty) {
                Type::Reference(reference) => referent(&reference.elem),
                other => other,
            }
        }
        let is_text = |ty| matches!(referent(ty), Type::Path(ty) if ty.path.is_ident("str"));
        match referent(&item.ty) {
            _ if is_built_in(&item.ty) || is_scalar(&item.expr) => Self::Pattern,
            ty if is_text(ty) || matches!(*item.expr, Expr::Lit(_)) => Self::Text,
            ty if equal_parts(ty, &TokenStream::new()).is_some() => Self::Parts,
            _ => Self::Unsure,
        }
    }
}

/// An expression that compares `__a` and `__b`, two references to a `ty`. There is none if the type
/// has a name in it that is not known.
fn equal_parts(ty: &Type, runtime: &TokenStream) -> Option<TokenStream> {
    let part = |ty, a, b| {
        let equal = equal_parts(ty, runtime)?;
        Some(quote!(({ let (__a, __b) = (#a, #b); #equal })))
    };
    let path = match ungrouped(ty) {
        Type::Reference(reference) => return part(&reference.elem, quote!(*__a), quote!(*__b)),
        Type::Tuple(tuple) => {
            let fields = (0..).map(syn::Index::from).zip(&tuple.elems);
            let fields = fields.map(|(at, ty)| part(ty, quote!(&__a.#at), quote!(&__b.#at)));
            let fields = fields.collect::<Option<Vec<_>>>()?;
            return Some(quote!(true #(&& #fields)*));
        }
        Type::Array(syn::TypeArray { elem, .. }) | Type::Slice(syn::TypeSlice { elem, .. }) => {
            let equal = part(elem, quote!(&__a[__at]), quote!(&__b[__at]))?;
            return Some(quote! {
                // A method makes a slice of an array.
                let (__a, __b, mut __at) = (__a.split_at(0).1, __b.split_at(0).1, 0_usize);
                while __at < __a.len() && __at < __b.len() && #equal {
                    __at += 1;
                }
                __at == __a.len() && __at == __b.len()
            });
        }
        Type::Path(ty) => ty.path.segments.last()?,
        _ => return None,
    };
    Some(match (&*path.ident.to_string(), &path.arguments) {
        ("Option", PathArguments::AngleBracketed(list)) => {
            let GenericArgument::Type(inner) = list.args.first()? else {
                return None;
            };
            let some = quote!(::core::option::Option::Some);
            let equal = part(inner, quote!(__a), quote!(__b))?;
            quote!(match (__a, __b) {
                (#some(__a), #some(__b)) => #equal,
                _ => __a.is_none() && __b.is_none(),
            })
        }
        ("Bound", _) => quote!(match (__a, __b) {
            (#runtime::Bound::Finite(__a), #runtime::Bound::Finite(__b)) => *__a == *__b,
            (#runtime::Bound::NegInf, #runtime::Bound::NegInf)
            | (#runtime::Bound::PosInf, #runtime::Bound::PosInf) => true,
            _ => false,
        }),
        ("str", _) => quote!(#runtime::__private::same_text(__a, __b)),
        (name, _) if is_primitive(name) => quote!(*__a == *__b),
        _ => return None,
    })
}

/// Whether a type is made only of those that are known by name, and has no text in it.
fn is_built_in(ty: &Type) -> bool {
    struct Finder(bool);

    impl Visit<'_> for Finder {
        fn visit_type_path(&mut self, ty: &syn::TypePath) {
            let name = ty.path.segments.last().map(|last| last.ident.to_string());
            self.0 &= name.is_some_and(|name| match &*name {
                "Bound" | "Option" | "Ordering" => true,
                name => is_primitive(name) && name != "str",
            });
            visit::visit_type_path(self, ty);
        }
    }

    let mut finder = Finder(true);
    finder.visit_type(ty);
    finder.0
}

/// Whether an initializer shows that its type, under whatever alias, is a number or the like.
fn is_scalar(expr: &Expr) -> bool {
    match expr {
        Expr::Paren(inner) => is_scalar(&inner.expr),
        Expr::Group(inner) => is_scalar(&inner.expr),
        Expr::Unary(unary) => !matches!(unary.op, syn::UnOp::Deref(_)),
        Expr::Lit(literal) => !matches!(literal.lit, Lit::Str(_)),
        Expr::Path(syn::ExprPath { path, .. }) => {
            let is_limit = |name| ["MIN", "MAX", "BITS"].iter().any(|limit| name == limit);
            let name: Option<&Ident> = path.segments.last().map(|last| &last.ident);
            path.segments.len() > 1 && name.is_some_and(is_limit)
        }
        other => matches!(other, Expr::Binary(_) | Expr::Cast(_)),
    }
}

/// A module cannot name what is in a block. And a number must have none: in `Bits<WIDTH>`, rustc would
/// take the name for the module.
pub fn has_twin(subject: &Subject, linked: &Linked) -> bool {
    let Source::Const(item) = &subject.source else {
        return false;
    };
    Comparison::of(item) == Comparison::Unsure
        && subject.neighbours.is_in_module()
        && !comes_from_a_pattern(&item.expr, subject, linked)
}

/// Whether an initializer is a const, or a call, whose own value a pattern can compare.
fn comes_from_a_pattern(expr: &Expr, subject: &Subject, linked: &Linked) -> bool {
    let key = match expr {
        Expr::Call(call) => return comes_from_a_pattern(&call.func, subject, linked),
        Expr::Path(name) => path_key(&name.path, usize::MAX),
        _ => return false,
    };
    let mut links = subject.outline.links.iter().zip(&linked.targets);
    let Some((_, target)) = links.find(|(link, _)| link.key == key) else {
        return false;
    };
    match target.source() {
        Ok(Source::Const(item)) => {
            let is_text = matches!(Comparison::of(&item), Comparison::Text | Comparison::Parts);
            !is_text && !target.is(Flag::HasTwin)
        }
        Ok(Source::Fn(function)) => {
            matches!(&function.sig.output, syn::ReturnType::Type(_, ty) if is_built_in(ty))
        }
        _ => false,
    }
}

/// rustc's error is about this name.
fn twin(identity: &Identity, span: Span) -> Ident {
    let name = identity.name.trim_start_matches("r#");
    let name = format!(
        "{name}_is_hidden_by_an_item_with_no_attribute_{:016x}",
        identity.id
    );
    Ident::new(&name, span)
}

pub fn declare(
    context: &Context,
    subject: &Subject,
    linked: &Linked,
    identity: &Identity,
    item: &ItemConst,
) -> TokenStream {
    let visibility = carrier::visibility(context, &subject.source);
    let (name, ty) = (&item.ident, &item.ty);
    if !has_twin(subject, linked) {
        let member = quote!(#visibility const VALUE: #ty = #name;);
        return identity.hold(context, &generated(member));
    }
    let (name, twin) = (
        generated(name.to_token_stream()),
        twin(identity, Span::call_site()),
    );
    let attributes = lex("#[doc(hidden)] #[allow(unused_imports, non_snake_case)]");
    let copy = lex(&format!("__amurth2_{:016x}_scope", identity.id));
    // A glob keeps a narrow visibility, which no `pub(…)` could say from inside the module. But for
    // a public const it would export all that stands beside it.
    let import = match item.vis {
        Visibility::Public(_) => quote!(#visibility use super::#twin;),
        _ => quote!(
            pub use super::*;
        ),
    };
    // The name may hide one from a glob. rustc calls that ambiguous in an import, except from a copy.
    quote! {
        #attributes mod #copy { pub use super::*; }
        #attributes #visibility use self::#copy::#name as #twin;
        #attributes #visibility mod #name { #import }
    }
}

pub fn check(
    context: &Context,
    subject: &Subject,
    link: &Link,
    target: &Record,
    item: ItemConst,
) -> Option<TokenStream> {
    let (comparison, path) = (Comparison::of(&item), &link.path);
    let ty = item.ty.clone();
    if comparison == Comparison::Unsure
        && (subject.neighbours).is_beside(&link.key, &Source::Const(item))
    {
        return None;
    }
    let span = Span::call_site().located_at(path.span());
    if target.is(Flag::HasTwin) {
        let twin = twin(&target.identity, span);
        let is_local = path.get_ident().is_some() && subject.neighbours.is_in_module();
        let prefix = is_local.then(|| quote!(self::));
        // The module must be there and have the twin, and the path must name a value.
        let imports = quote! {
            use #prefix #path as #twin;
            use #twin as __module;
            use __module::#twin as _;
            let _ = || { let _ = #twin; };
        };
        return Some(same_items(&imports, &quote!(__module), &twin));
    }
    let (runtime, holder) = (&context.runtime, target.identity.holder(context));
    let read = at(span, quote!(<#holder>::VALUE));
    let is_equal = match comparison {
        Comparison::Text => quote!(#runtime::__private::same_text(#path, #read)),
        Comparison::Parts => {
            let equal = at(span, equal_parts(&ty, &runtime.to_token_stream())?);
            quote_spanned!(span=> { let [__a, __b] = [&#path, &#read]; #equal })
        }
        _ => {
            let as_read = at(span, quote!(#runtime::__private::as_read));
            quote_spanned!(span=> {
                let __both = const { (&#path, &#read) };
                ::core::matches!(#as_read(__both), &#read)
            })
        }
    };
    let message = format!(
        "this `{}` hides an annotated const of the same name and another value, which \
         `#[reduced_transformer]` would read in its place: rename one of the two",
        link.key
    );
    Some(quote_spanned! {span=>
        #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
        const _: () = ::core::assert!(#is_equal, #message);
    })
}
