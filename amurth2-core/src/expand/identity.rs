//! Has rustc confirm that a path names the very item whose carrier answered.
//!
//! Macros, types and values have a namespace each. A plain item that hides an annotated one hides it
//! in one of them only, and the carrier still answers to the name.

use std::env;
use std::hash::{DefaultHasher, Hasher};

use amurth2_rust::syntax::{Digest, Link, Source, lex};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::GenericParam;
use syn::spanned::Spanned;

use super::context::Context;
use super::record::{Flag, Linked, Record};
use super::subject::{Stage, Subject};
use super::{carrier, generated};

/// Tells an item from every other, even from one with the same text.
#[derive(Clone)]
pub struct Identity {
    pub name: String,
    pub id: u64,
}

impl Identity {
    pub fn of(source: &Source) -> Self {
        let name = source.ident();
        let variables = [
            "CARGO_PKG_NAME",
            "CARGO_PKG_VERSION",
            "CARGO_CRATE_NAME",
            "CARGO_BIN_NAME",
        ];
        let home = variables.map(env::var_os);
        // A span's debug text tells expansions apart.
        let place = format!("{home:?} {name} {:?} {:?}", name.span(), Span::call_site());
        // It is never stored, and so may change with the compiler.
        let mut hasher = DefaultHasher::new();
        hasher.write(place.as_bytes());
        Self {
            name: name.to_string(),
            id: hasher.finish(),
        }
    }

    /// A second name of the item, which nothing hides. rustc's error is about this name.
    fn twin(&self, meaning: Digest, span: Span) -> Ident {
        let (name, meaning) = (self.name.trim_start_matches("r#"), meaning.short());
        Ident::new(
            &format!("{name}_is_hidden_by_an_item_with_no_attribute_{meaning}"),
            span,
        )
    }

    /// The type itself, in any scope. `arguments` are its generic ones, each with a comma.
    pub fn ty(&self, context: &Context, arguments: &TokenStream) -> TokenStream {
        let (runtime, id) = (&context.runtime, self.id);
        quote!(<#runtime::__private::Key<#id> as #runtime::__private::Names<_, (#arguments)>>::Type)
    }

    /// What the checks of other items look for.
    pub fn declare(&self, context: &Context, subject: &Subject, meaning: Digest) -> TokenStream {
        let source = &subject.source;
        let (runtime, id) = (&context.runtime, self.id);
        let name = generated(source.ident().to_token_stream());
        let (parameters, arguments, conditions) = source.generics().split_for_impl();
        let listed = source
            .generics()
            .params
            .iter()
            .map(|parameter| match parameter {
                GenericParam::Type(ty) => Some(ty.ident.to_token_stream()),
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    (ty.to_token_stream().to_string() == "usize").then(|| quote!([(); #ident]))
                }
                GenericParam::Lifetime(_) => None,
            });
        let listed = source.is_data().then(|| listed.collect::<Option<Vec<_>>>());
        let key = listed.flatten().map(|listed| {
            quote! {
                #[doc(hidden)]
                impl #parameters #runtime::__private::Names<#name #arguments, (#(#listed,)*)>
                    for #runtime::__private::Key<#id> #conditions
                {
                    type Type = #name #arguments;
                }
            }
        });
        let needs_twin = !source.is_data() || !source.generics().params.is_empty();
        let has_globs = subject.neighbours.own_second_name().is_some();
        // A copy of its module for each of hundreds of operations would take quadratic time.
        let is_affordable = !has_globs || subject.stage != Stage::AsHelper;
        let twin = (needs_twin && is_affordable && subject.neighbours.is_in_module()).then(|| {
            let (visibility, twin) = (
                carrier::visibility(context, source),
                self.twin(meaning, Span::call_site()),
            );
            let attributes = lex("#[doc(hidden)] #[allow(unused_imports)]");
            if !has_globs {
                return quote!(#attributes #visibility use self::#name as #twin;);
            }
            // The carrier may hide one from a glob. rustc calls that ambiguous, except in a copy.
            let copy = lex(&format!("__amurth2_{id:016x}_scope"));
            quote! {
                #attributes mod #copy { pub use super::*; }
                #attributes #visibility use self::#copy::#name as #twin;
            }
        });
        quote!(#key #twin)
    }
}

pub fn check_links(context: &Context, subject: &Subject, linked: &Linked) -> TokenStream {
    let runtime = &context.runtime;
    let links = subject.outline.links.iter().zip(&linked.targets);
    let in_doubt = links.filter(|(link, _)| !subject.neighbours.is_beside(&link.key));
    let checks = in_doubt.map(|(link, target)| {
        if target.is(Flag::Data) && !target.is(Flag::Generic) {
            let (path, read) = (&link.path, target.identity.ty(context, &TokenStream::new()));
            quote_spanned!(path.span()=> const _: () = #runtime::__private::same_item::<#path, #read>();)
        } else {
            is_twin(subject, link, target)
        }
    });
    checks.collect()
}

/// The twin comes along wherever a glob brings the item. So it is sought in the module that the
/// path's last step reads.
fn is_twin(subject: &Subject, link: &Link, target: &Record) -> TokenStream {
    let Link { key, path, .. } = link;
    let through_glob = || {
        subject
            .neighbours
            .only_glob()
            .filter(|_| path.get_ident().is_some())
            .map(|glob| format!("{glob}{key}"))
    };
    let imported = subject.neighbours.import_of(key).or_else(through_glob);
    let imported = imported.and_then(|path| syn::parse_str::<syn::Path>(&path).ok());
    let mut module = imported.unwrap_or_else(|| path.clone());
    module.segments.pop();
    module.segments.pop_punct();
    let (import, module) = match module.segments.last() {
        None => (None, quote!(self)),
        Some(last)
            if ["self", "super", "crate", "$crate"]
                .iter()
                .any(|root| last.ident == root) =>
        {
            (None, quote!(#module))
        }
        // The glob may bring a name that the module's own path starts with.
        Some(_) => (Some(quote!(use #module as __module;)), quote!(__module)),
    };
    let item = match path.get_ident() {
        Some(name) if subject.neighbours.is_in_module() => quote!(self::#name),
        _ => carrier::detour(subject, path).unwrap_or_else(|| quote!(#path)),
    };
    let twin = target
        .identity
        .twin(target.digest, Span::call_site().located_at(path.span()));
    same_items(&quote!(#import use #item as #twin;), &module, &twin)
}

/// Compiles unless `module` has `name`, and means something else by it than `imports` do.
/// In an import, rustc lets a glob hide an outer name only with the same item.
pub fn same_items(imports: &TokenStream, module: &TokenStream, name: &Ident) -> TokenStream {
    quote! {
        #[allow(unused_imports, clippy::all, clippy::pedantic, clippy::nursery)]
        const _: () = { #imports { use #module::*; use #name as _; } };
    }
}
