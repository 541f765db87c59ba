//! Sorts paths into those that the engine knows by name and those that name an annotated item.

use amurth2_ir::spec::IntType;
use syn::ext::IdentExt;

/// Something that the engine recognizes by its name alone. rustc is asked to confirm each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Known {
    /// `bool`, `char`, `str` or an integer type.
    Primitive(String),
    /// A primitive type, and its `MIN`, `MAX` or `BITS`.
    Limit(String, String),
    Bound,
    Option,
    Ordering,
    /// `Some`, `None`, `Ok` or `Err`.
    Variant(String),
    /// `min` or `max`.
    Comparison(String),
    /// A macro, a derive, a trait or `String`, one of `STANDARD`.
    Standard(String),
    /// `panic!`, which `std` and `core` each have their own of.
    Panic,
}

/// What a path starts with. A count is of the segments that name it.
pub(super) enum Head {
    Known(Known, usize),
    /// `Self`, or a part of the standard library.
    Other,
    Item(usize),
}

/// The other types and traits of the prelude that may start a path.
const PRELUDE: [&str; 9] = [
    "Self", "Vec", "f32", "f64", "Iterator", "ToOwned", "ToString", "TryFrom", "TryInto",
];

/// The names in `amurth2::__private::standard`.
pub(super) const STANDARD: [&str; 20] = [
    "Clone",
    "Default",
    "From",
    "Into",
    "Ord",
    "PartialEq",
    "PartialOrd",
    "String",
    "assert",
    "assert_eq",
    "assert_ne",
    "debug_assert",
    "debug_assert_eq",
    "debug_assert_ne",
    "format",
    "is_match",
    "matches",
    "todo",
    "unimplemented",
    "unreachable",
];

pub(super) fn head(path: &syn::Path, names: &[String], is_type: bool) -> Head {
    // `Sign::Neg` names `Sign`, and `signs::flip` names `flip`.
    let capital = names.iter().position(|name| is_capitalized(name));
    let length = match capital {
        Some(position) if !is_type => position + 1,
        _ => names.len(),
    };
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let has_arguments = (path.segments.iter()).any(|segment| !segment.arguments.is_none());
    let known = |known| Head::Known(known, length);
    match names[..length] {
        [first, ..] if is_primitive(first) && (is_type || names.len() > 1) => {
            Head::Known(Known::Primitive(first.into()), 1)
        }
        [.., "Bound"] => known(Known::Bound),
        [.., "Option"] => known(Known::Option),
        [.., "Ordering"] => known(Known::Ordering),
        ["std" | "core" | "alloc", _, ..] => Head::Other,
        [name @ ("Some" | "None" | "Ok" | "Err")] => known(Known::Variant(name.into())),
        [name @ ("min" | "max")] | ["cmp", name @ ("min" | "max")] if !is_type => {
            known(Known::Comparison(name.into()))
        }
        [first, ..] if is_capitalized(first) && STANDARD.contains(&first) => {
            Head::Known(Known::Standard(first.into()), 1)
        }
        [first, ..] if PRELUDE.contains(&first) => Head::Other,
        ["Box" | "Result"] if has_arguments || names.last() == Some(&"new") => Head::Other,
        _ => Head::Item(length),
    }
}

/// What is to be confirmed of a path that starts in the standard library, or that ends in a constant
/// of an integer type. A module of the user's may be called `core`, or `u8`.
pub(super) fn standard_item(names: &[String], is_type: bool) -> Option<(Known, usize)> {
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let is_rooted = matches!(names[..], ["std" | "core" | "alloc", _, ..]);
    let known = match names[..] {
        [.., owner, name @ ("MIN" | "MAX" | "BITS")]
            if is_primitive(owner) && (is_rooted || names.len() == 2) =>
        {
            Known::Limit(owner.into(), name.into())
        }
        _ if !is_rooted => return None,
        [_, "cmp", name @ ("min" | "max")] => Known::Comparison(name.into()),
        [.., "String"] => Known::Standard("String".into()),
        [.., "String", _] => return Some((Known::Standard("String".into()), names.len() - 1)),
        [_, "primitive", name, ..] if is_primitive(name) => {
            return Some((Known::Primitive(name.into()), 3));
        }
        [.., name] if is_type && is_primitive(name) => Known::Primitive(name.into()),
        _ => return None,
    };
    Some((known, names.len()))
}

/// Whether a trait's methods mean the same through a bound as on the type itself. These are the
/// names in `amurth2::__private::traits`.
pub fn is_known_trait(name: &str) -> bool {
    const TRAITS: &str = "Add AddAssign BitAnd BitAndAssign BitOr BitOrAssign BitXor BitXorAssign \
        Clone Copy Debug Default Display Div DivAssign Domain Eq From Hash Into Lattice Mul \
        MulAssign Neg Not Ord PartialEq PartialOrd Rem RemAssign Send Shl ShlAssign Shr ShrAssign \
        Sized Sub SubAssign Sync TryFrom TryInto";
    TRAITS.split(' ').any(|known| known == name)
}

pub fn is_primitive(name: &str) -> bool {
    matches!(name, "bool" | "char" | "str") || IntType::named(name).is_some()
}

pub(super) fn is_capitalized(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
}

pub(super) fn plain(ident: &syn::Ident) -> String {
    let name = ident.to_string();
    match name.strip_prefix("r#") {
        Some(name) => name.into(),
        None => name,
    }
}

pub(super) fn member(member: &syn::Member) -> String {
    match member {
        syn::Member::Named(name) => name.unraw().to_string(),
        syn::Member::Unnamed(position) => position.index.to_string(),
    }
}

/// Whether a type or method of this name depends on the width of `usize`.
pub(super) fn rests_on_usize(name: &str) -> bool {
    matches!(
        name,
        "usize" | "isize" | "len" | "len_utf8" | "enumerate" | "count" | "nth" | "find"
    )
}

/// Whether a method of this name depends on the compiler's Unicode tables.
pub(super) fn rests_on_unicode(name: &str) -> bool {
    matches!(
        name,
        "to_lowercase"
            | "to_uppercase"
            | "is_lowercase"
            | "is_uppercase"
            | "is_alphabetic"
            | "is_alphanumeric"
            | "is_numeric"
            | "is_whitespace"
            | "trim"
            | "trim_start"
            | "trim_end"
    )
}
