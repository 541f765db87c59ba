//! Finds in the source each place where the attribute is used, whether or not a build reaches it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use amurth2_core::cache::Package;
use amurth2_rust::syntax::{Keys, Role, Source, instance_name};
use proc_macro2::{TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, Expr, Item, Lit, Meta, Token};

use crate::workspace::Workspace;

const ATTRIBUTE: &str = "reduced_transformer";
/// An item with none of these keys has no entry.
const KEYS: [&str; 5] = ["args", "domain", "gamma", "product", "verify"];
/// Macros whose tokens are data, and make no item here.
const QUOTATIONS: [&str; 4] = ["parse_quote", "quote", "quote_spanned", "stringify"];
/// The words of a condition that the builds of a job meet on any machine.
const EVERYWHERE: [&str; 6] = ["all", "any", "doctest", "feature", "not", "test"];

/// An attribute on an item, or the call of a macro that may write some.
pub struct Annotation {
    pub name: String,
    pub package: String,
    /// The canonical path of its package's cache.
    pub cache: PathBuf,
    pub file: PathBuf,
    pub lines: RangeInclusive<usize>,
    pub entries: Entries,
    /// It is under a `cfg`.
    pub is_conditional: bool,
    /// That `cfg` may hold in no build on this machine.
    pub is_for_a_platform: bool,
    /// Each platform has its own, and so has its own key for any item that names it.
    pub changes_keys: bool,
}

pub enum Entries {
    Named(Vec<String>),
    /// A macro writes the items.
    Unknown,
}

impl Annotation {
    /// Whether the `file:line` of a report is here.
    pub fn covers(&self, location: &str) -> bool {
        let (file, line) = location.rsplit_once(':').unwrap_or_default();
        Path::new(file).file_name() == self.file.file_name()
            && line.parse().is_ok_and(|line| self.lines.contains(&line))
    }
}

impl Entries {
    pub fn has(&self, name: &str) -> bool {
        matches!(self, Self::Named(names) if names.iter().any(|other| other == name))
    }
}

/// Those in the modules of every target.
pub fn annotations(workspace: &Workspace) -> Vec<Annotation> {
    let mut finder = Finder::default();
    for (package, directory, roots) in workspace.sources() {
        let cache = Package::at(directory).cache;
        finder.cache = cache.canonicalize().unwrap_or(cache);
        finder.package = package.into();
        finder.visited.clear();
        for root in roots {
            finder.file(root, root.parent().unwrap_or(root));
        }
    }
    let candidates = std::mem::take(&mut finder.candidates).into_iter();
    let mut found: Vec<_> = candidates
        .filter_map(|(annotation, words)| {
            let words = finder.expand(words);
            let may_have_entries = match annotation.entries {
                Entries::Named(_) => true,
                Entries::Unknown => KEYS.iter().any(|key| words.contains(*key)),
            };
            (words.contains(ATTRIBUTE) && may_have_entries).then_some(annotation)
        })
        .collect();

    // If an item is defined once, whatever names it has the same key wherever it is compiled.
    let mut places: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for item in &found {
        let place = (item.file.clone(), *item.lines.start());
        places.entry(item.name.clone()).or_default().insert(place);
    }
    for item in &mut found {
        item.changes_keys = item.is_for_a_platform && places[&item.name].len() > 1;
    }
    found
}

#[derive(Default)]
struct Finder {
    /// Each is an annotation if its words lead to the attribute.
    candidates: Vec<(Annotation, Vec<String>)>,
    /// The words that the name of a macro, or the new name in an import, stands for.
    meanings: BTreeMap<String, Vec<String>>,
    package: String,
    cache: PathBuf,
    visited: BTreeSet<PathBuf>,
    file: PathBuf,
    /// Where the files of the current module's children are.
    directory: PathBuf,
    /// Where a `#[path]` starts.
    base: PathBuf,
    /// The words of each `cfg` around the current item.
    conditions: Vec<String>,
}

