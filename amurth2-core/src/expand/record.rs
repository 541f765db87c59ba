//! What a carrier holds: a flat list of items, each after those that it links.
//!
//! A record is `["digest id name flags path=digest …" "entry code" {keys} {item}]`. Its tokens keep
//! their spans, so that an error in a linked item points there. They are parsed only when needed.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use amurth2_rust::syntax::{Bundle, Digest, Item, ItemId, Keys, Source};
use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

use super::identity::Identity;
use super::shared;
use super::subject::{Stage, Subject};

/// The records of one linked item, its own last. There are none if it had an error.
pub type Answer = Vec<Record>;

#[derive(Clone)]
pub struct Record {
    pub digest: Digest,
    pub identity: Identity,
    /// A letter for each [`Flag`] that holds.
    flags: String,
    links: BTreeMap<String, Digest>,
    /// Empty unless it is a domain with an entry.
    basics: Literal,
    keys: TokenTree,
    item: TokenTree,
    tokens: TokenTree,
}

#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Flag {
    /// A struct or an enum.
    Data = b'd',
    Generic = b'g',
    /// See [`amurth2_rust::syntax::Outline::names_parameters`].
    NamesParameters = b'p',
    /// It is an annotated type, or its code may handle a value of one.
    HandlesData = b'h',
    /// A domain whose entry is in a module beside it: see [`super::shared`].
    HasModule = b'm',
    /// A domain with a stand-in.
    LacksEntry = b'l',
    /// A const with a module of its own name: see [`super::constants`].
    HasTwin = b't',
}

impl Record {
    pub fn is(&self, flag: Flag) -> bool {
        self.flags.as_bytes().contains(&(flag as u8))
    }

    pub fn source(&self) -> Result<Source> {
        Source::try_from(syn::parse2::<syn::Item>(contents(&self.item))?)
    }

    pub fn basics(&self) -> String {
        text(self.basics.clone())
    }

    pub fn parse(tokens: TokenTree) -> Option<Self> {
        let mut fields = contents(&tokens).into_iter();
        let (TokenTree::Literal(header), TokenTree::Literal(basics)) =
            (fields.next()?, fields.next()?)
        else {
            return None;
        };
        let header = header.to_string();
        // Only a letter outside ASCII may have been escaped, and unescaping is slow.
        let header = match header.contains('\\') {
            true => syn::parse_str::<syn::LitStr>(&header).ok()?.value(),
            false => header.trim_matches('"').into(),
        };
        let mut words = header.split(' ');
        let (digest, id) = (words.next()?.parse().ok()?, words.next()?.parse().ok()?);
        let (name, flags) = (words.next()?.into(), words.next()?.into());
        let links = words.map(|link| {
            let (path, digest) = link.split_once('=')?;
            Some((path.into(), digest.parse().ok()?))
        });
        Some(Self {
            digest,
            identity: Identity { name, id },
            flags,
            links: links.collect::<Option<_>>()?,
            basics,
            keys: fields.next()?,
            item: fields.next()?,
            tokens,
        })
    }
}

pub fn contents(group: &TokenTree) -> TokenStream {
    match group {
        TokenTree::Group(group) => group.stream(),
        _ => TokenStream::new(),
    }
}

fn text(literal: Literal) -> String {
    match syn::Lit::new(literal) {
        syn::Lit::Str(text) => text.value(),
        _ => String::new(),
    }
}

/// Everything that the subject names, directly or not.
#[derive(Clone)]
pub struct Linked {
    /// One for each digest.
    records: Vec<Record>,
    /// The target of each of the outline's links.
    pub targets: Vec<Record>,
    /// Items that mean the same as one in `records`, but are other items to rustc.
    doubles: Vec<Record>,
    /// Two different types in it have one name.
    pub has_namesakes: bool,
    links: BTreeMap<String, Digest>,
    /// The subject's own, which is the key of its entry.
    pub digest: Digest,
}

impl Linked {
    /// `None` if a linked item had an error.
    pub fn new(subject: &Subject, answers: Vec<Answer>) -> Option<Self> {
        let paths = subject.outline.links.iter().map(|link| link.key.clone());
        let targets = answers.iter().map(|answer| answer.last().cloned());
        let targets: Vec<_> = targets.collect::<Option<_>>()?;
        let digests: Vec<_> = targets.iter().map(|target| target.digest).collect();
        let links: BTreeMap<_, _> = paths.zip(digests.iter().copied()).collect();
        let (mut ids, mut seen) = (BTreeSet::new(), BTreeSet::new());
        let (records, doubles): (Vec<_>, _) = (answers.into_iter().flatten())
            .filter(|record| ids.insert((record.identity.id, record.digest)))
            .partition(|record| seen.insert(record.digest));

        let mut digest = subject.outline.digest(&digests);
        // Mirrors of types that share a name are numbered in the order of the paths to them.
        let mut names = BTreeSet::new();
        let mut types = records.iter().filter(|record| record.is(Flag::Data));
        let has_namesakes = !types.all(|record| names.insert(&record.identity.name));
        if has_namesakes {
            let order: Vec<_> = links.values().map(Digest::to_string).collect();
            digest = Digest::of(&format!("{digest} {}", order.join(" ")));
        }
        if let Source::Fn(function) = &subject.source
            && records
                .iter()
                .any(|record| record.is(Flag::NamesParameters))
        {
            for input in &function.sig.inputs {
                if let syn::FnArg::Typed(input) = input
                    && let syn::Pat::Ident(name) = &*input.pat
                {
                    digest = Digest::of(&format!("{digest} {}", name.ident));
                }
            }
        }
        Some(Self {
            records,
            targets,
            doubles,
            has_namesakes,
            links,
            digest,
        })
    }

