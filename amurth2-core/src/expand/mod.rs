//! The attribute, from tokens to tokens.
//!
//! An item that names no other is finished at once. Otherwise [`attribute`] calls the carriers of
//! those that it names, and the last of them calls [`resume`].

mod assumptions;
mod automaton;
mod carrier;
#[cfg(feature = "synthesis")]
mod comparison;
mod constants;
mod context;
mod domain;
mod editor;
#[cfg_attr(not(feature = "synthesis"), path = "no_engine.rs")]
mod engine;
#[cfg(feature = "synthesis")]
mod explain;
mod fields;
mod identity;
mod instances;
mod lattice;
mod layout;
mod methods;
mod mirror;
mod miss;
mod neighbours;
mod parts;
#[cfg(feature = "synthesis")]
mod progress;
mod record;
mod rehearsal;
mod resolve;
mod rivals;
mod shared;
mod signatures;
mod stand_in;
mod standard;
mod subject;
#[cfg(test)]
mod tests;
mod transformer;
mod warning;

use amurth2_rust::syntax::{Role, Source};
use context::Context;
use identity::Identity;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::quote;
use record::{Answer, Linked};
use subject::{Stage, Subject};

pub use automaton::automaton;
pub use context::MODE_VARIABLE;

pub fn attribute(keys: TokenStream, item: TokenStream) -> TokenStream {
    let context = Context::current();
    if context.is_editor {
        let added = editor::beside(&context, &keys, &item);
        return quote!(#item #added);
    }
    let (item, is_first) = (item.clone(), !carrier::is_marked(&item));
    let added = match Subject::parse(keys.clone(), item.clone(), Stage::Whole) {
        Err(error) => stand_in::after_syntax_error(&context, keys, &item, &error, is_first),
        Ok(subject) => {
            let assumptions = assumptions::check(&context, &subject);
            let is_transformer = matches!(subject.role, Role::Operation | Role::Verify);
            let rest = if is_transformer && is_first && carrier::is_offered(&subject.source) {
                match subject.at(Stage::AsHelper) {
                    Ok(helper) => gather(&context, &helper, Some(&subject)),
                    Err(error) => error.into_compile_error(),
                }
            } else {
                gather(&context, &subject, None)
            };
            quote!(#assumptions #rest)
        }
    };
    let mark = is_first.then(|| carrier::mark(&item));
    quote!(#mark #item #added)
}

pub fn resume(input: TokenStream) -> TokenStream {
    match carrier::answers(input) {
        Ok((subject, answers)) => finish(&Context::current(), &subject, answers, None),
        Err(error) => error.into_compile_error(),
    }
}

/// `whole` is the subject's next stage, if that is at hand.
fn gather(context: &Context, subject: &Subject, whole: Option<&Subject>) -> TokenStream {
    if subject.outline.links.is_empty() {
        finish(context, subject, Vec::new(), whole)
    } else {
        carrier::call(context, subject)
    }
}

fn finish(
    context: &Context,
    subject: &Subject,
    answers: Vec<Answer>,
    whole: Option<&Subject>,
) -> TokenStream {
    // Without it, the item at fault has said what is wrong.
    let linked = Linked::new(subject, answers);
    let mut output = TokenStream::new();
    let made = linked.map(|linked| {
        let basics = generate(context, subject, &linked, &mut output)?;
        Ok((linked, basics))
    });
    let made = made.transpose();
    if !matches!(made, Ok(Some(_))) {
        output.extend(stand_in::of(context, subject, made.as_ref().err()));
    }
    let made = made.ok().flatten();
    let next = match subject.stage {
        Stage::AsHelper => Some(Stage::Whole),
        _ => (made.is_some() && subject.needs_types()).then_some(Stage::Typed),
    };
    if subject.stage != Stage::Typed && !matches!(subject.role, Role::Operation | Role::Verify) {
        output.extend([publish(context, subject, made)]);
    }
    output.extend(next.map(|stage| match whole {
        Some(whole) => gather(context, whole, None),
        None => match subject.at(stage) {
            Ok(next) => gather(context, &next, None),
            Err(error) => error.into_compile_error(),
        },
    }));
    output
}

/// Lets other items name the subject. `made` is `None` if it has an error.
fn publish(
    context: &Context,
    subject: &Subject,
    made: Option<(Linked, Option<String>)>,
) -> TokenStream {
    let (identity, mut output) = (Identity::of(&subject.source), TokenStream::new());
    let records = made.map(|(linked, basics)| {
        output = identity.declare(context, subject, &linked);
        output.extend(signatures::declare(context, subject, &linked, &identity));
        output.extend(rivals::declare_fields(context, &subject.source));
        linked.into_records(subject, &identity, basics)
    });
    let Subject {
        source, neighbours, ..
    } = subject;
    output.extend([carrier::define(
        context, source, neighbours, &identity, records,
    )]);
    output
}

/// Adds the code that goes beside an item to `output`. For a domain, gives the code of its entry.
///
/// The checks on links and on the methods of domains are added even on an error, which may come of
/// just what they find.
fn generate(
    context: &Context,
    subject: &Subject,
    linked: &Linked,
    output: &mut TokenStream,
) -> syn::Result<Option<String>> {
    if subject.stage == Stage::Whole {
        output.extend([identity::check_links(context, subject, linked)?]);
    }
    let methods = methods::check(context, subject, linked).map(|checks| output.extend([checks]));
    let (items, basics) = match (subject.role, &subject.source) {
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
    };
    methods?;
    output.extend([items]);
    // Each instance of a generic domain has its own.
    if subject.stage == Stage::Whole && subject.keys.instances.is_empty() {
        output.extend([rehearsal::of(context, subject, linked)?]);
    }
    Ok(basics)
}

/// The user's tokens as part of generated code: in the same place, but exempt from lints.
fn generated(tokens: TokenStream) -> TokenStream {
    // rust-analyzer would put them at the attribute, and overwrite that in a rename.
    if context::is_editor() {
        return tokens;
    }
    respan(tokens, &|span| Span::call_site().located_at(span))
}

/// Generated code whose errors are all to be shown at one place.
fn at(place: Span, tokens: TokenStream) -> TokenStream {
    respan(tokens, &|_| place)
}

fn respan(tokens: TokenStream, new: &dyn Fn(Span) -> Span) -> TokenStream {
    let respan = |token: TokenTree| {
        let span = new(token.span());
        let mut token = match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), respan(group.stream(), new)).into()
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
