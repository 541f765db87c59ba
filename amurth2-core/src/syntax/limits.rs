//! The stated limits on what is parsed. Parsing and every later stage recurse, so the size of
//! tokens is measured first, by a loop.

use proc_macro2::{Spacing, TokenStream, TokenTree};
use syn::Error;

pub const DEPTH: u32 = 8;
pub const K: u32 = 8;
pub const BUDGET: f64 = 1e6;
pub const COMPONENTS: usize = 8;
pub const NONTERMINALS: usize = 16;
pub const PRODUCTIONS: usize = 256;

const BRACKETS: usize = 48;
const OPERATORS: usize = 400;
const TOKENS: usize = 50_000;

/// The words that put one expression inside another.
const NESTING_WORDS: [&str; 8] = [
    "as", "break", "if", "let", "match", "return", "while", "yield",
];

/// Refuses tokens that are too many, or whose syntax tree may be too deep.
pub fn check_nesting(tokens: &TokenStream) -> syn::Result<()> {
    // For each open bracket: its tokens, and the operators around it and since the last separator.
    let mut open = vec![(tokens.clone().into_iter(), 0, 0)];
    let mut count = 0;
    let mut after_equals = false;
    while let Some((rest, around, run)) = open.last_mut() {
        let Some(token) = rest.next() else {
            open.pop();
            continue;
        };
        count += 1;
        match &token {
            TokenTree::Punct(punct) => match punct.as_char() {
                ',' | ';' | '#' => *run = 0,
                '>' if after_equals => *run = 0,
                ':' => {}
                '&' | '-' | '!' | '*' | '<' => *run += 1,
                _ => *run += usize::from(punct.spacing() == Spacing::Alone),
            },
            TokenTree::Ident(word) => {
                *run += 2 * usize::from(NESTING_WORDS.contains(&word.to_string().as_str()));
            }
            TokenTree::Group(_) => *run += 1,
            TokenTree::Literal(_) => {}
        }
        after_equals = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '=');
        let operators = *around + *run;
        if let TokenTree::Group(group) = &token {
            open.push((group.stream().into_iter(), operators, 0));
        }
        let excess = if open.len() > BRACKETS + 1 {
            format!("brackets nest more than {BRACKETS} deep")
        } else if operators > OPERATORS {
            format!("this expression chains more than {OPERATORS} operators")
        } else if count > TOKENS {
            format!("this item has more than {TOKENS} tokens")
        } else {
            continue;
        };
        let message = format!("{excess}, which is the limit: move a part into a helper");
        return Err(Error::new(token.span(), message));
    }
    check_generics(tokens.clone(), 0)
}

/// Generic arguments take far more of the parser's stack than operators do. A `<` may also compare,
/// so the depth counts only where a `>` closes it.
fn check_generics(tokens: TokenStream, around: usize) -> syn::Result<()> {
    let (mut depth, mut after_name) = (around, false);
    for token in tokens {
        match &token {
            TokenTree::Group(group) if group.delimiter() == proc_macro2::Delimiter::Brace => {
                depth = around;
                check_generics(group.stream(), 0)?;
            }
            TokenTree::Group(group) => check_generics(group.stream(), depth)?,
            TokenTree::Punct(punct) => match punct.as_char() {
                '<' if after_name => depth += 1,
                '>' if depth > BRACKETS => {
                    let message = format!(
                        "generic arguments nest more than {BRACKETS} deep, which is the limit: \
                         use a flatter type"
                    );
                    return Err(Error::new(punct.span(), message));
                }
                '<' | '>' => depth = depth.saturating_sub(1).max(around),
                ';' | '=' | '|' => depth = around,
                _ => {}
            },
            TokenTree::Ident(_) | TokenTree::Literal(_) => {}
        }
        after_name = matches!(token, TokenTree::Ident(_))
            || matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':');
    }
    Ok(())
}
