//! The stated limits on what is parsed. Parsing and every later stage recurse, so the size of
//! tokens is measured first, by a loop.

use proc_macro2::{TokenStream, TokenTree, token_stream};
use syn::Error;

pub const DEPTH: u32 = 8;
pub const K: u32 = 8;
pub const BUDGET: f64 = 1e6;
pub const COMPONENTS: usize = 8;
pub const NONTERMINALS: usize = 16;
pub const PRODUCTIONS: usize = 256;

const BRACKETS: usize = 48;
const OPERATORS: usize = 500;
const TOKENS: usize = 50_000;

/// The words that put one expression inside another.
const NESTING_WORDS: [&str; 8] = [
    "as", "break", "if", "let", "match", "return", "while", "yield",
];

/// The tokens inside one pair of brackets, with bounds on how deep the syntax tree is there.
struct Level {
    rest: token_stream::IntoIter,
    /// The operators outside the brackets.
    around: usize,
    /// The operators since the last separator.
    run: usize,
    /// Each `|` and `<` in the statement. A comma after one may not end what it starts.
    openers: usize,
}

impl Level {
    fn new(tokens: TokenStream, around: usize) -> Self {
        Self {
            rest: tokens.into_iter(),
            around,
            run: 0,
            openers: 0,
        }
    }

    fn count(&mut self, token: &TokenTree, after_equals: bool) {
        match token {
            TokenTree::Punct(punct) => match punct.as_char() {
                ';' => (self.run, self.openers) = (0, 0),
                '>' if after_equals => (self.run, self.openers) = (0, 0),
                ',' | '#' => self.run = 0,
                '|' | '<' => self.openers += 1,
                ':' => {}
                _ => self.run += 1,
            },
            TokenTree::Ident(word) if NESTING_WORDS.iter().any(|other| word == other) => {
                self.run += 2;
            }
            TokenTree::Group(_) => self.run += 1,
            TokenTree::Ident(_) | TokenTree::Literal(_) => {}
        }
    }
}

/// Refuses tokens that are too many, or whose syntax tree may be too deep.
pub fn check_nesting(tokens: &TokenStream) -> syn::Result<()> {
    let mut open = vec![Level::new(tokens.clone(), 0)];
    let mut count = 0;
    let mut after_equals = false;
    while let Some(level) = open.last_mut() {
        let Some(token) = level.rest.next() else {
            open.pop();
            continue;
        };
        count += 1;
        level.count(&token, after_equals);
        after_equals = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '=');
        let operators = level.around + level.run + level.openers;
        if let TokenTree::Group(group) = &token {
            open.push(Level::new(group.stream(), operators));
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
