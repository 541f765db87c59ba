//! The attribute, from tokens to tokens.
//!
//! An item that names no other is finished at once. Otherwise [`attribute`] calls the carriers of
//! those that it names, and the last of them calls [`resume`].

mod assumptions;
mod automaton;
mod carrier;
#[cfg(feature = "synthesis")]
mod comparison;
mod context;
mod domain;
#[cfg_attr(not(feature = "synthesis"), path = "no_engine.rs")]
mod engine;
mod identity;
mod instances;
mod lattice;
mod layout;
mod methods;
mod mirror;
mod neighbours;
mod parts;
mod record;
mod resolve;
mod stand_in;
mod subject;
#[cfg(test)]
mod tests;
mod transformer;

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::quote;

use crate::syntax::{Role, Source};
use context::Context;
use identity::Identity;
use record::{Answer, Linked};
use subject::{Stage, Subject};

pub use automaton::automaton;
pub use context::MODE_VARIABLE;

pub fn attribute(keys: TokenStream, item: TokenStream) -> TokenStream {
    let context = Context::current();
    let (item, is_first) = (item.clone(), !carrier::is_marked(&item));
    let added = match Subject::parse(keys.clone(), item.clone(), Stage::Whole) {
        Err(error) => stand_in::after_syntax_error(&context, keys, &item, &error, is_first),
        Ok(subject) => {
            let assumptions = assumptions::check(&context, &subject);
            let is_transformer = matches!(subject.role, Role::Operation | Role::Verify);
            let rest = if is_transformer && is_first && carrier::is_offered(&subject.source) {
                subject
                    .at(Stage::AsHelper)
                    .map(|helper| gather(&context, helper))
            } else {
                Ok(gather(&context, subject))
            };
            let rest = rest.unwrap_or_else(syn::Error::into_compile_error);
            quote!(#assumptions #rest)
        }
    };
    let mark = is_first.then(|| carrier::mark(&item));
    quote!(#mark #item #added)
}

pub fn resume(input: TokenStream) -> TokenStream {
    match carrier::answers(input) {
        Ok((subject, answers)) => finish(&Context::current(), subject, answers),
        Err(error) => error.into_compile_error(),
    }
}

fn gather(context: &Context, subject: Subject) -> TokenStream {
    if subject.outline.links.is_empty() {
        finish(context, subject, Vec::new())
    } else {
        carrier::call(context, &subject)
    }
}

fn finish(context: &Context, subject: Subject, answers: Vec<Answer>) -> TokenStream {
    // Without it, the item at fault has said what is wrong.
    let linked = Linked::new(&subject, answers);
    let methods = (linked.as_ref()).map(|linked| methods::check(context, &subject, linked));
    let methods = methods.unwrap_or_else(|| Ok(TokenStream::new()));
    if subject.stage == Stage::Typed {
        return methods.unwrap_or_else(syn::Error::into_compile_error);
    }
    let links = (linked.as_ref())
        .filter(|_| subject.stage == Stage::Whole && !context.is_editor)
        .map(|linked| identity::check_links(context, &subject, linked));
    let made = linked.map(|linked| {
        let (output, basics) = generate(context, &subject, &linked)?;
        methods.as_ref().map_err(Clone::clone)?;
        Ok((output, (linked, basics)))
    });
    let (output, carried) = match made.transpose() {
        Ok(Some((output, carried))) => (output, Some(carried)),
        Ok(None) => (stand_in::of(context, &subject, None), None),
        Err(error) => (stand_in::of(context, &subject, Some(&error)), None),
    };
    let next = subject
        .next_stage()
        .filter(|&stage| stage == Stage::Whole || carried.is_some());
    let is_named_by_others = !matches!(subject.role, Role::Operation | Role::Verify);
    let carrier = is_named_by_others.then(|| {
        let identity = Identity::of(&subject.source);
        let declared = (carried.as_ref())
            .map(|(linked, _)| identity.declare(context, &subject, linked.digest));
        let records =
            carried.map(|(linked, basics)| linked.into_records(&subject, &identity, basics));
        let mut carrier = carrier::define(context, &subject.source, &identity, records);
        carrier.extend(declared);
        carrier
    });
    let rest = next.map(|stage| match subject.at(stage) {
        Ok(subject) => gather(context, subject),
        Err(error) => error.into_compile_error(),
    });
    let methods = methods.ok();
    quote!(#links #methods #output #carrier #rest)
}

/// The code to put beside an item and, for a domain, the code of its entry.
fn generate(
    context: &Context,
    subject: &Subject,
    linked: &Linked,
) -> syn::Result<(TokenStream, Option<String>)> {
    Ok(match (subject.role, &subject.source) {
        (Role::Component, _) if !subject.keys.instances.is_empty() => {
            instances::generate(context, subject, linked)?
        }
        (Role::Component | Role::Product, _) => domain::generate(context, subject, linked)?,
        (Role::Operation, _) => (transformer::operation(context, subject, linked)?, None),
        (Role::Verify, _) => (transformer::verification(context, subject, linked)?, None),
        (Role::Helper, Source::Struct(_) | Source::Enum(_)) => {
            (parts::of_helper(context, subject, linked)?, None)
        }
        (Role::Helper, _) => (TokenStream::new(), None),
    })
}

/// The user's tokens as part of generated code: in the same place, but exempt from lints.
fn generated(tokens: TokenStream) -> TokenStream {
    let respan = |token: TokenTree| {
        let span = Span::call_site().located_at(token.span());
        let mut token = match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), generated(group.stream())).into()
            }
            // The span of `$crate` is what says which crate it is.
            TokenTree::Ident(name) if name == "$crate" => return name.into(),
            other => other,
        };
        token.set_span(span);
        token
    };
    tokens.into_iter().map(respan).collect()
}
