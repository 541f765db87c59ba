//! Keeps an entry from bringing anything into a build but pure functions.
//!
//! A checksum catches accidents, yet anyone can compute one. So the code is screened on every hit.
//! It is compiled in a module of its own, where it could reach the outside only through a path, a
//! macro, an attribute or an item, and none of those passes.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use amurth2_ir::spec::IntType;
use amurth2_rust::syntax::lex;
use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

use super::Fault;

/// The keywords that start an item, a loop or a path.
#[rustfmt::skip]
fn is_forbidden(word: &str) -> bool {
    matches!(
        word.as_bytes(),
        b"async" | b"const" | b"crate" | b"dyn" | b"enum" | b"extern" | b"fn" | b"for" | b"impl"
            | b"loop" | b"mod" | b"pub" | b"self" | b"static" | b"struct" | b"super" | b"trait"
            | b"type" | b"unsafe" | b"use" | b"while"
    )
}

/// The keywords that `!` may follow as a negation.
const BEFORE_OPERAND: [&str; 3] = ["if", "match", "return"];

pub type Functions = Vec<(String, TokenStream)>;

/// Each function in `code`, by name. `types` are the mirrors in scope.
///
/// The entry may start with a struct of its own, whose name is given as empty.
pub fn functions(code: &str, types: &[&str]) -> Result<Functions, Fault> {
    let not_functions = || Fault::Damaged("its code is not a list of functions".into());
    let tokens = lex(code).ok_or_else(not_functions)?;
    let tokens: Vec<_> = tokens.into_iter().collect();
    let is_body = |token: &TokenTree| matches!(token, TokenTree::Group(g) if g.delimiter() == Delimiter::Brace);
    let functions = tokens
        .split_inclusive(is_body)
        .map(|function| match function {
            [
                TokenTree::Punct(_),
                TokenTree::Group(derive),
                TokenTree::Ident(keyword),
                TokenTree::Ident(_),
                fields,
            ] if keyword == "struct" && is_plain_copy(derive) && is_body(fields) => {
                screen(function[3..].to_vec(), &[])?;
                Ok((String::new(), function.iter().cloned().collect()))
            }
            [
                TokenTree::Ident(keyword),
                TokenTree::Ident(name),
                TokenTree::Group(_),
                ..,
                body,
            ] if keyword == "fn" && is_body(body) => {
                screen(function[1..].to_vec(), types)?;
                Ok((name.to_string(), function.iter().cloned().collect()))
            }
            _ => Err(not_functions()),
        });
    functions.collect()
}

/// [`functions`], for a piece that many entries may hold, such as σ. One function that has passed is
/// not screened again.
pub fn remembered(piece: &str, types: &[&str]) -> Result<Functions, Fault> {
    /// An editor's process lives long.
    const MOST: usize = 4096;
    static PASSED: Mutex<BTreeMap<(String, String), String>> = Mutex::new(BTreeMap::new());
    let passed = || PASSED.lock().unwrap_or_else(PoisonError::into_inner);
    let question = (piece.into(), types.join(" "));
    let name = passed().get(&question).cloned();
    if let Some((name, tokens)) = name.and_then(|name| Some((name, lex(piece)?))) {
        return Ok(vec![(name, tokens)]);
    }
    let found = functions(piece, types)?;
    let mut passed = passed();
    if let [(name, _)] = &found[..]
        && passed.len() < MOST
    {
        passed.insert(question, name.clone());
    }
    Ok(found)
}

/// Cuts `code` at each blank line between items. A piece that ends inside a token does not lex.
pub fn pieces(code: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(code);
    std::iter::from_fn(move || {
        let text = rest?;
        // A search for one character is the only fast one in a build that is not optimized.
        let mut lines = text.match_indices('\n').map(|(at, _)| at);
        let end = lines.find(|&at| text[at..].starts_with("\n\nfn "));
        rest = end.map(|end| &text[end + 2..]);
        Some(text[..end.unwrap_or(text.len())].trim_end())
    })
}

fn is_plain_copy(attribute: &Group) -> bool {
    attribute.to_string().replace(' ', "") == "[derive(Clone,Copy)]"
}

fn screen(tokens: Vec<TokenTree>, types: &[&str]) -> Result<(), Fault> {
    let is_type = |name: &str| {
        matches!(
            name,
            "floor" | "Wide" | "Option" | "String" | "bool" | "char"
        ) || types.contains(&name)
            || IntType::named(name).is_some()
    };
    let mut lists = vec![tokens];
    while let Some(list) = lists.pop() {
        let mut word: Option<String> = None;
        for (index, token) in list.iter().enumerate() {
            let before = word.take();
            let follows = |wanted| matches!(list.get(index + 1), Some(TokenTree::Punct(next)) if next.as_char() == wanted);
            let is_allowed = match token {
                TokenTree::Literal(_) => true,
                TokenTree::Group(group) => {
                    lists.push(group.stream().into_iter().collect());
                    true
                }
                TokenTree::Ident(name) => !is_forbidden(word.insert(name.to_string())),
                TokenTree::Punct(punct) => match punct.as_char() {
                    '#' | '$' => false,
                    ':' if punct.spacing() == Spacing::Joint && follows(':') => {
                        before.as_deref().is_some_and(is_type)
                    }
                    '!' if !follows('=') => before.as_deref().is_none_or(|name| {
                        matches!(name, "matches" | "is_match") || BEFORE_OPERAND.contains(&name)
                    }),
                    _ => true,
                },
            };
            if !is_allowed {
                let found = format!("{}{token}", before.unwrap_or_default());
                let reason = format!("its code has `{found}`, which no transformer needs");
                return Err(Fault::Damaged(reason));
            }
        }
    }
    Ok(())
}
