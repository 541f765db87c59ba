//! Has rustc confirm what the engine took for granted, since a macro cannot resolve a name.
//!
//! The checks are in a constant, and never run. That also counts as a use of the item, which may
//! otherwise be named only in a grammar.

use amurth2_rust::syntax::{Known, Source, lex};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;

use super::context::Context;
use super::domain::ungrouped;
use super::generated;
use super::identity::{has_opaque_parameter, same_items};
use super::subject::Subject;

pub fn check(context: &Context, subject: &Subject) -> TokenStream {
    let assumptions = &subject.outline.assumptions;
    let known =
        (assumptions.known.iter()).filter_map(|(known, path)| is_known(context, known, path));
    let standard = (assumptions.known.iter()).filter_map(|(known, path)| match known {
        Known::Standard(name) => Some(is_standard(context, name, path)),
        Known::Limit(ty, name) => Some(is_limit(ty, name, path)),
        _ => None,
    });
    // With `@`, a name that is really a constant is an error.
    let bindings = assumptions
        .bindings
        .iter()
        .map(|name| generated(quote!(let #name @ () = ();)));
    let shadows = (assumptions.shadows.iter()).map(|spans| is_seen(context, spans));
    let concrete = subject.keys.verify.iter();
    let usage = usage(context, &subject.source);
    let width = assumptions.usize_width.then(|| {
        let message = "amurth2 proves this item only for targets where `usize` has 64 bits";
        quote!(
            const _: () = ::core::assert!(::core::primitive::usize::BITS == 64, #message);
        )
    });
    let head =
        lex("#[allow(clippy::all, clippy::pedantic, clippy::nursery)] const _: () = if false");
    quote! {
        #width
        #(#standard)*
        #head {
            #(#known)*
            #(#shadows)*
            #(let _ = #concrete;)*
            #usage
            #(#bindings)*
        };
    }
}

/// Calls the function in `verify` on the domains' concrete types. The engine infers the types in a
/// helper's signature from its calls, and this is the one call that the user does not write.
pub fn typed_call(context: &Context, subject: &Subject) -> Option<TokenStream> {
    fn domain(ty: &syn::Type) -> &syn::Type {
        match ungrouped(ty) {
            syn::Type::Reference(reference) => domain(&reference.elem),
            other => other,
        }
    }
    let (Some(concrete), Source::Fn(function)) = (&subject.keys.verify, &subject.source) else {
        return None;
    };
    let syn::ReturnType::Type(_, output) = &function.sig.output else {
        return None;
    };
    let (runtime, output) = (&context.runtime, domain(output));
    let inputs = function.sig.inputs.iter().filter_map(|input| match input {
        syn::FnArg::Typed(typed) => Some(domain(&typed.ty)),
        syn::FnArg::Receiver(_) => None,
    });
    let span = Span::call_site().located_at(concrete.span());
    Some(quote_spanned! {span=>
        #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
        const _: fn() = || {
            let __result = (#concrete)(#(#runtime::__private::argument::<#inputs, _>()),*);
            #runtime::__private::result::<#output, _>(&__result);
        };
    })
}

/// Hygiene belongs to a name's span. So a variable that is bound at one span and read at the other
/// is found only if the mention does see the binding, and otherwise the function is.
fn is_seen(context: &Context, (binding, mention): &(Span, Span)) -> TokenStream {
    let runtime = &context.runtime;
    let [binding, mention] = [binding, mention].map(|span| Ident::new("__variable", *span));
    quote!({
        fn __variable() {}
        let _ = __variable;
        let #binding = #runtime::__private::Variable;
        #runtime::__private::same_variable(&#mention);
    })
}

fn is_known(context: &Context, known: &Known, path: &syn::Path) -> Option<TokenStream> {
    let runtime = &context.runtime;
    let ident = |name: &str| Ident::new(name, Span::call_site());
    let span = path.span();
    let same_type = |a, b| quote_spanned!(span=> #runtime::__private::same_type::<#a, #b>(););
    let same_value = |real| quote_spanned!(span=> #runtime::__private::same_value(&#real, &#path););
    let written = path.to_token_stream();
    Some(match known {
        Known::Standard(_) | Known::Limit(..) => return None,
        // All that is read from it is that it does not return.
        Known::Panic => generated(quote!(let _: fn() -> ! = || #path!("");)),
        Known::Primitive(name) => {
            let name = ident(name);
            same_type(written, quote!(::core::primitive::#name))
        }
        Known::Bound => same_type(written, quote!(#runtime::Bound)),
        Known::Option => same_type(quote!(#path<()>), quote!(::core::option::Option<()>)),
        Known::Ordering => same_type(written, quote!(::core::cmp::Ordering)),
        Known::Variant(name) => {
            let variant = ident(name);
            same_value(match name.as_str() {
                "Some" | "None" => quote!(::core::option::Option::<()>::#variant),
                _ => quote!(::core::result::Result::<(), ()>::#variant),
            })
        }
        Known::Comparison(name) => {
            let name = ident(name);
            same_value(quote!(::core::cmp::#name::<::core::primitive::i64>))
        }
    })
}

fn is_standard(context: &Context, name: &str, path: &syn::Path) -> TokenStream {
    let (runtime, span) = (&context.runtime, Span::call_site().located_at(path.span()));
    // It alone is in no prelude. If it is not imported, rustc's own error is all that is needed.
    if path.is_ident("is_match") {
        let module = quote!(#runtime::__private::unimported);
        return same_items(&TokenStream::new(), &module, &Ident::new(name, span));
    }
    let name = Ident::new(&format!("amurth2_needs_the_standard_{name}"), span);
    let (import, module) = (
        quote!(use #path as #name;),
        quote!(#runtime::__private::standard),
    );
    same_items(&import, &module, &name)
}

/// A module may have the name of an integer type, and constants of its own.
fn is_limit(ty: &str, name: &str, path: &syn::Path) -> TokenStream {
    let message = format!("`#[reduced_transformer]` takes this for `<{ty}>::{name}`: write that");
    let real = lex(&format!("::core::primitive::{ty}::{name}"));
    quote_spanned! {Span::call_site().located_at(path.span())=>
        #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
        const _: () = ::core::assert!(#path == #real, #message);
    }
}

/// A statement that names the item, unless that would need generic arguments.
fn usage(context: &Context, source: &Source) -> Option<TokenStream> {
    let generics = source.generics();
    if generics.lifetimes().count() < generics.params.len() {
        return None;
    }
    let (runtime, name) = (&context.runtime, source.ident());
    Some(generated(match source {
        Source::Fn(function) if has_opaque_parameter(function) => return None,
        Source::Fn(_) => quote!(let _ = #name;),
        // Its value may have a destructor, which a constant cannot run.
        Source::Const(_) => quote!(let _ = || { let _ = #name; };),
        _ => quote!(#runtime::__private::same_type::<#name, #name>();),
    }))
}
