//! Links the annotated items of one file by name, so that the engine can be run without rustc.

use std::collections::BTreeMap;

use proc_macro2::{Span, TokenStream};
use syn::{Error, Result};

use super::{Bundle, Digest, Item, ItemId, Keys, Outline, Source, check_nesting};

impl Bundle {
    /// The item called `name` in `source`, and what it links. An operation may also be named by
    /// its transformer. Modules are flattened, and a path is resolved by its last segment.
    pub fn from_source(source: &str, name: &str) -> Result<Self> {
        Ok(Self::with_digest(source, name)?.0)
    }

    pub(super) fn with_digest(source: &str, name: &str) -> Result<(Self, Digest)> {
        check_nesting(&source.trim_start_matches('\u{feff}').parse()?)?;
        let mut annotated = Vec::new();
        collect(syn::parse_file(source)?.items, &mut annotated)?;
        let mut linker = Linker {
            annotated: &annotated,
            items: Vec::new(),
            digests: Vec::new(),
            linked: BTreeMap::new(),
        };
        let is_transformer = |(keys, source): &&(TokenStream, Source)| {
            syn::parse2::<Keys>(keys.clone())
                .is_ok_and(|keys| keys.transformer_name(source.ident()) == name)
        };
        let (keys, source) = (linker.find(name))
            .or_else(|| annotated.iter().find(is_transformer))
            .ok_or_else(|| unannotated(name, Span::call_site()))?;
        let root = linker.add(syn::parse2(keys.clone())?, source)?;
        let items = linker.items;
        Ok((Self { items }, linker.digests[root]))
    }
}

/// Each attribute's keys, with its item.
fn collect(items: Vec<syn::Item>, annotated: &mut Vec<(TokenStream, Source)>) -> Result<()> {
    for item in items {
        if let syn::Item::Mod(module) = item {
            collect(module.content.unwrap_or_default().1, annotated)?;
        } else if let Ok(source) = Source::try_from(item) {
            for attribute in source.attributes() {
                let name = attribute.path().segments.last();
                if name.is_some_and(|name| name.ident == "reduced_transformer") {
                    let keys = attribute.meta.require_list()?.tokens.clone();
                    annotated.push((keys, source.clone()));
                }
            }
        }
    }
    Ok(())
}

fn unannotated(name: &str, span: Span) -> Error {
    let message = format!("`{name}` needs a `#[reduced_transformer]` attribute");
    Error::new(span, message)
}

struct Linker<'a> {
    annotated: &'a [(TokenStream, Source)],
    items: Vec<Item>,
    digests: Vec<Digest>,
    /// `None` while an item's own links are being followed.
    linked: BTreeMap<String, Option<ItemId>>,
}

impl<'a> Linker<'a> {
    fn find(&self, name: &str) -> Option<&'a (TokenStream, Source)> {
        (self.annotated.iter()).find(|(_, source)| source.ident() == name)
    }

    fn add(&mut self, mut keys: Keys, source: &Source) -> Result<ItemId> {
        keys.check(source)?;
        let outline = Outline::of(&keys, source, &|name| self.find(name).is_some())?;
        let mut links = BTreeMap::new();
        let mut digests = Vec::new();
        for link in &outline.links {
            let name = link.key.rsplit("::").next().unwrap_or_default();
            let target = self.link(name, syn::spanned::Spanned::span(&link.path))?;
            links.insert(link.key.clone(), target);
            digests.push(self.digests[target]);
        }
        self.digests.push(outline.digest(&digests));
        self.items.push(Item {
            source: source.clone(),
            keys,
            links,
            basics: None,
        });
        Ok(self.items.len() - 1)
    }

    fn link(&mut self, name: &str, span: Span) -> Result<ItemId> {
        if let Some(linked) = self.linked.get(name) {
            let message = format!("`{name}` is recursive, which is not supported");
            return linked.ok_or_else(|| Error::new(span, message));
        }
        let (keys, source) = self.find(name).ok_or_else(|| unannotated(name, span))?;
        let keys = match source {
            Source::Fn(_) => Keys::of_helper(),
            _ => syn::parse2(keys.clone())?,
        };
        self.linked.insert(name.into(), None);
        let id = self.add(keys, source)?;
        self.linked.insert(name.into(), Some(id));
        Ok(id)
    }
}
