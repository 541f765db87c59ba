//! One walk over an item that follows Rust's scopes. It finds the annotated items that it names,
//! and writes down its meaning in a canonical text, from which its cache key is made.
//!
//! The text follows the surface syntax and not the IR, so that keys outlive changes to the engine.
//! It has no formatting, comments or redundant brackets. Locals are numbered, and each link stands
//! for the digest of its target. **A change to the text orphans every committed entry.**

mod expr;
mod item;
mod macros;
mod path;
mod pattern;

use std::collections::BTreeMap;
use std::fmt::Write;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Ident;

use super::{Digest, Keys, Known, Source, names};

pub use macros::{matches_arguments, read_arguments};

pub struct Outline {
    /// In order of first mention.
    pub links: Vec<Link>,
    pub assumptions: Assumptions,
    /// A component's grammar names the parameters of whichever operation uses it.
    pub names_parameters: bool,
    /// The types in a helper's signature that each call decides.
    pub inferred_types: Vec<String>,
    text: String,
    /// The link behind each `@` in the text.
    mentions: Vec<usize>,
}

/// A path that must name an annotated item.
pub struct Link {
    /// Its key in [`super::Item::links`].
    pub key: String,
    pub path: syn::Path,
    /// The item itself names it, and not only its keys.
    pub is_in_item: bool,
    /// Where each mention ends. Elsewhere the same name may be a variable's.
    pub places: Vec<Span>,
}

/// What the engine takes for granted about code that runs, and cannot see for itself.
#[derive(Default)]
pub struct Assumptions {
    /// Each path names what its name suggests.
    pub known: Vec<(Known, syn::Path)>,
    /// Each of these patterns binds a variable, and is not a constant in lower case.
    pub bindings: Vec<Ident>,
    /// A binding that hides another of its name, and a mention that is taken to mean it. In the
    /// output of a `macro_rules!` it may mean the hidden one.
    pub shadows: Vec<(Span, Span)>,
    /// The item has a name in [`super::TRAIT_METHODS`], and means no method of the user's own by it.
    pub methods: bool,
    /// `usize` has 64 bits.
    pub usize_width: bool,
    /// The Unicode tables are those of the compiler that built the engine.
    pub unicode: bool,
}

impl Outline {
    /// `is_users` says whether a bare `min` or `max` is a function of the user's own.
    pub fn of(keys: &Keys, source: &Source, is_users: &dyn Fn(&str) -> bool) -> syn::Result<Self> {
        let mut walk = Walk {
            outline: Self {
                links: Vec::new(),
                assumptions: Assumptions::default(),
                names_parameters: false,
                inferred_types: Vec::new(),
                text: String::new(),
                mentions: Vec::new(),
            },
            source,
            is_users,
            scope: Vec::new(),
            locals: 0,
            bound_at: BTreeMap::new(),
            unlinked: Vec::new(),
            place: Place::Item,
            error: None,
        };
        walk.item(keys);
        walk.error.map_or(Ok(walk.outline), Err)
    }

    /// The digest of the item's meaning, given that of each of [`Self::links`].
    pub fn digest(&self, links: &[Digest]) -> Digest {
        self.digest_under(links, char::UNICODE_VERSION)
    }

    /// The digest for a compiler whose tables are of that version of Unicode.
    pub(super) fn digest_under(
        &self,
        links: &[Digest],
        (major, minor, update): (u8, u8, u8),
    ) -> Digest {
        let mut text = self.text.clone();
        for &link in &self.mentions {
            let _ = write!(text, "\n{}", links[link]);
        }
        if self.assumptions.unicode {
            let _ = write!(text, "\nunicode {major}.{minor}.{update}");
        }
        Digest::of(&text)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Item,
    /// A key that rustc compiles too.
    Key,
    /// A grammar or an example, which only the engine reads.
    Grammar,
}

struct Walk<'a> {
    outline: Outline,
    source: &'a Source,
    is_users: &'a dyn Fn(&str) -> bool,
    /// The variables in scope and their numbers, innermost last.
    scope: Vec<(String, usize)>,
    locals: usize,
    /// Where a pattern binds the variable of each number.
    bound_at: BTreeMap<usize, Span>,
    /// Names that are no links: generic parameters, inner items and a helper's signature.
    unlinked: Vec<String>,
    place: Place,
    error: Option<syn::Error>,
}

