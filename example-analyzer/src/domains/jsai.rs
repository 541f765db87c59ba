//! The paper's third case study: one constant string × whether it is numeric or special.

use amurth2::domains::{Interval, Truth};
use amurth2::reduced_transformer;

use super::javascript::{is_numeric, is_space, is_special};

/// The paper's CS.
#[reduced_transformer(
    gamma = |s: &str| match self {
        Self::Bottom => false,
        Self::Is(constant) => constant == s,
        Self::Top => true,
    },
    lattice,
)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Constant {
    Bottom,
    Is(String),
    Top,
}

/// The paper's NOS. It has no element for the numeric and the special strings together.
#[reduced_transformer(
    gamma = |s: &str| match self {
        Self::Bottom => false,
        Self::Numeric => is_numeric(s),
        Self::Special => is_special(s),
        Self::Other => !is_numeric(s) && !is_special(s),
        Self::NotSpecial => !is_special(s),
        Self::NotNumeric => !is_numeric(s),
        Self::Top => true,
    },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberSpecialOrOther {
    Bottom,
    Numeric,
    Special,
    Other,
    NotSpecial,
    NotNumeric,
    Top,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Jsai {
    pub constant: Constant,
    pub class: NumberSpecialOrOther,
}

#[reduced_transformer(domain = Jsai)]
#[reduced_transformer(domain = Jsai, direct, name = direct_concat)]
pub fn concat(x: &str, y: &str) -> String {
    format!("{x}{y}")
}

#[reduced_transformer(domain = Jsai, output = Truth)]
#[reduced_transformer(domain = Jsai, output = Truth, direct, name = direct_contains)]
pub fn contains(x: &str, y: &str) -> bool {
    x.contains(y)
}

#[reduced_transformer(domain = Jsai, require = ideal)]
#[reduced_transformer(domain = Jsai, direct, name = direct_to_lower)]
pub fn to_lower(s: &str) -> String {
    s.to_lowercase()
}

#[reduced_transformer(domain = Jsai, require = ideal)]
#[reduced_transformer(domain = Jsai, direct, name = direct_to_upper)]
pub fn to_upper(s: &str) -> String {
    s.to_uppercase()
}

#[reduced_transformer(domain = Jsai, require = ideal)]
#[reduced_transformer(domain = Jsai, direct, name = direct_trim)]
pub fn trim(s: &str) -> String {
    s.trim_matches(is_space).to_string()
}

/// `[...s][i] ?? ""`. It counts scalar values, since a `String` cannot hold half a surrogate pair.
#[reduced_transformer(args = (Jsai, Interval), output = Jsai)]
#[reduced_transformer(args = (Jsai, Interval), output = Jsai, direct, name = direct_char_at)]
pub fn char_at(s: &str, i: i64) -> String {
    let found = usize::try_from(i).ok().and_then(|i| s.chars().nth(i));
    found.map(String::from).unwrap_or_default()
}

/// Rust's `trim`, for the analyzer. It differs from JavaScript's on two characters.
#[reduced_transformer(domain = Jsai)]
#[reduced_transformer(domain = Jsai, direct, name = direct_rust_trim)]
pub fn rust_trim(s: &str) -> String {
    s.trim().to_string()
}

/// The guard for `!=`. That for `==` is the meet.
#[reduced_transformer(domain = Jsai)]
#[reduced_transformer(domain = Jsai, direct, name = direct_unequal)]
pub fn unequal(x: &str, y: &str) -> Option<String> {
    if x != y { Some(x.to_string()) } else { None }
}