impl Finder {
    fn file(&mut self, path: &Path, directory: &Path) {
        let is_new = path
            .canonicalize()
            .is_ok_and(|path| self.visited.insert(path));
        let text = fs::read_to_string(path).ok().filter(|_| is_new);
        let Some(file) = text.and_then(|text| syn::parse_file(&text).ok()) else {
            return;
        };
        let outer = std::mem::replace(&mut self.file, path.into());
        self.inside(directory, path.parent().unwrap_or(path), |finder| {
            finder.under(&file.attrs, |finder| finder.visit_file(&file));
        });
        self.file = outer;
    }

    fn inside(&mut self, directory: &Path, base: &Path, visit: impl FnOnce(&mut Self)) {
        let directory = std::mem::replace(&mut self.directory, directory.into());
        let base = std::mem::replace(&mut self.base, base.into());
        visit(self);
        (self.directory, self.base) = (directory, base);
    }

    fn under(&mut self, attributes: &[Attribute], visit: impl FnOnce(&mut Self)) {
        let conditions = unwrapped(attributes)
            .into_iter()
            .flat_map(|(meta, _)| match meta {
                Meta::List(list) if list.path.is_ident("cfg") => words(list.tokens),
                _ => Vec::new(),
            });
        self.assuming(conditions.collect(), visit);
    }

    fn assuming(&mut self, conditions: Vec<String>, visit: impl FnOnce(&mut Self)) {
        let outer = self.conditions.len();
        self.conditions.extend(conditions);
        visit(self);
        self.conditions.truncate(outer);
    }

    fn module(&mut self, module: &syn::ItemMod) {
        let (mut has_default, mut all) = (true, Vec::new());
        for (meta, conditions) in unwrapped(&module.attrs) {
            if let Meta::NameValue(pair) = meta
                && pair.path.is_ident("path")
                && let Expr::Lit(literal) = pair.value
                && let Lit::Str(path) = literal.lit
            {
                has_default &= !conditions.is_empty();
                all.extend(conditions.clone());
                let path = self.base.join(path.value());
                self.assuming(conditions, |finder| finder.module_at(module, Some(path)));
            }
        }
        if has_default {
            self.assuming(all, |finder| finder.module_at(module, None));
        }
    }

    fn module_at(&mut self, module: &syn::ItemMod, written: Option<PathBuf>) {
        let own = self.directory.join(module.ident.unraw().to_string());
        match (&module.content, written) {
            (Some(_), written) => {
                let directory = written.unwrap_or(own);
                self.inside(&directory, &directory, |finder| {
                    visit::visit_item_mod(finder, module)
                });
            }
            (None, Some(path)) => self.file(&path, path.parent().unwrap_or(&path)),
            (None, None) => {
                self.file(&own.with_extension("rs"), &own);
                self.file(&own.join("mod.rs"), &own);
            }
        }
    }

    fn item(&mut self, source: &Source) {
        let (name, line) = (
            source.ident().unraw().to_string(),
            source.ident().span().start().line,
        );
        for (meta, conditions) in unwrapped(source.attributes()) {
            let Meta::List(list) = meta else { continue };
            let Ok(keys) = list.parse_args::<Keys>() else {
                continue;
            };
            let entries = Entries::Named(match Role::of(&keys, source) {
                Role::Helper => Vec::new(),
                Role::Operation | Role::Verify => {
                    vec![keys.transformer_name(source.ident()).unraw().to_string()]
                }
                _ if keys.instances.is_empty() => vec![name.clone()],
                _ => (keys.instances.iter())
                    .map(|argument| instance_name(&name, argument))
                    .collect(),
            });
            self.assuming(conditions, |finder| {
                finder.add(
                    name.clone(),
                    line..=line,
                    entries,
                    vec![last_name(&list.path)],
                );
            });
        }
    }

    fn add(
        &mut self,
        name: String,
        lines: RangeInclusive<usize>,
        entries: Entries,
        words: Vec<String>,
    ) {
        let annotation = Annotation {
            name,
            package: self.package.clone(),
            cache: self.cache.clone(),
            file: self.file.clone(),
            lines,
            entries,
            is_conditional: !self.conditions.is_empty(),
            is_for_a_platform: (self.conditions.iter()).any(|word| !EVERYWHERE.contains(&&**word)),
            changes_keys: false,
        };
        self.candidates.push((annotation, words));
    }

