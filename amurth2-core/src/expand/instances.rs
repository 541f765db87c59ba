//! Expands a generic component once for each of its `instances`.
//!
//! A proof is about one width. So `KnownBits<u8>` is expanded as if it were a struct of its own,
//! `KnownBitsU8`, with its own entry. An alias of that name puts the implementations on the real type.

use amurth2_rust::syntax::{INSTANCE_HEADING, Keys, Source, instance_name};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Error, GenericParam, Result};

use super::context::Context;
use super::neighbours::Neighbours;
use super::record::Linked;
use super::subject::{Stage, Subject};
use super::{domain, generated, methods, rehearsal};

/// The implementations for every instance, and their entries, each under a heading.
pub fn generate(
    context: &Context,
    subject: &Subject,
    linked: &Linked,
) -> Result<(TokenStream, Option<String>)> {
    let name = subject.source.ident();
    let parameter = match Vec::from_iter(&subject.source.generics().params)[..] {
        [GenericParam::Type(parameter)] => &parameter.ident,
        [GenericParam::Const(parameter)] => &parameter.ident,
        _ => {
            let message = "`instances` goes on a type with exactly one generic parameter";
            return Err(Error::new(subject.keys.span("instances", name), message));
        }
    };
    let (mut output, mut entries) = (TokenStream::new(), Some(String::new()));
    for argument in &subject.keys.instances {
        let alias = Ident::new(
            &instance_name(&name.unraw().to_string(), argument),
            name.span(),
        );
        let suffix = instance_name("", argument);
        let item = substitute(plain(&subject.source, &alias), parameter, argument);
        let written = format!("{}<{argument}>", name.unraw());
        let item = quote!(#[amurth2_instance(#written)] #item);
        let keys = substitute(subject.key_tokens.clone(), parameter, argument);
        let twin = Subject::parse(keys, item, Stage::Whole)?;
        let twin = Subject {
            // Its expansion is in a block, wherever the real type is.
            neighbours: Neighbours::default(),
            keys: Keys {
                instances: Vec::new(),
                ..twin.keys
            },
            ..twin
        };
        let (items, entry) = domain::generate(context, &twin, &linked.renamed(&suffix))?;
        let checks = methods::check(context, &twin, linked)?;
        let copy = rehearsal::of(context, &twin, linked)?;
        let declaration = generated(quote!(type #alias = #name<#argument>;));
        output.extend(quote!(const _: () = { #declaration #items #checks #copy };));
        let section = entry.map(|code| format!("{INSTANCE_HEADING}{alias}\n{code}"));
        entries = entries
            .zip(section)
            .map(|(before, section)| before + &section);
    }
    Ok((output, entries))
}

/// The item under another name, and with no generic parameter.
fn plain(source: &Source, name: &Ident) -> TokenStream {
    match source.clone() {
        Source::Struct(mut item) => {
            (item.ident, item.generics) = (name.clone(), syn::Generics::default());
            item.into_token_stream()
        }
        Source::Enum(mut item) => {
            (item.ident, item.generics) = (name.clone(), syn::Generics::default());
            item.into_token_stream()
        }
        _ => TokenStream::new(),
    }
}

fn substitute(tokens: TokenStream, parameter: &Ident, argument: &TokenTree) -> TokenStream {
    let replace = |token: TokenTree| {
        let mut new = match &token {
            TokenTree::Ident(name) if name == parameter => argument.clone(),
            TokenTree::Group(group) => Group::new(
                group.delimiter(),
                substitute(group.stream(), parameter, argument),
            )
            .into(),
            _ => return token,
        };
        new.set_span(token.span());
        new
    };
    tokens.into_iter().map(replace).collect()
}
