// JSAI's strings. The operations are in strings.rs.

/// Whether `s` names a property of every array.
#[reduced_transformer(helper)]
fn is_special(s: &str) -> bool {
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

/// The paper's CS.
#[reduced_transformer(
    gamma = |s: &str| match self {
        Self::Bottom => false,
        Self::Is(constant) => constant == s,
        Self::Top => true,
    },
)]
enum Constant {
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
)]
enum NumberSpecialOrOther {
    Bottom,
    Numeric,
    Special,
    Other,
    NotSpecial,
    NotNumeric,
    Top,
}

#[reduced_transformer(product)]
struct Strings {
    constant: Constant,
    class: NumberSpecialOrOther,
}
