//! The scopes of a source file and the names declared in them, from a shallow pass over its tokens.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, LineColumn, TokenStream, TokenTree};
use syn::UseTree;

use super::carrier::is_inert;
use super::record::contents;

#[derive(Default)]
pub struct Layout {
    /// The file is the first.
    pub scopes: Vec<Scope>,
    pub declarations: Vec<Declaration>,
}

#[derive(Default)]
pub struct Scope {
    pub parent: Option<usize>,
    pub is_module: bool,
    /// The modules written inside it, by name.
    pub modules: BTreeMap<String, Option<usize>>,
    /// What each `use …::*` imports from.
    pub globs: Vec<String>,
}

pub struct Declaration {
    pub name: String,
    pub scope: usize,
    pub place: LineColumn,
    /// It has an attribute that may be ours under another name, or that may remove it.
    pub has_attribute: bool,
    /// The path of an import.
    pub import: Option<String>,
    /// The names that a function's body calls, and uses in no other way.
    pub calls: BTreeSet<String>,
}

impl Layout {
    pub fn of(file: TokenStream) -> Self {
        let mut layout = Self::default();
        let mut pending: Vec<(_, Option<usize>, Option<String>)> = vec![(file, None, None)];
        while let Some((tokens, parent, module)) = pending.pop() {
            let scope = layout.scopes.len();
            layout.scopes.push(Scope {
                parent,
                is_module: scope == 0 || module.is_some(),
                ..Scope::default()
            });
            if let (Some(parent), Some(name)) = (parent, module) {
                // Modules of one name differ by `cfg`, and either may be the one.
                let modules = &mut layout.scopes[parent].modules;
                modules
                    .entry(name)
                    .and_modify(|one| *one = None)
                    .or_insert(Some(scope));
            }
            let tokens: Vec<_> = tokens.into_iter().collect();
            let mut has_attribute = false;
            for (index, token) in tokens.iter().enumerate() {
                let before = |distance| tokens.get(index.wrapping_sub(distance));
                match token {
                    TokenTree::Group(_) if is_punct(before(1), '#') => {
                        has_attribute |= !is_inert(&contents(token));
                    }
                    TokenTree::Group(group) => {
                        let module = before(1).filter(|_| is_word(before(2), &["mod"]));
                        // A macro may put its tokens anywhere, so the names around it say nothing.
                        let is_macro =
                            is_punct(before(1), '!') || is_word(before(3), &["macro_rules"]);
                        pending.push((
                            group.stream(),
                            (!is_macro).then_some(scope),
                            module.map(ToString::to_string),
                        ));
                    }
                    TokenTree::Ident(word) if word == "use" => {
                        let tree = tokens[index + 1..]
                            .iter()
                            .take_while(|t| !is_punct(Some(t), ';'));
                        let tree = tree.skip_while(|t| is_punct(Some(t), ':'));
                        let root = if is_punct(tokens.get(index + 1), ':') {
                            "::"
                        } else {
                            ""
                        };
                        if let Ok(tree) = syn::parse2(tree.cloned().collect()) {
                            layout.import(&tree, root, has_attribute);
                        }
                    }
                    TokenTree::Ident(name)
                        if is_word(before(1), &["const", "enum", "fn", "static", "struct", "type"])
                            // Not `'static`, `*const` or a const parameter.
                            && !"'*<,".chars().any(|mark| is_punct(before(2), mark)) =>
                    {
                        let body = tokens[index..].iter().find(|token| ends_item(token));
                        let body = body.filter(|_| has_attribute && is_word(before(1), &["fn"]));
                        layout.declarations.push(Declaration {
                            name: name.to_string(),
                            scope,
                            place: name.span().start(),
                            has_attribute,
                            import: None,
                            calls: body.map(calls).unwrap_or_default(),
                        });
                    }
                    _ => {}
                }
                has_attribute &= !ends_item(token);
            }
        }
        layout
    }

    /// Adds to the last scope.
    fn import(&mut self, tree: &UseTree, prefix: &str, has_attribute: bool) {
        let scope = self.scopes.len() - 1;
        let (original, name) = match tree {
            UseTree::Path(path) => {
                return self.import(
                    &path.tree,
                    &format!("{prefix}{}::", path.ident),
                    has_attribute,
                );
            }
            UseTree::Group(group) => {
                return (group.items.iter())
                    .for_each(|tree| self.import(tree, prefix, has_attribute));
            }
            UseTree::Glob(_) => return self.scopes[scope].globs.push(prefix.into()),
            UseTree::Name(name) => (&name.ident, &name.ident),
            UseTree::Rename(rename) => (&rename.ident, &rename.rename),
        };
        self.declarations.push(Declaration {
            name: name.to_string(),
            scope,
            place: name.span().start(),
            has_attribute,
            import: Some(format!("{prefix}{original}")),
            calls: BTreeSet::new(),
        });
    }
}

fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

fn is_word(token: Option<&TokenTree>, words: &[&str]) -> bool {
    matches!(token, Some(TokenTree::Ident(word)) if words.iter().any(|other| word == other))
}

fn is_group(token: Option<&TokenTree>, delimiter: Delimiter) -> bool {
    matches!(token, Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
}

fn ends_item(token: &TokenTree) -> bool {
    is_punct(Some(token), ';') || is_group(Some(token), Delimiter::Brace)
}

fn calls(body: &TokenTree) -> BTreeSet<String> {
    let (mut called, mut other) = (BTreeSet::new(), BTreeSet::new());
    let mut pending = vec![contents(body)];
    while let Some(tokens) = pending.pop() {
        let tokens: Vec<_> = tokens.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            let before = tokens.get(index.wrapping_sub(1));
            let is_call = is_group(tokens.get(index + 1), Delimiter::Parenthesis);
            match token {
                TokenTree::Group(group) => pending.push(group.stream()),
                TokenTree::Ident(_) if is_punct(before, '.') || is_punct(before, ':') => {}
                TokenTree::Ident(name) if is_call && !is_word(before, &["fn"]) => {
                    called.insert(name.to_string());
                }
                _ => drop(other.insert(token.to_string())),
            }
        }
    }
    &called - &other
}
