//! Paths and types.

use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::{Expr, GenericArgument, Path, PathArguments, QSelf, Type};

use super::{Link, Place, Walk};
use crate::syntax::names::{self, Head};
use crate::syntax::{Known, TRAIT_METHODS, path_key};

/// Where a path stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Type,
    Value,
    /// Called, or matched against.
    Callee,
}

impl Walk<'_> {
    pub fn ty(&mut self, ty: &Type) {
        match ty {
            Type::Paren(inner) => self.ty(&inner.elem),
            Type::Group(inner) => self.ty(&inner.elem),
            Type::Path(path) => self.path(path.qself.as_ref(), &path.path, Position::Type),
            Type::Tuple(tuple) => self.each("tuple", &tuple.elems, Self::ty),
            Type::Slice(slice) => self.node("slice", |walk| walk.ty(&slice.elem)),
            Type::Array(array) => self.node("array", |walk| {
                walk.ty(&array.elem);
                walk.length(&array.len);
            }),
            Type::Reference(reference) => {
                let kind = reference.mutability.map_or("&", |_| "&mut");
                self.node(kind, |walk| walk.ty(&reference.elem));
            }
            other => self.verbatim(other),
        }
    }

    pub fn path(&mut self, qself: Option<&QSelf>, path: &Path, position: Position) {
        let segments = path.segments.iter();
        let names: Vec<_> = segments.map(|part| names::plain(&part.ident)).collect();
        if let ([name], None, None) = (&names[..], qself, path.leading_colon)
            && position != Position::Type
            && self.variable(name)
        {
            return self.assume_innermost(&path.segments[0].ident, 1);
        }
        self.node("path", |walk| {
            let written = match qself {
                Some(qself) => {
                    walk.ty(&qself.ty);
                    0
                }
                None => walk.head(path, &names, position),
            };
            for name in &names[written..] {
                walk.name(name);
            }
            path.segments.iter().for_each(|part| match &part.arguments {
                PathArguments::None => {}
                PathArguments::AngleBracketed(arguments) => walk.arguments(arguments),
                PathArguments::Parenthesized(arguments) => walk.verbatim(arguments),
            });
        });
    }

    /// The name of a method or of a part of a path.
    pub fn name(&mut self, name: &str) {
        self.word(name);
        self.outline.assumptions.usize_width |= names::rests_on_usize(name);
        self.outline.assumptions.methods |=
            self.place == Place::Item && TRAIT_METHODS.contains(&name);
        self.outline.assumptions.unicode |= names::rests_on_unicode(name);
    }

    pub fn arguments(&mut self, arguments: &syn::AngleBracketedGenericArguments) {
        self.each("<>", &arguments.args, |walk, argument| match argument {
            GenericArgument::Lifetime(_) => {}
            GenericArgument::Type(ty) => {
                walk.refuse_local_const(ty);
                walk.ty(ty);
            }
            GenericArgument::Const(value) => walk.length(value),
            other => walk.verbatim(other),
        });
    }

    /// An expression that is part of a type.
    pub fn length(&mut self, length: &Expr) {
        self.refuse_local_const(length);
        self.expr(length);
    }

    /// Lowering reads a type with no locals in scope, and would find what a local const hides.
    fn refuse_local_const(&mut self, argument: &dyn ToTokens) {
        let mut tokens = Vec::from_iter(argument.to_token_stream());
        while let [TokenTree::Group(group)] = &tokens[..] {
            tokens = Vec::from_iter(group.stream());
        }
        if let [TokenTree::Ident(ident)] = &tokens[..]
            && let name = names::plain(ident)
            && self.unlinked.contains(&name)
            && self.scope.iter().any(|(local, _)| *local == name)
        {
            let message = "a local const cannot be part of a type: write an integer literal \
                           here, or move the const out and annotate it as a `helper`";
            self.refuse(ident, message);
        }
    }

    /// Writes what the path starts with, and returns how many segments that stands for.
    fn head(&mut self, path: &Path, names: &[String], position: Position) -> usize {
        if let Some((known, length)) = names::standard_item(names, position == Position::Type) {
            self.assume(known, prefix(path, length));
        }
        let is_users = |name: &str| {
            let is_own = self.place == Place::Item && self.source.ident() == name;
            self.place != Place::Grammar && (is_own || (self.is_users)(name))
        };
        let length = match names::head(path, names, position == Position::Type) {
            _ if self.unlinked.contains(&names[0]) => return 0,
            Head::Known(Known::Comparison(name), 1) if is_users(&name) => 1,
            Head::Known(known, length) => {
                self.assume(known, prefix(path, length));
                return length - 1;
            }
            Head::Other => return 0,
            Head::Item(length) => length,
        };
        let key = path_key(path, length);
        let own = self.source.ident().to_string();
        if key.strip_prefix("self::").unwrap_or(&key) == own {
            if self.source.is_data() && self.place != Place::Item {
                // In a grammar `Self` is the output component, which is this type too.
                self.word("Self");
                return length;
            } else if self.place == Place::Item {
                let message = format!(
                    "`{own}` is recursive, which is not supported: write it without naming \
                     itself, with `for` over a constant range if it repeats"
                );
                self.refuse(path, &message);
                return 0;
            }
        }
        // In a grammar this is `inputs` or a mistake, which lowering reports.
        let is_variable = position == Position::Value && !names::is_capitalized(&key);
        let is_loose = names.len() == 1 && is_variable && self.place == Place::Grammar;
        self.outline.names_parameters |= is_loose && key != "inputs";
        // With no link to say otherwise, lowering takes these for text in whatever module.
        match &*names[length - 1] {
            _ if !self.unlinked.contains(&key) => {}
            "String" => self.assume(Known::Standard("String".into()), prefix(path, length)),
            "str" => self.assume(Known::Primitive("str".into()), prefix(path, length)),
            _ => {}
        }
        if is_loose || key == "self" || self.unlinked.contains(&key) {
            return 0;
        }
        let links = &mut self.outline.links;
        let link = links.iter().position(|link| link.key == key);
        let link = link.unwrap_or_else(|| {
            links.push(Link {
                key,
                path: prefix(path, length),
                is_in_item: self.place == Place::Item,
                places: Vec::new(),
            });
            links.len() - 1
        });
        (links[link].places).push(path.segments[length - 1].ident.span());
        self.outline.mentions.push(link);
        self.word("@");
        length
    }

    /// Takes the path of a macro or of a derive for the standard one of its name, if there is one.
    pub fn assume_standard(&mut self, path: &Path) {
        let name = path.segments.last().map(|last| last.ident.to_string());
        match name.unwrap_or_default() {
            name if name == "panic" => self.assume(Known::Panic, path.clone()),
            name if names::STANDARD.contains(&&*name) => {
                self.assume(Known::Standard(name), path.clone());
            }
            _ => {}
        }
    }

    fn assume(&mut self, known: Known, path: Path) {
        let key = |path: &Path| path_key(path, usize::MAX);
        let all = &mut self.outline.assumptions.known;
        let is_same = |(other, at): &(Known, Path)| *other == known && key(at) == key(&path);
        if self.place != Place::Grammar && !all.iter().any(is_same) {
            all.push((known, path));
        }
    }
}

/// The first segments of a path, without generic arguments.
fn prefix(path: &Path, length: usize) -> Path {
    let idents = path.segments.iter().take(length).map(|part| &part.ident);
    Path {
        leading_colon: path.leading_colon,
        segments: idents.cloned().map(syn::PathSegment::from).collect(),
    }
}
