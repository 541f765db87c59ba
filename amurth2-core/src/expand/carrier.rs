//! How items find each other: each defines a macro under its own name, its *carrier*.
//!
//! `A! { [B] [resume] state }` expands to `B! { [resume] state {A's records} }`, and that to
//! `resume! { state {A's records} {B's records} }`.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use amurth2_rust::syntax::{Link, Source, lex};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Ident, Result, Visibility};

use super::context::Context;
use super::identity::Identity;
use super::neighbours::Neighbours;
use super::record::{self, Answer, Record, contents};
use super::subject::{Stage, Subject};

/// The macros and attributes that are in scope everywhere. A carrier of such a name makes every
/// bare use of that name ambiguous.
const PRELUDE: &str = "Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd allow assert \
    assert_eq assert_ne bench cfg cfg_select cold column compile_error concat dbg debug_assert \
    deny deprecated derive doc env eprint eprintln expect feature file forbid format format_args \
    ignore include inline line link matches module_path panic path print println repr stringify \
    test thread_local todo try unimplemented unreachable used vec warn write writeln";

const MARK: &str = "amurth2 has defined the carrier of this function";

fn is_in_prelude(name: &Ident) -> bool {
    let name = name.unraw().to_string();
    static NAMES: LazyLock<BTreeSet<&str>> = LazyLock::new(|| PRELUDE.split(' ').collect());
    NAMES.contains(&*name)
}

/// Whether a transformer's function gets a carrier, though nobody asked for one with `helper`.
pub fn is_offered(source: &Source) -> bool {
    !is_in_prelude(source.ident())
}

/// The contents of each attribute before an item.
fn attributes(item: &TokenStream) -> impl Iterator<Item = TokenStream> {
    let mut tokens = item.clone().into_iter();
    std::iter::from_fn(move || match (tokens.next()?, tokens.next()?) {
        (TokenTree::Punct(_), group) => Some(contents(&group)),
        _ => None,
    })
}

fn is_named(attribute: &TokenStream, names: &[&str]) -> bool {
    let first = attribute.clone().into_iter().next();
    matches!(first, Some(TokenTree::Ident(name)) if names.iter().any(|other| name == other))
}

/// Whether an attribute is surely not ours under another name.
pub fn is_inert(attribute: &TokenStream) -> bool {
    let inert = [
        "allow", "derive", "doc", "expect", "inline", "must_use", "repr",
    ];
    is_named(attribute, &inert)
}

