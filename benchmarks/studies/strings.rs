// What the two string studies share. Each defines the product `Strings`, and is read after this.

/// Whether `s` spells a number.
#[reduced_transformer(helper)]
fn is_numeric(s: &str) -> bool {
    is_match!(
        r"NaN|0[xX][0-9a-fA-F]+|[+-]?(Infinity|([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+)([eE][+-]?[0-9]+)?)",
        s
    )
}

/// Whether JavaScript's `trim` removes `c`. Rust's removes U+0085 in place of U+FEFF.
#[reduced_transformer(helper)]
fn is_space(c: char) -> bool {
    matches!(
        c,
        '\t'..='\r' | ' ' | '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}' | '\u{2028}' | '\u{2029}'
            | '\u{202f}' | '\u{205f}' | '\u{3000}' | '\u{feff}'
    )
}

#[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi)]
struct Interval {
    lo: Bound,
    hi: Bound,
}

#[reduced_transformer(
    gamma = |x: bool| match self {
        Self::Bottom => false,
        Self::False => !x,
        Self::True => x,
        Self::Top => true,
    },
)]
enum Truth {
    Bottom,
    False,
    True,
    Top,
}

#[reduced_transformer(domain = Strings)]
fn concat(x: &str, y: &str) -> String {
    format!("{x}{y}")
}

#[reduced_transformer(domain = Strings, output = Truth)]
fn contains(x: &str, y: &str) -> bool {
    x.contains(y)
}

#[reduced_transformer(domain = Strings)]
fn to_lower(s: &str) -> String {
    s.to_lowercase()
}

#[reduced_transformer(domain = Strings)]
fn to_upper(s: &str) -> String {
    s.to_uppercase()
}

#[reduced_transformer(domain = Strings)]
fn trim(s: &str) -> String {
    s.trim_matches(is_space).to_string()
}

/// `[...s][i] ?? ""`. It counts scalar values, since a `String` cannot hold half a surrogate pair.
#[reduced_transformer(args = (Strings, Interval), output = Strings)]
fn char_at(s: &str, i: i64) -> String {
    let found = usize::try_from(i).ok().and_then(|i| s.chars().nth(i));
    found.map(String::from).unwrap_or_default()
}
