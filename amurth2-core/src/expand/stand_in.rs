//! What is emitted in place of a result, so that code which uses it raises no further error.
//!
//! A stand-in never reaches a build: it comes with an error, in the same crate.

use amurth2_rust::syntax::{Keys, Role, Source, check_nesting};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Error;

use super::context::Context;
use super::identity::Identity;
use super::neighbours::Neighbours;
use super::subject::Subject;
use super::{carrier, domain, generated, lattice, transformer};

/// For an item with an `error`, or that names an item with one.
pub fn of(context: &Context, subject: &Subject, error: Option<&Error>) -> TokenStream {
    items(context, &subject.keys, &subject.source, error)
}

pub fn after_syntax_error(
    context: &Context,
    keys: TokenStream,
    item: &TokenStream,
    error: &Error,
    is_first: bool,
) -> TokenStream {
    let parsed = check_nesting(item).and_then(|()| syn::parse2::<syn::Item>(item.clone()));
    let Ok(source) = parsed.and_then(Source::try_from) else {
        return error.to_compile_error();
    };
    // Only a free function can have items beside it.
    if matches!(&source, Source::Fn(function) if function.sig.receiver().is_some()) {
        return error.to_compile_error();
    }
    let keys = check_nesting(&keys)
        .map(|()| Keys::salvage(keys))
        .unwrap_or_default();
    let items = items(context, &keys, &source, Some(error));
    let is_carried = is_first && (keys.helper || carrier::is_offered(&source));
    let carrier = is_carried.then(|| {
        carrier::define(
            context,
            &source,
            &Neighbours::of(&source),
            &Identity::of(&source),
            None,
        )
    });
    quote!(#items #carrier)
}

/// For an item with no entry, under `cargo amurth2`.
pub fn pending(context: &Context, subject: &Subject) -> TokenStream {
    let items = items(context, &subject.keys, &subject.source, None);
    // The variable of the job is set in no other build.
    let guard = context.watch(true, None);
    quote!(#guard #items)
}

pub fn items(
    context: &Context,
    keys: &Keys,
    source: &Source,
    error: Option<&Error>,
) -> TokenStream {
    let runtime = &context.runtime;
    let body = quote!({ ::core::panic!("amurth2 has no entry for this") });
    let items = match Role::of(keys, source) {
        Role::Helper => TokenStream::new(),
        Role::Component | Role::Product => {
            let name = generated(source.ident().to_token_stream());
            // A product's first field may be the very mistake, and no domain.
            let concrete = match (keys.product, error) {
                (true, Some(_)) => None,
                _ => domain::concrete(context, keys, source),
            };
            let concrete = concrete.unwrap_or(quote!(::core::primitive::i64));
            let (parameters, arguments, conditions) = source.generics().split_for_impl();
            let truth = quote!(::core::primitive::bool);
            let lattice = keys
                .lattice
                .then(|| lattice::stand_in(context, source, &body));
            quote! {
                #lattice
                impl #parameters #runtime::Domain for #name #arguments #conditions {
                    type Concrete = #concrete;
                    fn contains(&self, _: &<Self as #runtime::Domain>::Concrete) -> #truth #body
                    fn top() -> Self #body
                    fn is_valid(&self) -> #truth #body
                    fn reduce(&self) -> Self #body
                }
            }
        }
        Role::Verify => transformer::certificate(context, keys, source, None),
        Role::Operation => {
            let known = |ty: Option<&syn::Type>| ty.map_or(quote!(D), ToTokens::to_token_stream);
            let (inputs, output) = transformer::domains(keys, source);
            let is_generic = output.is_none() || inputs.iter().any(Option::is_none);
            let generics = is_generic.then(|| quote!(<D>));
            let (inputs, output) = (inputs.into_iter().map(known), known(output));
            let (visibility, name) = (source.visibility(), keys.transformer_name(source.ident()));
            let header = generated(quote!(#visibility fn #name));
            let certificate = transformer::certificate(context, keys, source, None);
            quote! {
                /// An abstract transformer that the next build will synthesize.
                #header #generics(#(_: &#inputs),*) -> #output #body
                #certificate
            }
        }
    };
    let error = error.map(Error::to_compile_error);
    quote!(#error #items)
}
