//! What the file itself declares. A name has its meaning in `std` only if the file gives it no
//! other, anywhere.

use std::collections::{BTreeMap, BTreeSet};

use syn::visit::{self, Visit};
use syn::{Ident, Item, UseTree};

use super::tokens::{self, has_cfg};
use crate::source::Span;

#[derive(Default)]
pub struct Names<'a> {
    /// Each declaration of a name, with the module or block that holds it. Imports and generic
    /// parameters have no item.
    declared: BTreeMap<String, Vec<(Option<&'a Item>, Span)>>,
    macros: BTreeSet<String>,
    trait_methods: BTreeSet<String>,
    /// The modules and blocks in which a name from outside may mean something else.
    barriers: Vec<Span>,
    has_glob: bool,
    /// Whether the word `unsafe` occurs, so that a pointer may outlive the borrow that it came from.
    pub has_unsafe: bool,
    scope: Span,
}

impl<'a> Names<'a> {
    pub fn of(file: &'a syn::File) -> Self {
        let mut names = Self {
            scope: 0..usize::MAX,
            has_unsafe: tokens::words(file).iter().any(|word| word == "unsafe"),
            ..Self::default()
        };
        names.visit_file(file);
        names
    }

    pub fn declares(&self, name: &str) -> bool {
        self.declared.contains_key(name)
    }

    pub fn declares_macro(&self, name: &str) -> bool {
        self.macros.contains(name)
    }

    pub fn declares_trait_method(&self, name: &str) -> bool {
        self.trait_methods.contains(name)
    }

    /// Whether a name in a pattern may be a constant to compare with, and not a new variable.
    pub fn may_be_constant(&self, name: &str) -> bool {
        let mut items = self.declared.get(name).into_iter().flatten();
        self.has_glob
            || name.starts_with(char::is_uppercase)
            || items.any(|(item, _)| !matches!(item, Some(Item::Fn(_) | Item::Mod(_))))
    }

    /// The item that a name surely means, where no variable has that name.
    pub fn item(&self, ident: &Ident) -> Option<&'a Item> {
        let [(item, scope)] = &self.declared.get(&tokens::name(ident))?[..] else {
            return None;
        };
        let at = tokens::span(ident).start;
        let hides = |barrier: &Span| barrier.start > scope.start && barrier.contains(&at);
        item.filter(|_| scope.contains(&at) && !self.barriers.iter().any(hides))
    }

    fn declare(&mut self, ident: &Ident, item: Option<&'a Item>) {
        let declarations = self.declared.entry(tokens::name(ident)).or_default();
        declarations.push((item, self.scope.clone()));
    }

    fn import(&mut self, tree: &UseTree, from_std: bool) {
        let ident = match tree {
            UseTree::Path(path) => {
                let is_self =
                    |tree: &UseTree| matches!(tree, UseTree::Name(n) if n.ident == "self");
                if !from_std
                    && matches!(&*path.tree, UseTree::Group(g) if g.items.iter().any(is_self))
                {
                    self.declare(&path.ident, None);
                }
                return self.import(&path.tree, from_std);
            }
            UseTree::Group(group) => {
                return (group.items.iter()).for_each(|tree| self.import(tree, from_std));
            }
            UseTree::Glob(_) => {
                self.has_glob = true;
                return self.barriers.push(self.scope.clone());
            }
            UseTree::Name(name) if from_std && !is_constant_case(&name.ident) => return,
            UseTree::Name(name) => &name.ident,
            UseTree::Rename(rename) => &rename.rename,
        };
        self.declare(ident, None);
        self.macros.insert(tokens::name(ident));
    }

    fn within(&mut self, scope: Span, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.scope, scope);
        visit(self);
        self.scope = outer;
    }
}

impl<'a> Visit<'a> for Names<'a> {
    fn visit_item(&mut self, item: &'a Item) {
        match item {
            Item::Const(it) => self.declare(&it.ident, (!has_cfg(&it.attrs)).then_some(item)),
            Item::Fn(it) => self.declare(&it.sig.ident, (!has_cfg(&it.attrs)).then_some(item)),
            Item::Static(syn::ItemStatic { ident, .. })
            | Item::Struct(syn::ItemStruct { ident, .. })
            | Item::Enum(syn::ItemEnum { ident, .. })
            | Item::Union(syn::ItemUnion { ident, .. })
            | Item::Type(syn::ItemType { ident, .. })
            | Item::Trait(syn::ItemTrait { ident, .. })
            | Item::Mod(syn::ItemMod { ident, .. }) => self.declare(ident, Some(item)),
            Item::Macro(it) => self.macros.extend(it.ident.as_ref().map(tokens::name)),
            Item::Use(_) if imports_parent(item) && self.scope.start > 0 => self.has_glob = true,
            Item::Use(it) => {
                let from_std = matches!(&it.tree, UseTree::Path(path) if is_std(&path.ident));
                self.import(&it.tree, from_std);
            }
            _ => {}
        }
        visit::visit_item(self, item);
    }

    fn visit_item_mod(&mut self, module: &'a syn::ItemMod) {
        let Some((braces, items)) = &module.content else {
            return;
        };
        let scope = braces.span.join().byte_range();
        if !items.iter().any(imports_parent) {
            self.barriers.push(scope.clone());
        }
        self.within(scope, |names| visit::visit_item_mod(names, module));
    }

    fn visit_block(&mut self, block: &'a syn::Block) {
        let scope = block.brace_token.span.join().byte_range();
        let is_glob = |stmt: &syn::Stmt| matches!(stmt, syn::Stmt::Item(it) if imports_parent(it));
        if block.stmts.iter().any(is_glob) {
            self.barriers.push(scope.clone());
        }
        self.within(scope, |names| visit::visit_block(names, block));
    }

    fn visit_generic_param(&mut self, param: &'a syn::GenericParam) {
        match param {
            syn::GenericParam::Type(param) => self.declare(&param.ident, None),
            syn::GenericParam::Const(param) => self.declare(&param.ident, None),
            syn::GenericParam::Lifetime(_) => {}
        }
    }

    fn visit_foreign_item_fn(&mut self, item: &'a syn::ForeignItemFn) {
        self.declare(&item.sig.ident, None);
    }

    fn visit_foreign_item_static(&mut self, item: &'a syn::ForeignItemStatic) {
        self.declare(&item.ident, None);
    }

    fn visit_trait_item_fn(&mut self, method: &'a syn::TraitItemFn) {
        self.trait_methods.insert(tokens::name(&method.sig.ident));
        visit::visit_trait_item_fn(self, method);
    }
}

pub fn is_std(root: &Ident) -> bool {
    root == "std" || root == "core" || root == "alloc"
}

fn is_constant_case(ident: &Ident) -> bool {
    !ident.to_string().contains(char::is_lowercase)
}

/// Whether it is `use super::*;`.
fn imports_parent(item: &Item) -> bool {
    matches!(item, Item::Use(syn::ItemUse { tree: UseTree::Path(path), .. })
        if path.ident == "super" && matches!(*path.tree, UseTree::Glob(_)))
}
