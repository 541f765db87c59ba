//! What rust-analyzer is shown: the item, the signatures of what a build adds, and the keys as code.
//!
//! The editor takes each token of the output for the text at its span. So a name that refers to an
//! item of the user's has the span of a mention of that item, and nothing else has such a span. A
//! rename would otherwise overwrite the wrong text. That rules out carriers, and so entries too.

mod grammar;

use amurth2_rust::syntax::{Keys, Role, Source, check_nesting};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::GenericParam;
use syn::ext::IdentExt;

use super::context::Context;
use super::{domain, stand_in, transformer};

/// What goes beside the item. Mistakes are left to `cargo check`, as the text is often half typed.
pub fn beside(context: &Context, tokens: &TokenStream, item: &TokenStream) -> Option<TokenStream> {
    check_nesting(tokens).and(check_nesting(item)).ok()?;
    let source = Source::try_from(syn::parse2::<syn::Item>(item.clone()).ok()?).ok()?;
    let keys = syn::parse2(tokens.clone()).unwrap_or_else(|_| Keys::salvage(tokens.clone()));
    let statements = [written(tokens), grammar::mentions(context, &keys, &source)];
    let statements = TokenStream::from_iter(statements);
    // The keys come first. To complete a name, the editor expands the text with and without one, and
    // takes a place in one output for the same place in the other.
    let items = match Role::of(&keys, &source) {
        Role::Helper => return None,
        Role::Component | Role::Product => {
            let implementations = stand_in::items(context, &keys, &source, None);
            let statements = in_method(context, &keys, &source, &statements);
            quote!(#statements #implementations)
        }
        role => {
            let signatures = signatures(context, &keys, &source, role);
            quote!(const _: fn() = || { #statements }; #signatures)
        }
    };
    // rustc evaluates every constant, and rust-analyzer does not.
    let message = "amurth2 took this build for an editor, and emitted a stand-in";
    Some(quote!(#items const _: () = ::core::panic!(#message);))
}

/// Each key that is Rust, token for token, so that completion works before it parses.
fn written(keys: &TokenStream) -> TokenStream {
    let statements =
        Keys::split(keys.clone())
            .into_iter()
            .map(|(key, value)| match &*key.to_string() {
                "domain" | "args" | "output" => quote!(let _: #value;),
                "gamma" | "valid" | "top" | "bottom" | "reduce" | "is_bottom" | "constant"
                | "join" | "meet" | "leq" | "widen" | "verify" => quote!(let _ = #value;),
                _ => TokenStream::new(),
            });
    statements.collect()
}

/// Puts `statements` where `self` is the domain, or its first instance.
fn in_method(
    context: &Context,
    keys: &Keys,
    source: &Source,
    statements: &TokenStream,
) -> TokenStream {
    let (runtime, name, this) = (
        &context.runtime,
        source.ident(),
        domain::receiver(statements),
    );
    let argument = keys.instances.first();
    let parameter = (source.generics().params.first().zip(argument)).map(|pair| match pair {
        (GenericParam::Const(syn::ConstParam { ident, ty, .. }), value) => {
            quote!(const #ident: #ty = #value;)
        }
        (GenericParam::Type(syn::TypeParam { ident, .. }), ty) => quote!(type #ident = #ty;),
        (GenericParam::Lifetime(_), _) => TokenStream::new(),
    });
    let first = match source {
        Source::Struct(product) if keys.product => product.fields.iter().next(),
        _ => None,
    };
    let component = first.map_or(
        quote!(Self),
        |syn::Field { ty, .. }| quote!(<#ty as #runtime::__private::Keys>::Component),
    );
    let others = keys.instances.iter().skip(1);
    quote! {
        impl #runtime::__private::Keys for #name<#argument> {
            type Component = #component;
            fn keys(&#this) { #parameter #statements }
        }
        #(impl #runtime::__private::Keys for #name<#others> {
            type Component = Self;
            fn keys(&self) {}
        })*
    }
}

fn signatures(context: &Context, keys: &Keys, source: &Source, role: Role) -> TokenStream {
    let (runtime, visibility) = (&context.runtime, source.visibility());
    // With the span of the function's name, it leads there, and follows a rename of that.
    let name = keys.transformer_name(source.ident());
    let body = quote!(::core::panic!("only a build reads the cache"));
    let function = (role == Role::Operation).then(|| {
        let (inputs, output) = transformer::domains(keys, source);
        let summary = format!(" The abstract transformer of `{}`.", source.ident());
        let (inputs, output) = (inputs.into_iter().flatten(), output.iter());
        quote!(#[doc = #summary] #visibility fn #name(#(_: &#inputs),*) #(-> #output)* { #body })
    });
    let name = name.unraw().to_string();
    let certificate = syn::parse_str::<Ident>(&name.to_uppercase()).map(|mut capitals| {
        // The editor declines to rename what has this span.
        capitals.set_span(Span::mixed_site());
        let summary = format!(" What was proved of `{name}`. `cargo amurth2 list` shows it.");
        quote!(#[doc = #summary] #visibility const #capitals: #runtime::Certificate = #body;)
    });
    function.into_iter().chain(certificate).collect()
}
