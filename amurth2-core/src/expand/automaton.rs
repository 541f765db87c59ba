//! Compiles the literal of `is_match!` to the table that `amurth2::__private::is_match` runs.

use amurth2_ir::automata::Regex;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{Error, LitStr, Result};

pub fn automaton(literal: TokenStream) -> TokenStream {
    table(literal).unwrap_or_else(Error::into_compile_error)
}

fn table(literal: TokenStream) -> Result<TokenStream> {
    let literal: LitStr = syn::parse2(literal)?;
    let regex = Regex::new(&literal.value());
    let Regex { alphabet, dfa } = regex.map_err(|message| Error::new(literal.span(), message))?;
    let runs = alphabet.runs().iter().map(|&(start, symbol)| {
        let column = symbol + 1;
        quote!((#start, #column))
    });
    let mut rows = Vec::new();
    for state in 0..dfa.states() {
        let row = [&[u16::from(dfa.accepts(state))], dfa.row(state)].concat();
        rows.extend(row.into_iter().flat_map(u16::to_le_bytes));
    }
    let (width, rows) = (alphabet.size() + 1, Literal::byte_string(&rows));
    Ok(quote!((&[#(#runs),*], #width, #rows)))
}
