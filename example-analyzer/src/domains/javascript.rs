//! The kinds of string that JavaScript treats apart, which SAFE and JSAI share.

use amurth2::{is_match, reduced_transformer};

/// Whether `s` spells a number.
#[reduced_transformer(helper)]
pub fn is_numeric(s: &str) -> bool {
    is_match!(
        r"NaN|0[xX][0-9a-fA-F]+|[+-]?(Infinity|([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+)([eE][+-]?[0-9]+)?)",
        s
    )
}

/// Whether `s` names a property of every array.
#[reduced_transformer(helper)]
pub fn is_special(s: &str) -> bool {
    matches!(
        s,
        "length"
            | "concat"
            | "join"
            | "pop"
            | "push"
            | "shift"
            | "sort"
            | "splice"
            | "reverse"
            | "valueOf"
            | "toString"
            | "indexOf"
            | "lastIndexOf"
            | "constructor"
            | "isPrototypeOf"
            | "toLocaleString"
            | "hasOwnProperty"
            | "propertyIsEnumerable"
    )
}

/// Whether JavaScript's `trim` removes `c`. Rust's removes U+0085 in place of U+FEFF.
#[reduced_transformer(helper)]
pub fn is_space(c: char) -> bool {
    matches!(
        c,
        '\t'..='\r' | ' ' | '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}' | '\u{2028}' | '\u{2029}'
            | '\u{202f}' | '\u{205f}' | '\u{3000}' | '\u{feff}'
    )
}
