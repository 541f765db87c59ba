//! The paper's second case study: a set of strings × whether they are numeric.

use amurth2::domains::{Interval, StringSet, Truth};
use amurth2::reduced_transformer;

use super::javascript::{is_numeric, is_space};

/// The paper's NO.
#[reduced_transformer(
    gamma = |s: &str| match self {
        Self::Bottom => false,
        Self::Numeric => is_numeric(s),
        Self::Other => !is_numeric(s),
        Self::Top => true,
    },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberOrOther {
    Bottom,
    Numeric,
    Other,
    Top,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Safe {
    pub set: StringSet<3>,
    pub class: NumberOrOther,
}

#[reduced_transformer(domain = Safe)]
#[reduced_transformer(domain = Safe, direct, name = direct_concat)]
pub fn concat(x: &str, y: &str) -> String {
    format!("{x}{y}")
}

#[reduced_transformer(domain = Safe, output = Truth)]
#[reduced_transformer(domain = Safe, output = Truth, direct, name = direct_contains)]
pub fn contains(x: &str, y: &str) -> bool {
    x.contains(y)
}

#[reduced_transformer(domain = Safe, require = ideal)]
#[reduced_transformer(domain = Safe, direct, name = direct_to_lower)]
pub fn to_lower(s: &str) -> String {
    s.to_lowercase()
}

#[reduced_transformer(domain = Safe, require = ideal)]
#[reduced_transformer(domain = Safe, direct, name = direct_to_upper)]
pub fn to_upper(s: &str) -> String {
    s.to_uppercase()
}

#[reduced_transformer(domain = Safe, require = ideal)]
#[reduced_transformer(domain = Safe, direct, name = direct_trim)]
pub fn trim(s: &str) -> String {
    s.trim_matches(is_space).to_string()
}

/// `[...s][i] ?? ""`. It counts scalar values, since a `String` cannot hold half a surrogate pair.
#[reduced_transformer(args = (Safe, Interval), output = Safe)]
#[reduced_transformer(args = (Safe, Interval), output = Safe, direct, name = direct_char_at)]
pub fn char_at(s: &str, i: i64) -> String {
    let found = usize::try_from(i).ok().and_then(|i| s.chars().nth(i));
    found.map(String::from).unwrap_or_default()
}

/// Rust's `trim`, for the analyzer. It differs from JavaScript's on two characters.
#[reduced_transformer(domain = Safe)]
#[reduced_transformer(domain = Safe, direct, name = direct_rust_trim)]
pub fn rust_trim(s: &str) -> String {
    s.trim().to_string()
}

/// The guard for `!=`. That for `==` is the meet.
#[reduced_transformer(domain = Safe)]
#[reduced_transformer(domain = Safe, direct, name = direct_unequal)]
pub fn unequal(x: &str, y: &str) -> Option<String> {
    if x != y { Some(x.to_string()) } else { None }
}
