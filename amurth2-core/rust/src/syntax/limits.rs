//! The stated limits on what is parsed. Parsing and every later stage recurse, so the size of
//! tokens is measured first, by a loop.

use proc_macro2::{Delimiter, TokenStream, TokenTree, token_stream};
use syn::Error;

pub const DEPTH: u32 = 8;
pub const K: u32 = 8;
pub const BUDGET: f64 = 1e6;
pub const COMPONENTS: usize = 8;
pub const NONTERMINALS: usize = 16;
pub const PRODUCTIONS: usize = 256;

const BRACKETS: usize = 48;
const TYPES: usize = 48;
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
            TokenTree::Ident(word) if NESTING_WORDS.contains(&&*word.to_string()) => {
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
    check_types(tokens.clone(), 0)
}

/// A level of a type takes far more of the parser's stack than an operator does. Its marks may also
/// be operators, so the count starts afresh after anything that no type holds.
fn check_types(tokens: TokenStream, around: usize) -> syn::Result<()> {
    // Each `<` that is open, and each `&`, `*` and `->` that a type may follow.
    let (mut angles, mut prefixes) = (0, 0);
    // The last mark, or `a` for an operand, or `«` for `<<`.
    let mut last = ' ';
    for token in tokens {
        let before = std::mem::replace(&mut last, 'a');
        match &token {
            TokenTree::Group(group) => {
                check_types(group.stream(), around + angles + prefixes)?;
                // After these marks, braces are a const argument.
                if group.delimiter() == Delimiter::Brace && !matches!(before, '<' | ',' | '=') {
                    (angles, prefixes) = (0, 0);
                }
            }
            TokenTree::Punct(punct) => {
                last = punct.as_char();
                match (before, last) {
                    ('<', '<') => (angles, last) = (angles + 1, '«'),
                    (_, '<') => angles += 1,
                    (_, ';' | '|' | '^' | '.' | '%' | '/')
                    | ('=', '=' | '>')
                    | ('<' | '«', '=')
                    | ('a', '&' | '*') => {
                        (angles, prefixes) = (0, 0);
                    }
                    ('-', '>') | (_, '&' | '*') => prefixes += 1,
                    (_, '>') => angles = angles.saturating_sub(1),
                    (_, ',') if angles == 0 => prefixes = 0,
                    _ => {}
                }
                if around + angles + prefixes > TYPES {
                    let message = format!(
                        "types nest more than {TYPES} deep here, which is the limit: use a flatter \
                         type, or put comparisons in parentheses"
                    );
                    return Err(Error::new(punct.span(), message));
                }
            }
            TokenTree::Ident(word) => match &*word.to_string() {
                "if" | "let" => (angles, prefixes) = (0, 0),
                "mut" | "const" => last = ' ',
                _ if before == '\'' => last = ' ',
                _ => {}
            },
            // No type starts with `<` and a literal, so this is a shift.
            TokenTree::Literal(_) if before == '«' => (angles, prefixes) = (0, 0),
            TokenTree::Literal(_) => {}
        }
    }
    Ok(())
}
