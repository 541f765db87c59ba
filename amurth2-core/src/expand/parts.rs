//! Implements `Plain` for an annotated type, where its fields are visible.
//!
//! The parts of a struct are a tuple of its fields' parts. Those of an enum are a balanced tree of
//! `Either`, with such a tuple for each variant.

use amurth2_ir::spec::Type;
use amurth2_rust::lower;
use amurth2_rust::syntax::Source;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Fields, Result};

use super::context::Context;
use super::record::Linked;
use super::subject::Subject;
use super::{generated, methods, mirror};

/// The way down the tree to one of `count` variants: `false` for `First`, `true` for `Second`.
pub fn route(mut variant: usize, mut count: usize) -> Vec<bool> {
    let mut turns = Vec::new();
    while count > 1 {
        let half = count / 2;
        turns.push(variant >= half);
        (variant, count) = if variant < half {
            (variant, half)
        } else {
            (variant - half, count - half)
        };
    }
    turns
}

/// Joins the variants in the shape that [`route`] follows.
pub fn tree<T: Clone + Default>(variants: &[T], either: &impl Fn(T, T) -> T) -> T {
    match variants {
        [] => T::default(),
        [one] => one.clone(),
        _ => {
            let (first, second) = variants.split_at(variants.len() / 2);
            either(tree(first, either), tree(second, either))
        }
    }
}

pub fn of_helper(context: &Context, subject: &Subject, linked: &Linked) -> Result<TokenStream> {
    if !subject.source.generics().params.is_empty() {
        return implement(context, &subject.source, None);
    }
    let bundle = linked.bundle(subject)?;
    let shape = lower::shape(&bundle, bundle.items.len() - 1)?;
    implement(context, &subject.source, Some(&shape))
}

/// With a `shape` the parts are spelled out, and so name no private type. A generic type has none.
pub fn implement(context: &Context, source: &Source, shape: Option<&Type>) -> Result<TokenStream> {
    let runtime = &context.runtime;
    let private = quote!(#runtime::__private);
    let variants: Vec<(TokenStream, &Fields)> = match source {
        Source::Struct(item) => vec![(quote!(Self), &item.fields)],
        Source::Enum(item) => (item.variants.iter())
            .map(|syn::Variant { ident, fields, .. }| (generated(quote!(Self::#ident)), fields))
            .collect(),
        _ => Vec::new(),
    };
    let (mut to_parts, mut from_parts, mut types) = (Vec::new(), Vec::new(), Vec::new());
    for (index, (path, fields)) in variants.iter().enumerate() {
        let members: Vec<_> = fields
            .members()
            .map(|name| generated(quote!(#name)))
            .collect();
        let locals: Vec<_> = (0..members.len())
            .map(|n| format_ident!("__field{n}"))
            .collect();
        let wrap = |tuple| {
            let turns = route(index, variants.len()).into_iter().rev();
            turns.fold(tuple, |inner, is_second| match is_second {
                false => quote!(#private::Either::First(#inner)),
                true => quote!(#private::Either::Second(#inner)),
            })
        };
        let parts = wrap(quote!((#(#private::Plain::to_parts(#locals),)*)));
        to_parts.push(quote!(#path { #(#members: #locals),* } => #parts));
        let pattern = wrap(quote!((#(#locals,)*)));
        from_parts.push(quote! {
            #pattern => #path { #(#members: #private::Plain::from_parts(#locals)),* }
        });
        let fields = fields.iter().map(|field| &field.ty);
        types.push(quote!((#(<#fields as #private::Plain>::Parts,)*)));
    }
    let parts = match shape {
        Some(shape) => mirror::tokens(&mirror::parts(shape, &context.package.runtime))?,
        None => tree(&types, &|a, b| quote!(#private::Either<#a, #b>)),
    };

    let mut generics = source.generics().clone();
    for parameter in generics.type_params_mut() {
        parameter.bounds.push(syn::parse2(quote!(#private::Plain))?);
    }
    let (parameters, arguments, conditions) = generics.split_for_impl();
    let name = source.ident();
    let comparisons = shape.map(|_| methods::check_comparisons(context, name));
    let name = generated(quote!(#name));
    Ok(quote! {
        #comparisons
        #[automatically_derived]
        #[doc(hidden)]
        impl #parameters #private::Plain for #name #arguments #conditions {
            type Parts = #parts;

            #[inline]
            fn to_parts(__this: &Self) -> <Self as #private::Plain>::Parts {
                match __this { #(#to_parts,)* }
            }

            #[inline]
            fn from_parts(__parts: <Self as #private::Plain>::Parts) -> Self {
                match __parts { #(#from_parts,)* }
            }
        }
    })
}