    /// The same links, for an instance of the subject that has an entry of its own.
    pub fn renamed(&self, instance: &str) -> Self {
        Self {
            digest: Digest::of(&format!("{} {instance}", self.digest)),
            ..self.clone()
        }
    }

    /// Each path that the subject names, with the digest of its target.
    pub fn links(&self) -> &BTreeMap<String, Digest> {
        &self.links
    }

    /// Whether a domain that the subject names has no entry.
    pub fn lacks_an_entry(&self) -> bool {
        (self.records.iter().chain(&self.doubles)).any(|record| record.is(Flag::LacksEntry))
    }

    /// Whether the item's own code may handle a value of an annotated type.
    pub fn handles_data(&self, subject: &Subject) -> bool {
        let mut links = subject.outline.links.iter().zip(&self.targets);
        subject.source.is_data()
            || !subject.outline.inferred_types.is_empty()
            || links.any(|(link, target)| link.is_in_item && target.is(Flag::HandlesData))
    }

    /// Each item that rustc may know as the one at this position of the bundle, unless that is the
    /// subject.
    pub fn identities(&self, position: ItemId) -> impl Iterator<Item = &Identity> {
        let record = self.records.get(position);
        let doubles =
            (self.doubles.iter()).filter(move |d| record.is_some_and(|r| r.digest == d.digest));
        record.into_iter().chain(doubles).map(|r| &r.identity)
    }

    /// The digest of the item at this position of the bundle.
    pub fn digest_at(&self, position: ItemId) -> Digest {
        (self.records.get(position)).map_or(self.digest, |record| record.digest)
    }

    pub fn bundle(&self, subject: &Subject) -> Result<Bundle> {
        let position = |digest: &Digest| self.records.iter().position(|r| r.digest == *digest);
        let resolve = |links: &BTreeMap<String, Digest>| {
            let links = (links.iter()).map(|(path, to)| Some((path.clone(), position(to)?)));
            links.collect::<Option<_>>().ok_or_else(malformed)
        };
        let mut items = Vec::new();
        for record in &self.records {
            let source = record.source()?;
            let mut keys: Keys = syn::parse2(contents(&record.keys))?;
            keys.check(&source)?;
            items.push(Item {
                source,
                keys,
                links: resolve(&record.links)?,
                basics: Some(record.basics()).filter(|code| !code.is_empty()),
            });
        }
        items.push(Item {
            source: subject.source.clone(),
            keys: subject.keys.clone(),
            links: resolve(&self.links)?,
            basics: None,
        });
        Ok(Bundle { items })
    }

    /// What the subject's carrier holds.
    pub fn into_records(
        self,
        subject: &Subject,
        identity: &Identity,
        basics: Option<String>,
    ) -> TokenStream {
        let (source, Identity { name, id }) = (&subject.source, identity);
        let flags = [
            (Flag::Data, source.is_data()),
            (Flag::Generic, !source.generics().params.is_empty()),
            (Flag::NamesParameters, subject.outline.names_parameters),
            (Flag::HandlesData, self.handles_data(subject)),
            (Flag::HasTwin, super::constants::has_twin(subject, &self)),
            (Flag::HasModule, shared::has_module(subject)),
            (
                Flag::LacksEntry,
                subject.role.is_domain() && basics.is_none(),
            ),
        ];
        let flags = flags.iter().filter(|(_, holds)| *holds);
        let flags: String = flags.map(|(flag, _)| char::from(*flag as u8)).collect();
        let mut header = format!("{} {id} {name} {flags}", self.digest);
        for (path, digest) in &self.links {
            let _ = write!(header, " {path}={digest}");
        }
        let keys = match subject.stage {
            Stage::AsHelper => quote!(helper),
            Stage::Whole | Stage::Typed => subject.key_tokens.clone(),
        };
        let (basics, item) = (basics.unwrap_or_default(), &subject.item_tokens);
        let own = Group::new(Delimiter::Bracket, quote!(#header #basics {#keys} {#item}));
        let records = self.records.into_iter().chain(self.doubles);
        records
            .map(|record| record.tokens)
            .chain([own.into()])
            .collect()
    }
}

pub fn malformed() -> Error {
    let message = "this names an item that was annotated by another release of amurth2: make all \
                   crates depend on one release";
    Error::new(Span::call_site(), message)
}