impl Walk<'_> {
    fn word(&mut self, word: &str) {
        self.outline.text.push_str(word);
        self.outline.text.push(' ');
    }

    /// The user's own text, with its length so that it cannot pass for structure.
    fn quoted(&mut self, text: &str) {
        self.word(&format!("\"{}:{text}", text.len()));
    }

    fn node(&mut self, kind: &str, children: impl FnOnce(&mut Self)) {
        self.outline.text.push('(');
        self.word(kind);
        children(self);
        self.outline.text.push(')');
    }

    fn each<T>(
        &mut self,
        kind: &str,
        items: impl IntoIterator<Item = T>,
        mut visit: impl FnMut(&mut Self, T),
    ) {
        self.node(kind, |walk| {
            items.into_iter().for_each(|item| visit(walk, item));
        });
    }

    fn scoped(&mut self, inside: impl FnOnce(&mut Self)) {
        let (variables, unlinked) = (self.scope.len(), self.unlinked.len());
        inside(self);
        self.scope.truncate(variables);
        self.unlinked.truncate(unlinked);
    }

    fn declare(&mut self, name: String) -> usize {
        self.locals += 1;
        self.scope.push((name, self.locals));
        self.locals
    }

    /// Syntax with no canonical form. Each name in it that could be a variable is written with
    /// that variable's number, so that two meanings never share a text.
    fn verbatim(&mut self, syntax: &dyn ToTokens) {
        self.node("verbatim", |walk| walk.tokens(syntax.to_token_stream()));
    }

    fn tokens(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => {
                    let kind = match group.delimiter() {
                        Delimiter::Brace => "braces",
                        Delimiter::Bracket => "brackets",
                        Delimiter::Parenthesis | Delimiter::None => "parentheses",
                    };
                    self.node(kind, |walk| walk.tokens(group.stream()));
                }
                other => {
                    let text = other.to_string();
                    self.quoted(&text);
                    self.variable(&text);
                }
            }
        }
    }

    /// Writes the variable called `name`, if there is one.
    fn variable(&mut self, name: &str) -> bool {
        let found = self.scope.iter().rev().find(|(other, _)| other == name);
        let Some(&(_, number)) = found else {
            return false;
        };
        self.word(&format!("${number}"));
        true
    }

    /// Takes `mention` for the innermost variable of its name, after at least `hidden` others.
    fn assume_innermost(&mut self, mention: &Ident, hidden: usize) {
        let name = names::plain(mention);
        let named = self.scope.iter().filter(|(other, _)| *other == name);
        let innermost = named.skip(hidden).last();
        if let Some(&binding) = innermost.and_then(|(_, number)| self.bound_at.get(number))
            && self.place != Place::Grammar
        {
            (self.outline.assumptions.shadows).push((binding, mention.span()));
        }
    }

    fn refuse(&mut self, tokens: &dyn ToTokens, message: &str) {
        (self.error).get_or_insert_with(|| syn::Error::new_spanned(tokens, message));
    }

    /// A macro sees code that `#[cfg]` will remove, and would prove the wrong program.
    fn attributes(&mut self, attributes: &[syn::Attribute]) {
        let is_conditional = |attribute: &&syn::Attribute| match &attribute.meta {
            syn::Meta::List(list) if list.path.is_ident("cfg_attr") => (list.tokens.clone())
                .into_iter()
                .any(|token| matches!(token, TokenTree::Ident(word) if word == "cfg")),
            meta => meta.path().is_ident("cfg"),
        };
        if let Some(attribute) = attributes.iter().find(is_conditional) {
            let message = "`#[cfg]` inside an annotated item is not understood: put it on the \
                           whole item, and write the item once for each case";
            self.refuse(attribute, message);
        }
    }
}