/// Tells the attributes stacked below that the carrier is defined.
pub fn mark(item: &TokenStream) -> Option<TokenStream> {
    let is_stacked = !attributes(item).all(|attribute| is_inert(&attribute));
    is_stacked.then(|| quote!(#[allow(clippy::duplicated_attributes, reason = #MARK)]))
}

pub fn is_marked(item: &TokenStream) -> bool {
    attributes(item).any(|a| is_named(&a, &["allow"]) && a.to_string().contains(MARK))
}

/// The visibility of what stands in for the item. A proc-macro crate can export nothing.
pub fn visibility(context: &Context, source: &Source) -> TokenStream {
    match source.visibility() {
        Visibility::Public(_) if context.package.is_proc_macro => quote!(pub(crate)),
        other => super::generated(quote!(#other)),
    }
}

/// `records` is `None` for an item with an error.
pub fn define(
    context: &Context,
    source: &Source,
    neighbours: &Neighbours,
    identity: &Identity,
    records: Option<TokenStream>,
) -> TokenStream {
    let (name, visibility) = (source.ident(), visibility(context, source));
    // Exported macros share the crate's root.
    let hidden = format!("__amurth2_{:016x}", identity.id);
    let is_public = matches!(source.visibility(), Visibility::Public(_));
    let export = match is_public && !context.package.is_proc_macro {
        true => "#[macro_export] #[allow(non_local_definitions)]",
        false => "",
    };
    let braced = |before: &str, inside| {
        let inside = TokenTree::from(Group::new(Delimiter::Brace, inside));
        (lex(before).into_iter().chain([inside.into()])).collect::<TokenStream>()
    };
    let call = braced(
        "$($next)*!",
        braced("$($rest)*", records.unwrap_or_default()),
    );
    let rule = braced("([$($next:tt)*] $($rest:tt)*) =>", call);
    let head = format!("#[doc(hidden)] {export} macro_rules! {hidden}");
    let (definition, attributes) = (
        braced(&head, rule),
        lex("#[doc(hidden)] #[allow(unused_imports)]"),
    );
    let (name, hidden) = (super::generated(quote!(#name)), lex(&hidden));
    let second_name = neighbours.own_second_name().into_iter();
    quote! {
        #definition
        #attributes #visibility use #hidden as #name;
        #(#[allow(unused_imports)] use #hidden as #second_name;)*
    }
}

/// Calls the carrier of each of the subject's links.
pub fn call(context: &Context, subject: &Subject) -> TokenStream {
    let user = subject.name().unraw();
    let mut aliases: Vec<Ident> = Vec::new();
    let mut imports = TokenStream::new();
    for Link { key, path, .. } in &subject.outline.links {
        // If there is no carrier, all that rustc says is "cannot find macro" and this name.
        let parts = path
            .segments
            .iter()
            .map(|part| part.ident.unraw().to_string());
        let last = parts.last().unwrap_or_default();
        let mut alias = format!("{last}_needs_a_reduced_transformer_attribute_for_{user}");
        alias += match subject.stage {
            Stage::AsHelper => "_to_use_it",
            Stage::Typed => "_to_call_its_methods",
            Stage::Whole if subject.keys.verify.is_some() => "_to_be_verified",
            Stage::Whole => "",
        };
        while aliases.iter().any(|other| *other == alias) {
            alias.push('_');
        }
        let place = path.segments.last().map(|last| last.ident.span());
        let alias = Ident::new(&alias, place.unwrap_or_else(Span::call_site));

        imports.extend(match detour(subject, path) {
            // The user's own import must still count as used.
            Some(detour) if subject.neighbours.is_imported(key) => {
                quote!(use {#detour as #alias, #path as _};)
            }
            Some(detour) => quote!(use #detour as #alias;),
            None => quote!(use #path as #alias;),
        });
        aliases.push(alias);
    }
    let (first, others) = (aliases.first(), aliases.iter().skip(1));
    let (runtime, keys, item) = (&context.runtime, &subject.key_tokens, &subject.item_tokens);
    let stage = match subject.stage {
        Stage::AsHelper => quote!(as_helper),
        Stage::Whole => quote!(whole),
        Stage::Typed => quote!(typed),
    };
    quote! {
        #imports
        #first! { #([#others])* [#runtime::__private::resume] #stage {#keys} {#item} }
    }
}

/// What to import in place of a bare name, where rustc would call that ambiguous.
fn detour(subject: &Subject, path: &syn::Path) -> Option<TokenStream> {
    let name = path.get_ident()?;
    let past_prelude = || is_in_prelude(name).then(|| quote!(self::#name));
    subject.neighbours.path_to(name).or_else(past_prelude)
}

/// Reads what the last carrier passes on.
pub fn answers(input: TokenStream) -> Result<(Subject, Vec<Answer>)> {
    let input: Vec<_> = input.into_iter().collect();
    let [TokenTree::Ident(stage), keys, item, answers @ ..] = &input[..] else {
        return Err(record::malformed());
    };
    let stage = match &*stage.to_string() {
        "as_helper" => Stage::AsHelper,
        "typed" => Stage::Typed,
        _ => Stage::Whole,
    };
    let subject = Subject::parse_again(contents(keys), contents(item), stage)?;
    let answer = |records| contents(records).into_iter().map(Record::parse).collect();
    let answers: Option<Vec<Answer>> = answers.iter().map(answer).collect();
    match answers {
        Some(answers) if answers.len() == subject.outline.links.len() => Ok((subject, answers)),
        _ => Err(record::malformed()),
    }
}
