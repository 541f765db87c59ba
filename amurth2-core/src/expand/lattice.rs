//! Implements `amurth2::Lattice` for a component or a product.

use amurth2_ir::spec::{Method, Type};
use amurth2_rust::syntax::{Keys, Source};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::Pat;

use super::context::Context;
use super::domain::{receiver, ungrouped};
use super::generated;
use super::mirror::Mirrors;

/// The functions that a lattice's entry has beyond those of any domain.
pub const FUNCTIONS: [&str; 6] = ["bottom", "constant", "join", "meet", "leq", "widen"];

pub fn adapt<'a>(mirrors: &mut Mirrors<'a>, shape: &'a Type, concrete: &'a Type) {
    mirrors.adapt("__bottom", "bottom", &[], shape);
    mirrors.adapt("__is_bottom", "is_bottom", &[shape], &Type::Bool);
    for method in Method::ALL {
        let (params, result): (&[&Type], _) = match method {
            Method::Constant => (&[concrete], shape),
            Method::Leq => (&[shape, shape], &Type::Bool),
            _ => (&[shape, shape], shape),
        };
        let name = method.name();
        mirrors.adapt(&format!("__{name}"), name, params, result);
    }
}

/// The implementation, beside `mod __entry`. What runs is the entry; rustc still checks the keys.
pub fn implement(context: &Context, keys: &Keys, source: &Source, concrete: &Type) -> TokenStream {
    let runtime = &context.runtime;
    let (plain, truth) = (
        quote!(#runtime::__private::Plain),
        quote!(::core::primitive::bool),
    );
    let methods = Method::ALL.map(|method| {
        let key = keys.methods.get(&method);
        let (name, this) = (format_ident!("{}", method.name()), receiver(&key));
        let adapter = format_ident!("__{name}");
        let result = match method {
            Method::Leq => truth.clone(),
            _ => quote!(Self),
        };
        let written = key.map(|key| {
            let (parameter, body) = (key.inputs.first(), &key.body);
            let value = match parameter {
                Some(Pat::Type(typed))
                    if !matches!(ungrouped(&typed.ty), syn::Type::Reference(_)) =>
                {
                    quote!(#runtime::__private::copy(__other))
                }
                _ => quote!(__other),
            };
            quote!(let _ = || -> #result { let #parameter = #value; #body };)
        });
        let (params, first) = match method {
            Method::Constant => (quote!(__other: &<Self as #runtime::Domain>::Concrete), None),
            _ => (
                quote!(&#this, __other: &Self),
                Some(quote!(#plain::to_parts(#this),)),
            ),
        };
        let other = match (method, concrete) {
            (Method::Constant, Type::Str) => {
                quote!(#runtime::__private::dialect::String::from(__other))
            }
            _ => quote!(#plain::to_parts(__other)),
        };
        quote! {
            #[inline]
            fn #name(#params) -> #result {
                #written
                #plain::from_parts(__entry::#adapter(#first #other))
            }
        }
    });
    let (written, this) = (keys.is_bottom.iter(), receiver(&keys.is_bottom));
    let name = generated(source.ident().to_token_stream());
    quote! {
        #[automatically_derived]
        #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
        impl #runtime::Lattice for #name {
            #[inline]
            fn bottom() -> Self {
                #plain::from_parts(__entry::__bottom())
            }

            #[inline]
            fn is_bottom(&#this) -> #truth {
                #(let _ = || -> #truth { #written };)*
                __entry::__is_bottom(#plain::to_parts(#this))
            }

            #(#methods)*
        }
    }
}

/// An implementation in which each method is `body`.
pub fn stand_in(context: &Context, source: &Source, body: &TokenStream) -> TokenStream {
    let (runtime, truth) = (&context.runtime, quote!(::core::primitive::bool));
    let name = generated(source.ident().to_token_stream());
    let (parameters, arguments, conditions) = source.generics().split_for_impl();
    quote! {
        impl #parameters #runtime::Lattice for #name #arguments #conditions {
            fn bottom() -> Self #body
            fn is_bottom(&self) -> #truth #body
            fn constant(_: &<Self as #runtime::Domain>::Concrete) -> Self #body
            fn join(&self, _: &Self) -> Self #body
            fn meet(&self, _: &Self) -> Self #body
            fn leq(&self, _: &Self) -> #truth #body
            fn widen(&self, _: &Self) -> Self #body
        }
    }
}
