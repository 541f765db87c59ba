//! The entry points of the `amurth2` macros.

use proc_macro::TokenStream;

/// Declares a domain, a helper or an operation, or checks a hand-written transformer.
///
/// The item stays as written. Its keys say what it is:
///
/// | keys | on | gives |
/// | --- | --- | --- |
/// | `gamma = \|x: T\| …`, and optionally `valid`, `top`, `bottom`, `grammar`, `depth` | a struct or an enum | a component domain |
/// | `product`, and optionally `reduce` | a struct of components | their reduced product |
/// | `helper` | a function, const, alias, struct or enum | an item that other annotated items may name |
/// | `domain = D`, or `args = (…)` and `output = D`; optionally `grammar`, `depth`, `name`, `direct`, `k`, `require`, `budget`, `positive`, `negative` | a function `f` | `abstract_f` and its certificate `ABSTRACT_F` |
/// | `verify = \|x: T, …\| …` | a hand-written transformer `f` | its certificate `F` |
///
/// Results are kept in `build-cache/`, which is made to be committed.
#[proc_macro_attribute]
pub fn reduced_transformer(keys: TokenStream, item: TokenStream) -> TokenStream {
    amurth2_core::expand::attribute(keys.into(), item.into()).into()
}

/// Takes up an item again, once the items that it names have answered.
#[doc(hidden)]
#[proc_macro]
pub fn resume(input: TokenStream) -> TokenStream {
    amurth2_core::expand::resume(input.into()).into()
}

/// Compiles the regular expression of `is_match!`.
#[doc(hidden)]
#[proc_macro]
pub fn automaton(literal: TokenStream) -> TokenStream {
    amurth2_core::expand::automaton(literal.into()).into()
}
