//! Text to tokens, on the path of a cache hit.

extern crate proc_macro;

use proc_macro2::TokenStream;

/// Inside a macro, `str::parse` reads the text twice, and the first reading is not optimized. This
/// asks rustc alone, which reports a lexical error itself. It is not for the engine's thread.
pub fn lex(text: &str) -> Option<TokenStream> {
    if proc_macro::is_available() {
        text.parse::<proc_macro::TokenStream>().ok().map(Into::into)
    } else {
        text.parse().ok()
    }
}
