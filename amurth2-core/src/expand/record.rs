//! What a carrier holds: a flat list of items, each after those that it links.
//!
//! A record is `["digest name names_parameters path=digest … Type::method …" "entry code" {keys} {item}]`. Its tokens keep their
//! spans, so that an error in a linked item points there. They are parsed only when needed.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

use super::subject::{Stage, Subject};
use crate::syntax::{Bundle, Digest, Item, Keys, Source};

/// The records of one linked item, its own last. There are none if it had an error.
pub type Answer = Vec<Record>;

#[derive(Clone)]
pub struct Record {
    digest: Digest,
    /// The name of a struct or an enum.
    data: Option<String>,
    names_parameters: bool,
    links: BTreeMap<String, Digest>,
    hiding: Vec<String>,
    /// Empty unless it is a domain with an entry.
    basics: Literal,
    keys: TokenTree,
    item: TokenTree,
    tokens: TokenTree,
}

impl Record {
    pub fn parse(tokens: TokenTree) -> Option<Self> {
        let mut fields = contents(&tokens).into_iter();
        let (TokenTree::Literal(header), TokenTree::Literal(basics)) =
            (fields.next()?, fields.next()?)
        else {
            return None;
        };
        let header = text(header);
        let mut words = header.split(' ');
        let (digest, data) = (words.next()?.parse().ok()?, words.next()?);
        let names_parameters = words.next()?.parse().ok()?;
        let (links, hiding): (Vec<_>, Vec<_>) = words.partition(|word| word.contains('='));
        let links = links.into_iter().map(|link| {
            let (path, digest) = link.split_once('=')?;
            Some((path.into(), digest.parse().ok()?))
        });
        Some(Self {
            digest,
            data: (!data.is_empty()).then(|| data.into()),
            links: links.collect::<Option<_>>()?,
            hiding: hiding.into_iter().map(String::from).collect(),
            names_parameters,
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
pub struct Linked {
    records: Vec<Record>,
    links: BTreeMap<String, Digest>,
    /// The subject's own, which is the key of its entry.
    pub digest: Digest,
}

impl Linked {
    /// `None` if a linked item had an error.
    pub fn new(subject: &Subject, answers: Vec<Answer>) -> Option<Self> {
        let paths = subject.outline.links.iter().map(|link| link.key.clone());
        let digests = answers.iter().map(|answer| Some(answer.last()?.digest));
        let digests: Vec<_> = digests.collect::<Option<_>>()?;
        let links: BTreeMap<_, _> = paths.zip(digests.iter().copied()).collect();
        let mut seen = BTreeSet::new();
        let records = answers.into_iter().flatten();
        let records: Vec<_> = records
            .filter(|record| seen.insert(record.digest))
            .collect();

        let mut digest = subject.outline.digest(&digests);
        // Mirrors of types that share a name are numbered in the order of the paths to them.
        let mut names = BTreeSet::new();
        if !(records.iter().flat_map(|record| &record.data)).all(|name| names.insert(name)) {
            let order: Vec<_> = links.values().map(Digest::to_string).collect();
            digest = Digest::of(&format!("{digest} {}", order.join(" ")));
        }
        // A verdict does not outlive a new method that may hide one that it rests on.
        if subject.keys.verify.is_some() {
            let hiding = records.iter().flat_map(|record| &record.hiding);
            for method in BTreeSet::from_iter(hiding.chain(subject.neighbours.hiding())) {
                digest = Digest::of(&format!("{digest} {method}"));
            }
        }
        if let Source::Fn(function) = &subject.source
            && records.iter().any(|record| record.names_parameters)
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
            links,
            digest,
        })
    }

    /// The same links, for an instance of the subject that has an entry of its own.
    pub fn renamed(&self, instance: &str) -> Self {
        Self {
            records: self.records.clone(),
            links: self.links.clone(),
            digest: Digest::of(&format!("{} {instance}", self.digest)),
        }
    }

    /// Each path that the subject names, with the digest of its target.
    pub fn links(&self) -> &BTreeMap<String, Digest> {
        &self.links
    }

    pub fn bundle(&self, subject: &Subject) -> Result<Bundle> {
        let position = |digest: &Digest| self.records.iter().position(|r| r.digest == *digest);
        let resolve = |links: &BTreeMap<String, Digest>| {
            let links = (links.iter()).map(|(path, to)| Some((path.clone(), position(to)?)));
            links.collect::<Option<_>>().ok_or_else(malformed)
        };
        let mut items = Vec::new();
        for record in &self.records {
            let source = Source::try_from(syn::parse2::<syn::Item>(contents(&record.item))?)?;
            let mut keys: Keys = syn::parse2(contents(&record.keys))?;
            keys.check(&source)?;
            items.push(Item {
                source,
                keys,
                links: resolve(&record.links)?,
                basics: Some(text(record.basics.clone())).filter(|code| !code.is_empty()),
                hiding: record.hiding.clone(),
            });
        }
        items.push(Item {
            source: subject.source.clone(),
            keys: subject.keys.clone(),
            links: resolve(&self.links)?,
            basics: None,
            hiding: subject.neighbours.hiding().to_vec(),
        });
        Ok(Bundle { items })
    }

    /// What the subject's carrier holds.
    pub fn into_records(self, subject: &Subject, basics: Option<String>) -> TokenStream {
        let source = &subject.source;
        let data = source.is_data().then(|| source.ident().to_string());
        let mut header = format!(
            "{} {} {}",
            self.digest,
            data.unwrap_or_default(),
            subject.outline.names_parameters
        );
        for (path, digest) in &self.links {
            let _ = write!(header, " {path}={digest}");
        }
        for method in subject.neighbours.hiding() {
            let _ = write!(header, " {method}");
        }
        let keys = match subject.stage {
            Stage::AsHelper => quote!(helper),
            Stage::Whole => subject.key_tokens.clone(),
        };
        let (basics, item) = (basics.unwrap_or_default(), &subject.item_tokens);
        let own = Group::new(Delimiter::Bracket, quote!(#header #basics {#keys} {#item}));
        let records = self.records.into_iter().map(|record| record.tokens);
        records.chain([own.into()]).collect()
    }
}

pub fn malformed() -> Error {
    let message = "this names an item that was annotated by another release of amurth2: make all \
                   crates depend on one release";
    Error::new(Span::call_site(), message)
}
