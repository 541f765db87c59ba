//! Implements `amurth2::Domain` for a component or a product.

use amurth2_ir::spec::IntType;
use amurth2_rust::lower;
use amurth2_rust::syntax::{Bundle, Keys, Source, path_key};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Pat, Result};

use super::context::Context;
use super::identity::Identity;
use super::mirror::Mirrors;
use super::record::Linked;
use super::resolve::Resolver;
use super::subject::Subject;
use super::{generated, lattice, mirror, parts, shared, stand_in};
use crate::cache::Kind;

/// The implementations, and the code of the entry.
pub fn generate(
    context: &Context,
    subject: &Subject,
    linked: &Linked,
) -> Result<(TokenStream, Option<String>)> {
    let (keys, source) = (&subject.keys, &subject.source);
    let bundle = linked.bundle(subject)?;
    let shape = lower::shape(&bundle, bundle.items.len() - 1)?;
    let member = keys.lattice.then(|| lower::concrete(&bundle)).transpose()?;
    let mut mirrors = Mirrors::new(&context.package.runtime);
    mirrors.adapt("__top", "top", &[], &shape);
    if keys.product {
        mirrors.adapt("__reduce", "reduce", &[&shape], &shape);
    }
    if let Some(member) = &member {
        lattice::adapt(&mut mirrors, &shape, member);
    }
    mirrors.expose(&shape);
    let plain = parts::implement(context, source, Some(&shape))?;
    let Some(resolved) =
        Resolver::new(context, subject, linked, Kind::Domain, &mirrors.names()).resolve()?
    else {
        let pending = stand_in::pending(context, subject);
        return Ok((quote!(#plain #pending), None));
    };

    let runtime = &context.runtime;
    let private = quote!(#runtime::__private);
    let concrete = primitive_concrete(&bundle).or_else(|| concrete(context, keys, source));
    let (contains, is_valid) = predicates(context, keys, source);
    // What runs is the entry's code, which is proved not to overflow. rustc still checks the keys.
    let check = |key: &syn::Expr| quote!(let _ = || -> Self { #key };);
    let constants = keys.top.iter().chain(&keys.bottom).map(check);
    let (written, this) = (keys.reduce.iter().map(check), receiver(&keys.reduce));
    let reduced = if keys.product {
        quote!(#private::Plain::from_parts(__entry::__reduce(#private::Plain::to_parts(#this))))
    } else {
        quote!(#private::copy(#this))
    };
    let (name, watch) = (generated(source.ident().to_token_stream()), &resolved.watch);
    let items = mirrors.items(true);
    let module = |name: &str| {
        mirror::module(
            &context.package.runtime,
            name,
            &items,
            resolved.code.clone(),
        )
    };
    let (outside, module) = if shared::has_module(subject) {
        let name = shared::module_name(&Identity::of(source));
        (
            Some(module(&name)?),
            mirror::tokens(&format!("use self::{name} as __entry;"))?,
        )
    } else {
        (None, module("__entry")?)
    };
    let mirror = mirror::tokens(&shape.to_string())?;
    let lattice = member
        .as_ref()
        .map(|member| lattice::implement(context, keys, source, member));
    let output = quote! {
        #plain
        #outside
        const _: () = {
            #watch
            #module
            #lattice

            #[doc(hidden)]
            impl #private::Mirrored for #name {
                type Mirror = __entry::#mirror;

                #[inline]
                fn to_mirror(__this: &Self) -> __entry::#mirror {
                    __entry::__assemble(#private::Plain::to_parts(__this))
                }

                #[inline]
                fn from_mirror(__mirror: __entry::#mirror) -> Self {
                    #private::Plain::from_parts(__entry::__take_apart(__mirror))
                }
            }

            #[automatically_derived]
            #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
            impl #runtime::Domain for #name {
                type Concrete = #concrete;

                #[inline]
                #contains

                #[inline]
                fn top() -> Self {
                    #(#constants)*
                    #private::Plain::from_parts(__entry::__top())
                }

                #[inline]
                #is_valid

                #[inline]
                fn reduce(&#this) -> Self {
                    #(#written)*
                    #reduced
                }
            }
        };
    };
    Ok((output, Some(resolved.entry.code)))
}

/// `contains` and `is_valid`, which run the user's own tokens.
fn predicates(context: &Context, keys: &Keys, source: &Source) -> (TokenStream, TokenStream) {
    let runtime = &context.runtime;
    let (contains, is_valid) = match (&keys.gamma, source) {
        (Some(gamma), _) => {
            let (parameter, body) = (&gamma.inputs, &gamma.body);
            let parameter = parameter.first();
            let value = match gamma_parameter(keys) {
                Some(syn::Type::Reference(_)) => quote!(__value),
                _ => quote!(#runtime::__private::copy(__value)),
            };
            let valid = keys.valid.as_ref().map(ToTokens::to_token_stream);
            (
                quote!(let #parameter = #value; #body),
                valid.unwrap_or(quote!(true)),
            )
        }
        (None, Source::Struct(product)) => {
            let fields = || {
                product
                    .fields
                    .members()
                    .map(|f| generated(f.to_token_stream()))
            };
            let (first, second) = (fields(), fields());
            (
                quote!(#(#runtime::Domain::contains(&self.#first, __value))&&*),
                quote!(#(#runtime::Domain::is_valid(&self.#second))&&*),
            )
        }
        (None, _) => Default::default(),
    };
    let (this, other) = (receiver(&contains), receiver(&is_valid));
    let (concrete, truth) = (
        quote!(<Self as #runtime::Domain>::Concrete),
        quote!(::core::primitive::bool),
    );
    (
        quote!(fn contains(&#this, __value: &#concrete) -> #truth { #contains }),
        quote!(fn is_valid(&#other) -> #truth { #is_valid }),
    )
}

/// A `self` that `body` can see. In the output of a `macro_rules!`, only its own will do.
pub fn receiver(body: &dyn ToTokens) -> Ident {
    fn find(tokens: TokenStream) -> Option<Ident> {
        tokens.into_iter().find_map(|token| match token {
            TokenTree::Ident(word) if word == "self" => Some(word),
            TokenTree::Group(group) => find(group.stream()),
            _ => None,
        })
    }
    find(body.to_token_stream()).unwrap_or_else(|| Ident::new("self", Span::call_site()))
}

fn gamma_parameter(keys: &Keys) -> Option<&syn::Type> {
    match keys.gamma.as_ref()?.inputs.first()? {
        Pat::Type(parameter) => Some(ungrouped(&parameter.ty)),
        _ => None,
    }
}

pub fn ungrouped(ty: &syn::Type) -> &syn::Type {
    match ty {
        syn::Type::Group(inner) => ungrouped(&inner.elem),
        syn::Type::Paren(inner) => ungrouped(&inner.elem),
        other => other,
    }
}

fn gamma_concrete(keys: &Keys) -> Option<&syn::Type> {
    Some(match gamma_parameter(keys)? {
        syn::Type::Reference(reference) => &reference.elem,
        other => other,
    })
}

/// `Domain::Concrete`, as the item itself shows it.
pub fn concrete(context: &Context, keys: &Keys, source: &Source) -> Option<TokenStream> {
    match source {
        Source::Struct(product) if keys.product => {
            let (runtime, first) = (&context.runtime, &product.fields.iter().next()?.ty);
            Some(quote!(<#first as #runtime::Domain>::Concrete))
        }
        _ => gamma_concrete(keys).map(ToTokens::to_token_stream),
    }
}

/// A product's concrete type without the name of a component, which may be more private.
fn primitive_concrete(bundle: &Bundle) -> Option<TokenStream> {
    let mut item = bundle.items.last()?;
    let mut is_past_gamma = false;
    let name = loop {
        let next = match &item.source {
            Source::Alias(alias) => &*alias.ty,
            _ if is_past_gamma => return None,
            Source::Struct(product) if item.keys.product => &product.fields.iter().next()?.ty,
            _ => gamma_concrete(&item.keys)?,
        };
        is_past_gamma |= item.keys.gamma.is_some();
        let syn::Type::Path(next) = ungrouped(next) else {
            return None;
        };
        match item.links.get(&path_key(&next.path, usize::MAX)) {
            Some(&id) => item = &bundle.items[id],
            None => break next.path.get_ident()?,
        }
    };
    let text = name.to_string();
    let is_primitive = matches!(&*text, "bool" | "char" | "str") || IntType::named(&text).is_some();
    is_primitive.then(|| generated(quote!(::core::primitive::#name)))
}
