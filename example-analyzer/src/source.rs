//! Reads a file as rustc does, and refuses one that would exhaust the parser's stack.

use std::fmt;
use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// How deep a syntax tree may be, by the estimate of [`check_depth`].
const DEPTH: usize = 2000;

/// Enough for a tree of that depth in an unoptimized build. Only the part in use is ever mapped.
pub(crate) const STACK_BYTES: usize = 256 << 20;

/// A range of bytes in [`Source::text`].
pub type Span = Range<usize>;

/// The text of a Rust file, with no byte-order mark and with `\n` for each line end.
pub struct Source {
    text: String,
    line_starts: Vec<usize>,
}

/// Why a file cannot be analyzed.
#[derive(Debug)]
pub struct Error {
    pub line: usize,
    pub column: usize,
    pub message: String,
}

impl Source {
    pub fn new(text: &str) -> Self {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        let text = text.replace("\r\n", "\n");
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = [0].into_iter().chain(breaks).collect();
        Self { text, line_starts }
    }

    pub fn decode(bytes: &[u8]) -> Result<Self, Error> {
        match bytes.utf8_chunks().next() {
            Some(chunk) if !chunk.invalid().is_empty() => {
                let valid = Self::new(chunk.valid());
                let message = "this is not UTF-8, as Rust must be: save the file as UTF-8";
                Err(valid.error(valid.text.len(), message))
            }
            // To rustc this is one line, so a comment at its start would hide every check.
            _ if bytes.contains(&b'\r') && !bytes.contains(&b'\n') => {
                let message = "its lines end in CR alone: save the file with LF or CRLF";
                Err(Self::new("").error(0, message))
            }
            chunk => Ok(Self::new(chunk.map_or("", |chunk| chunk.valid()))),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line and the column of a byte. Both count from 1.
    pub fn position(&self, at: usize) -> (usize, usize) {
        let line = self.line_starts.partition_point(|&start| start <= at);
        let before = self.text.get(self.line_starts[line - 1]..at);
        (line, before.map_or(0, |text| text.chars().count()) + 1)
    }

    /// The whole lines that a span touches.
    pub fn lines(&self, span: &Span) -> Span {
        let (first, last) = (self.position(span.start).0, self.position(span.end).0);
        let end = self.line_starts.get(last).copied();
        self.line_starts[first - 1]..end.unwrap_or(self.text.len())
    }

    pub(crate) fn parse(&self) -> Result<syn::File, Error> {
        // A shebang becomes a comment of the same length, so that spans stay true.
        let text = match self.text.strip_prefix("#!") {
            Some(rest) if !rest.trim_start().starts_with('[') => &format!("//{rest}"),
            _ => &self.text,
        };
        let tokens = text.parse::<TokenStream>().map_err(|error| {
            let message = "a bracket, quote or comment is unmatched, or this is no token of Rust";
            self.error(error.span().byte_range().start, message)
        })?;
        check_depth(&tokens)
            .and_then(|()| syn::parse2(tokens))
            .map_err(|error| match error.span().byte_range() {
                // The end of the input has no span.
                Range { end: 0, .. } => self.error(self.text.trim_end().len(), error),
                span => self.error(span.start, error),
            })
    }

    pub(crate) fn error(&self, at: usize, message: impl ToString) -> Error {
        let (line, column) = self.position(at);
        let message = message.to_string();
        Error {
            line,
            column,
            message,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.line, self.column, self.message)
    }
}

impl std::error::Error for Error {}

/// Bounds the depth of the syntax tree without recursion: each token may open a node, which lasts
/// at most until the end of its statement or its element of a list.
fn check_depth(tokens: &TokenStream) -> syn::Result<()> {
    let mut groups = vec![(tokens.clone(), 0)];
    while let Some((tokens, around)) = groups.pop() {
        // Closures and generic arguments hold commas that no bracket encloses.
        let (mut run, mut unenclosed) = (0, 0);
        let mut after_block = false;
        for token in tokens {
            let starts_afresh = match &token {
                TokenTree::Ident(word) => after_block && word != "else" && word != "as",
                TokenTree::Punct(punct) => matches!(punct.as_char(), ';' | '#'),
                TokenTree::Literal(_) => after_block,
                TokenTree::Group(_) => false,
            };
            match &token {
                _ if starts_afresh => (run, unenclosed) = (0, 0),
                TokenTree::Punct(punct) => match punct.as_char() {
                    ',' => run = unenclosed,
                    '|' | '<' => (run, unenclosed) = (run + 1, unenclosed + 1),
                    '>' => unenclosed -= unenclosed.min(1),
                    _ => run += 1,
                },
                TokenTree::Literal(_) => {}
                _ => run += 1,
            }
            if around + run > DEPTH {
                let message = format!("this nests more than {DEPTH} tokens deep: split it up");
                return Err(syn::Error::new(token.span(), message));
            }
            after_block = false;
            if let TokenTree::Group(group) = token {
                after_block = group.delimiter() == Delimiter::Brace;
                groups.push((group.stream(), around + run + 1));
            }
        }
    }
    Ok(())
}