    /// The words, and all that they stand for.
    fn expand(&self, mut pending: Vec<String>) -> BTreeSet<String> {
        let mut all = BTreeSet::new();
        while let Some(word) = pending.pop() {
            let meaning = self.meanings.get(&word).into_iter().flatten();
            if all.insert(word) {
                pending.extend(meaning.cloned());
            }
        }
        all
    }
}

impl Visit<'_> for Finder {
    fn visit_item(&mut self, item: &Item) {
        match (item, Source::try_from(item.clone())) {
            (Item::Mod(module), _) => self.under(&module.attrs, |finder| finder.module(module)),
            (
                Item::Macro(syn::ItemMacro {
                    ident: Some(name),
                    mac,
                    ..
                }),
                _,
            ) => {
                let meaning = self.meanings.entry(name.to_string()).or_default();
                meaning.extend(words(mac.tokens.clone()));
            }
            (
                Item::Macro(syn::ItemMacro { attrs, .. }) | Item::Impl(syn::ItemImpl { attrs, .. }),
                _,
            ) => {
                self.under(attrs, |finder| visit::visit_item(finder, item));
            }
            (_, Ok(source)) => self.under(source.attributes(), |finder| {
                finder.item(&source);
                visit::visit_item(finder, item);
            }),
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        self.under(&method.attrs, |finder| {
            visit::visit_impl_item_fn(finder, method)
        });
    }

    fn visit_expr_block(&mut self, block: &syn::ExprBlock) {
        self.under(&block.attrs, |finder| {
            visit::visit_expr_block(finder, block)
        });
    }

    fn visit_stmt_macro(&mut self, call: &syn::StmtMacro) {
        self.under(&call.attrs, |finder| finder.visit_macro(&call.mac));
    }

    fn visit_use_rename(&mut self, import: &syn::UseRename) {
        let meaning = self.meanings.entry(import.rename.to_string()).or_default();
        meaning.push(import.ident.to_string());
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let (name, mut words) = (last_name(&call.path), words(call.tokens.clone()));
        if QUOTATIONS.contains(&&*name) {
            return;
        }
        let span = call.delimiter.span().join();
        // A `cfg` among its tokens may be about anything in them.
        let conditions = words
            .iter()
            .filter(|word| *word == "cfg")
            .cloned()
            .collect();
        words.push(name.clone());
        self.assuming(conditions, |finder| {
            let lines = span.start().line..=span.end().line;
            finder.add(name + "!", lines, Entries::Unknown, words);
        });
    }
}

/// Each attribute, with the words of each `cfg_attr` that it was in.
fn unwrapped(attributes: &[Attribute]) -> Vec<(Meta, Vec<String>)> {
    let mut pending: Vec<_> = attributes
        .iter()
        .map(|a| (a.meta.clone(), Vec::new()))
        .collect();
    let mut all = Vec::new();
    while let Some((meta, mut conditions)) = pending.pop() {
        match meta {
            Meta::List(list) if list.path.is_ident("cfg_attr") => {
                let mut tokens = list.tokens.into_iter();
                let is_comma =
                    |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == ',');
                conditions.extend(words(
                    tokens.by_ref().take_while(|t| !is_comma(t)).collect(),
                ));
                let inner = syn::parse::Parser::parse2(
                    Punctuated::<Meta, Token![,]>::parse_terminated,
                    tokens.collect(),
                );
                pending.extend(
                    inner
                        .into_iter()
                        .flatten()
                        .map(|meta| (meta, conditions.clone())),
                );
            }
            meta => all.push((meta, conditions)),
        }
    }
    all
}

fn last_name(path: &syn::Path) -> String {
    let last = path.segments.last();
    last.map(|last| last.ident.to_string()).unwrap_or_default()
}

fn words(tokens: TokenStream) -> Vec<String> {
    let of_token = |token| match token {
        TokenTree::Ident(word) => vec![word.to_string()],
        TokenTree::Group(group) => words(group.stream()),
        TokenTree::Punct(_) | TokenTree::Literal(_) => Vec::new(),
    };
    tokens.into_iter().flat_map(of_token).collect()
}
