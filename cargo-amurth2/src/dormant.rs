//! Finds the annotated items under a `cfg`, which the builds on this machine may not reach.
//!
//! Their entries look unused here, yet another platform needs them.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use amurth2_core::cache::{Entry, Report};
use amurth2_rust::syntax::{Keys, Role, Source, instance_name};
use proc_macro2::{TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{Attribute, Expr, Item, Lit, Meta};

/// The words of a condition that the builds of a job meet on any machine.
const EVERYWHERE: [&str; 6] = ["all", "any", "doctest", "feature", "not", "test"];

pub struct Conditional {
    pub name: String,
    pub file: PathBuf,
    pub line: usize,
    /// The names of its entries.
    entries: Vec<String>,
    /// It depends on the platform, and so does the key of any item that names it.
    affects_others: bool,
}

impl Conditional {
    /// Whether `entry`, which none of `reports` uses, may be in use where this is compiled.
    pub fn may_use(&self, entry: &Entry, reports: &[Report]) -> bool {
        let is_here = |report: &Report| {
            let (file, line) = report.location.rsplit_once(':').unwrap_or_default();
            let name = Path::new(file).file_name();
            name == self.file.file_name() && line == self.line.to_string()
        };
        let mut namesakes = reports.iter().filter(|report| report.name == entry.name);
        match self.entries.contains(&entry.name) {
            true => !namesakes.any(is_here),
            false => self.affects_others && namesakes.next().is_some(),
        }
    }
}

/// Those in the modules of the targets that start at `roots`.
pub fn find<'a>(roots: impl IntoIterator<Item = &'a Path>) -> Vec<Conditional> {
    let mut finder = Finder::default();
    for root in roots {
        finder.file(root, root.parent().unwrap_or(root));
    }
    // If it is defined once, whatever names it has the same key wherever it is compiled.
    for item in &mut finder.found {
        item.affects_others &= finder
            .names
            .iter()
            .filter(|name| **name == item.name)
            .count()
            > 1;
    }
    finder.found
}

#[derive(Default)]
struct Finder {
    found: Vec<Conditional>,
    /// That of each annotated item, under a `cfg` or not.
    names: Vec<String>,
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
        let outer = self.conditions.len();
        for attribute in attributes {
            if let Meta::List(list) = &attribute.meta
                && list.path.is_ident("cfg")
            {
                words(list.tokens.clone(), &mut self.conditions);
            }
        }
        visit(self);
        self.conditions.truncate(outer);
    }

    fn module(&mut self, module: &syn::ItemMod) {
        let written = module
            .attrs
            .iter()
            .find_map(|attribute| match &attribute.meta {
                Meta::NameValue(pair) if pair.path.is_ident("path") => match &pair.value {
                    Expr::Lit(syn::ExprLit {
                        lit: Lit::Str(path),
                        ..
                    }) => Some(self.base.join(path.value())),
                    _ => None,
                },
                _ => None,
            });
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
        let ours = source.attributes().iter().filter_map(|attribute| {
            let list = attribute.meta.require_list().ok()?;
            (list.path.segments.last()?.ident == "reduced_transformer").then_some(list)
        });
        let all: Vec<Keys> = ours.filter_map(|list| list.parse_args().ok()).collect();
        if all.is_empty() {
            return;
        }
        let name = source.ident().unraw().to_string();
        self.names.push(name.clone());
        if self.conditions.is_empty() {
            return;
        }
        let entries = all.iter().flat_map(|keys| match Role::of(keys, source) {
            Role::Helper => Vec::new(),
            Role::Operation | Role::Verify => {
                vec![keys.transformer_name(source.ident()).unraw().to_string()]
            }
            _ if keys.instances.is_empty() => vec![name.clone()],
            _ => (keys.instances.iter())
                .map(|argument| instance_name(&name, argument))
                .collect(),
        });
        self.found.push(Conditional {
            entries: entries.collect(),
            file: self.file.clone(),
            line: source.ident().span().start().line,
            affects_others: (self.conditions.iter())
                .any(|word| !EVERYWHERE.contains(&word.as_str())),
            name,
        });
    }
}

impl Visit<'_> for Finder {
    fn visit_item(&mut self, item: &Item) {
        match (item, Source::try_from(item.clone())) {
            (Item::Mod(module), _) => self.under(&module.attrs, |finder| finder.module(module)),
            (_, Ok(source)) => self.under(source.attributes(), |finder| {
                finder.item(&source);
                visit::visit_item(finder, item);
            }),
            _ => visit::visit_item(self, item),
        }
    }
}

fn words(tokens: TokenStream, all: &mut Vec<String>) {
    for token in tokens {
        match token {
            TokenTree::Ident(word) => all.push(word.to_string()),
            TokenTree::Group(group) => words(group.stream(), all),
            TokenTree::Punct(_) | TokenTree::Literal(_) => {}
        }
    }
}
