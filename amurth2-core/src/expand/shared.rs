//! Lets an operation use its domain's mirrors, in place of copies that rustc must check again.
//!
//! In its domain's module it can use that entry's functions too. An entry holds every function that
//! it calls, so that its proof rests on no other file, and some are the same to the letter.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::sync::{Arc, Mutex, PoisonError};

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::Result;

use super::context::Context;
use super::domain::ungrouped;
use super::identity::Identity;
use super::mirror::{self, Mirrors};
use super::record::{Flag, Linked, Record};
use super::subject::Subject;
use crate::cache;

/// How an operation reaches the mirrors of its one domain.
pub enum Shared {
    /// Through the domain's type, from any module of any crate.
    Aliases,
    /// The module of the domain's entry is in scope.
    Module(Module),
}

pub struct Module {
    name: String,
    functions: Arc<Vec<Function>>,
}

struct Function {
    name: String,
    text: String,
    /// Every identifier in it.
    mentions: BTreeSet<String>,
}

/// Whether this item is a domain whose entry is in a module that a path can reach.
pub fn has_module(subject: &Subject) -> bool {
    let is_plain = subject.role.is_domain() && subject.source.generics().params.is_empty();
    is_plain && subject.neighbours.is_in_module()
}

pub fn module_name(domain: &Identity) -> String {
    format!("__amurth2_{:016x}_entry", domain.id)
}

impl Shared {
    pub fn of(subject: &Subject, linked: &Linked, mirrors: &Mirrors) -> Option<Self> {
        let (keys, neighbours) = (&subject.keys, &subject.neighbours);
        let is_alone = keys.args.is_none() && keys.output.is_none();
        // The entry's module cannot name what is in a block.
        if !is_alone || !neighbours.is_in_module() || linked.lacks_an_entry() {
            return None;
        }
        let name = match ungrouped(keys.domain.as_ref()?) {
            syn::Type::Path(ty) => ty.path.get_ident().map(ToString::to_string),
            _ => None,
        };
        let name = name.filter(|name| !linked.has_namesakes && neighbours.sees_module_of(name));
        let mut links = subject.outline.links.iter().zip(&linked.targets);
        match links
            .find(|(link, target)| Some(&link.key) == name.as_ref() && target.is(Flag::HasModule))
        {
            Some((_, domain)) => Some(Self::Module(Module {
                name: module_name(&domain.identity),
                functions: functions(domain, &mirrors.names()),
            })),
            None => mirrors.can_be_aliased().then_some(Self::Aliases),
        }
    }

    pub fn module(&self) -> Option<&Module> {
        match self {
            Self::Aliases => None,
            Self::Module(module) => Some(module),
        }
    }

    /// What goes beside the operation, and the items that its entry's module starts with. The last
    /// of `types` is the domain's own mirror.
    pub fn items(
        &self,
        context: &Context,
        subject: &Subject,
        types: &[&str],
        borrowed: &[String],
    ) -> Result<(TokenStream, String)> {
        if let Self::Module(Module { name, .. }) = self {
            let (types, functions) = (types.join(","), borrowed.join(","));
            return Ok((
                TokenStream::new(),
                format!("use super::{name}::{{{types},{functions}}};"),
            ));
        }
        let private = format!("::{}::__private", context.package.runtime);
        let alias = format!("__amurth2_domain_of_{}", subject.name()).replace("r#", "");
        let mut items = String::new();
        if let Some((whole, inner)) = types.split_last() {
            items = format!("type {whole} = <super::{alias} as {private}::Mirrored>::Mirror;");
            for (index, name) in inner.iter().enumerate() {
                let _ = write!(
                    items,
                    "type {name} = <{whole} as {private}::Holds<{index}>>::Mirror;"
                );
            }
        }
        let (alias, domain) = (mirror::tokens(&alias)?, &subject.keys.domain);
        Ok((quote!(type #alias = #domain;), items))
    }
}

impl Module {
    /// The names of the functions in `code` that the domain has too, and the other pieces of it.
    pub fn split<'a>(&self, code: &'a str) -> (Vec<&str>, Vec<&'a str>) {
        let (mut names, mut others) = (Vec::new(), Vec::new());
        for piece in cache::pieces(code) {
            match self.functions.iter().find(|f| f.text == piece) {
                Some(function) => names.push(function.name.as_str()),
                None => others.push(piece),
            }
        }
        (names, others)
    }

    /// Whether each function in `taken` calls the same ones in the domain's entry as it would
    /// beside those called `others`.
    pub fn is_closed(&self, taken: &[&str], others: &[&str]) -> bool {
        let (taken, left): (Vec<_>, Vec<_>) =
            (self.functions.iter()).partition(|f| taken.contains(&&*f.name));
        let left = left.iter().map(|function| function.name.as_str());
        let mut differing = left.chain(others.iter().copied());
        !differing.any(|name| {
            taken
                .iter()
                .any(|f| f.mentions.contains(name.trim_start_matches("r#")))
        })
    }
}

/// Reads a domain's entry once for each run of rustc.
fn functions(domain: &Record, types: &[&str]) -> Arc<Vec<Function>> {
    static KNOWN: Mutex<BTreeMap<u64, Arc<Vec<Function>>>> = Mutex::new(BTreeMap::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    let read = || Arc::new(read(&domain.basics(), types).unwrap_or_default());
    known.entry(domain.identity.id).or_insert_with(read).clone()
}

/// `None` unless `code` is laid out as it is emitted: functions, with a blank line between them.
fn read(code: &str, types: &[&str]) -> Option<Vec<Function>> {
    let function = |text: &str| {
        let [(name, tokens)] = <[_; 1]>::try_from(cache::functions(text, types).ok()?).ok()?;
        (!name.is_empty()).then(|| Function {
            name,
            text: text.into(),
            mentions: mentions(tokens),
        })
    };
    cache::pieces(code).map(function).collect()
}

fn mentions(tokens: TokenStream) -> BTreeSet<String> {
    let (mut names, mut pending) = (BTreeSet::new(), vec![tokens]);
    while let Some(tokens) = pending.pop() {
        for token in tokens {
            match token {
                TokenTree::Group(group) => pending.push(group.stream()),
                TokenTree::Ident(name) => {
                    names.insert(name.to_string().trim_start_matches("r#").into());
                }
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
        }
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_function_is_shared_only_with_all_that_it_calls() {
        let (low, reduce) = (
            "fn low() -> u8 { 1 }\n\n",
            "fn reduce() -> u8 { max(low(), 2) }\n\n",
        );
        let shared = Module {
            name: String::new(),
            functions: Arc::new(read(&format!("{low}{reduce}"), &[]).unwrap()),
        };
        let code = format!("{low}{reduce}fn f() {{}}");
        assert_eq!(
            shared.split(&code),
            (vec!["low", "reduce"], vec!["fn f() {}"])
        );
        assert_eq!(shared.split(&code.replace('1', "0")).0, ["reduce"]);

        assert!(shared.is_closed(&["low", "reduce"], &["f"]));
        assert!(!shared.is_closed(&["reduce"], &["f"]));
        assert!(!shared.is_closed(&["low", "reduce"], &["max"]));
        assert!(read("fn low() {}\nfn max() {}\n", &[]).is_none());
    }
}
