//! What the item's own file shows about the names that it uses.
//!
//! rustc resolves every link. This only spares the user the cases that it would resolve badly or
//! explain badly: a helper called `min`, a name that shadows another, a missing attribute, and
//! helpers that call each other. With no file to read, those are left to rustc.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Ident, Result};

use super::context::{detached, locate};
use super::layout::{Declaration, Layout};
use crate::syntax::{Link, Source};

#[derive(Default)]
pub struct Neighbours {
    layout: Arc<Layout>,
    /// The item's own declaration.
    own: Option<usize>,
}

impl Neighbours {
    pub fn of(source: &Source) -> Self {
        let Some((file, place)) = locate(source.ident().span()) else {
            return Self::default();
        };
        let layout = layout(file);
        let is_own = |d: &Declaration| d.place == place && *source.ident() == d.name;
        let own = layout.declarations.iter().position(is_own);
        Self { layout, own }
    }

    fn own(&self) -> Option<&Declaration> {
        self.layout.declarations.get(self.own?)
    }

    /// The one declaration that `name` means in `scope`, if that is plain to see.
    fn find(&self, name: &str, mut scope: usize) -> Option<&Declaration> {
        let Layout {
            scopes,
            declarations,
            ..
        } = &*self.layout;
        let mut is_leaving_module = false;
        loop {
            let here = &scopes[scope];
            if here.is_module || !is_leaving_module {
                let mut found = declarations
                    .iter()
                    .filter(|d| d.scope == scope && d.name == name);
                if let Some(first) = found.next() {
                    return found.next().is_none().then_some(first);
                }
                is_leaving_module = here.is_module;
                let can_go_on = match here.is_module {
                    true => here.globs == ["super::"],
                    false => here.globs.is_empty(),
                };
                if !can_go_on {
                    return None;
                }
            }
            scope = here.parent?;
        }
    }

    fn visible(&self, name: &str) -> Option<&Declaration> {
        self.find(name, self.own()?.scope)
    }

    /// Whether `name` is something other than the standard library's.
    pub fn has_own(&self, name: &str) -> bool {
        let is_standard = |path: &String| path.ends_with("cmp::min") || path.ends_with("cmp::max");
        (self.visible(name)).is_some_and(|found| !found.import.as_ref().is_some_and(is_standard))
    }

    /// A path to the carrier of what the bare `name` means, if the name alone will not do.
    ///
    /// rustc lets a name from a macro shadow another only when a path leads to it. And a name
    /// that shadows an annotated item does not shadow that item's carrier.
    pub fn path_to(&self, name: &Ident) -> Option<TokenStream> {
        let scope = self.own()?.scope;
        let found = self.visible(&name.to_string())?;
        let here = &self.layout.scopes[scope];
        match &found.import {
            _ if found.scope != scope || (here.is_module && here.globs.is_empty()) => None,
            Some(path) if !found.has_attribute => path.parse().ok(),
            None if here.is_module => Some(quote!(self::#name)),
            _ => None,
        }
    }

    /// See [`crate::syntax::Item::hiding`].
    pub fn hiding(&self) -> &[String] {
        &self.layout.hiding
    }

    pub fn is_imported(&self, name: &str) -> bool {
        self.visible(name)
            .is_some_and(|found| found.import.is_some())
    }

    pub fn check(&self, links: &[Link]) -> Result<()> {
        for Link { key, path } in links {
            let (Some(own), Some(found)) = (self.own(), self.visible(key)) else {
                continue;
            };
            let message = if found.import.is_none() && !found.has_attribute {
                format!(
                    "`{key}` needs an attribute to be used here: put \
                     `#[reduced_transformer(helper)]` on it, or `gamma = …` for a domain"
                )
            } else if own.calls.contains(key) && self.calls_back(found, own) {
                format!(
                    "`{}` is recursive through `{key}`, which is not supported: write it without \
                     the call, with `for` over a constant range if it repeats",
                    own.name
                )
            } else {
                continue;
            };
            return Err(Error::new_spanned(path, message));
        }
        Ok(())
    }

    /// Only later functions are followed, so that the first of a cycle alone reports it.
    fn calls_back(&self, callee: &Declaration, own: &Declaration) -> bool {
        let (mut pending, mut seen) = (vec![callee], Vec::new());
        while let Some(next) = pending.pop() {
            if next.place == own.place {
                return true;
            } else if next.place > own.place && !seen.contains(&next.place) {
                seen.push(next.place);
                pending.extend(
                    next.calls
                        .iter()
                        .filter_map(|name| self.find(name, next.scope)),
                );
            }
        }
        false
    }
}

/// Reads each file once for each run of rustc.
fn layout(file: PathBuf) -> Arc<Layout> {
    static FILES: Mutex<BTreeMap<PathBuf, Arc<Layout>>> = Mutex::new(BTreeMap::new());
    let read = |file: &PathBuf| {
        let text = fs::read_to_string(file).unwrap_or_default();
        let text = text.trim_start_matches('\u{feff}');
        Arc::new(detached(|| {
            text.parse().map(Layout::of).unwrap_or_default()
        }))
    };
    let mut files = FILES.lock().unwrap_or_else(PoisonError::into_inner);
    files.entry(file).or_insert_with_key(read).clone()
}
