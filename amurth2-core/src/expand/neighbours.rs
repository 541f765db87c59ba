//! What the item's own file shows about the names that it uses.
//!
//! rustc resolves every link. This only spares the user the cases that it would resolve badly or
//! explain badly: a helper called `min`, a name that shadows another, a missing attribute, and
//! helpers that call each other. With no file to read, those are left to rustc, which confirms each
//! link either way.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use amurth2_rust::syntax::{Link, Source};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Ident, Result};

use super::context::{detached, locate};
use super::layout::{Declaration, Layout};

/// How many imports in a row are followed. They may form a cycle.
const IMPORTS: usize = 8;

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

    /// The definition behind a path, if it is in this file and plain to see.
    fn definition(&self, path: &str, scope: usize, imports: usize) -> Option<&Declaration> {
        let scopes = &self.layout.scopes;
        let module_around = |scope| {
            let mut outwards = std::iter::successors(Some(scope), |&s: &usize| scopes[s].parent);
            outwards.find(|&scope| scopes[scope].is_module)
        };
        let mut segments: Vec<_> = path.split("::").collect();
        let name = segments.pop()?;
        let scope = segments
            .into_iter()
            .try_fold(scope, |scope, segment| match segment {
                "self" => module_around(scope),
                "super" => module_around(scopes[module_around(scope)?].parent?),
                child => *scopes[scope].modules.get(child)?,
            })?;
        let found = self.find(name, scope)?;
        match &found.import {
            Some(_) if found.has_attribute => None,
            Some(path) => self.definition(path, found.scope, imports.checked_sub(1)?),
            None => Some(found),
        }
    }

    /// Whether `name` is something other than the standard library's.
    pub fn has_own(&self, name: &str) -> bool {
        let is_standard = |path: &String| path.ends_with("cmp::min") || path.ends_with("cmp::max");
        (self.visible(name)).is_some_and(|found| !found.import.as_ref().is_some_and(is_standard))
    }

    /// A path to the carrier of what the bare `name` means, if the name alone may not do.
    ///
    /// rustc does not let a macro's output shadow another name in an import. And an import that
    /// shadows an annotated item does not shadow that item's carrier.
    pub fn path_to(&self, name: &Ident) -> Option<TokenStream> {
        let found = self.visible(&name.to_string())?;
        match &found.import {
            None => self.second_name(found).map(|name| quote!(#name)),
            Some(path) if found.scope == self.own()?.scope && !found.has_attribute => {
                path.parse().ok().filter(|_| self.may_shadow(found))
            }
            Some(_) => None,
        }
    }

    /// Whether the item is known to be directly in a module, where `self::name` reaches it.
    pub fn is_in_module(&self) -> bool {
        (self.own()).is_some_and(|own| self.layout.scopes[own.scope].is_module)
    }

    /// Whether `name` is that of `item`, in the subject's own scope, where nothing can hide it.
    pub fn is_beside(&self, name: &str, item: &Source) -> bool {
        let there = Self::of(item);
        let (Some(found), Some(own), Some(item)) = (self.visible(name), self.own(), there.own())
        else {
            return false;
        };
        std::ptr::eq(found, item) && found.scope == own.scope
    }

    /// Whether `name` is defined among items that are all in scope here.
    pub fn sees_module_of(&self, name: &str) -> bool {
        (self.visible(name)).is_some_and(|found| found.import.is_none())
    }

    /// The path by which `name` is imported, as it is written.
    pub fn import_of(&self, name: &str) -> Option<&str> {
        let found = self.visible(name).filter(|found| !found.has_attribute)?;
        found.import.as_deref()
    }

    /// The name under which [`Self::path_to`] will look for the item's own carrier.
    pub fn own_second_name(&self) -> Option<Ident> {
        self.second_name(self.own()?)
    }

    fn second_name(&self, item: &Declaration) -> Option<Ident> {
        let (name, line) = (item.name.trim_start_matches("r#"), item.place.line);
        let column = item.place.column + 1;
        let name = format!("{name}_with_a_reduced_transformer_attribute_at_{line}_{column}");
        self.may_shadow(item)
            .then(|| Ident::new(&name, Span::call_site()))
    }

    fn may_shadow(&self, item: &Declaration) -> bool {
        let scope = &self.layout.scopes[item.scope];
        !scope.is_module || !scope.globs.is_empty()
    }

    pub fn is_imported(&self, name: &str) -> bool {
        self.visible(name)
            .is_some_and(|found| found.import.is_some())
    }

    pub fn check(&self, links: &[Link]) -> Result<()> {
        let Some(own) = self.own() else {
            return Ok(());
        };
        for Link { key, path, .. } in links {
            let Some(found) = self.definition(key, own.scope, IMPORTS) else {
                continue;
            };
            let message = if !found.has_attribute {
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
