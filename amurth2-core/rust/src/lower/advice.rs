//! What to write in place of something that is not understood.
//!
//! A helper is read by the same rules as its caller. So it is advised only for code that a macro
//! cannot see, and never for code that it sees and does not understand.

use amurth2_ir::spec::IntType;

use super::ty::{Former, Ty};

pub const TYPES: &str =
    "use integers, `bool`, `char`, strings, `Bound`, `Option`, tuples, arrays or annotated types";

pub const BY_HAND: &str = "compute the result from operators and understood methods, which \
                           docs/understood-rust.md in amurth2 lists";

const FREE_FUNCTION: &str = "a macro cannot see `impl` blocks, so move its body to a free function \
                             with `#[reduced_transformer(helper)]`, and call that";

/// The message for a path into the standard library that means nothing here.
pub fn refusal_of_standard(path: &str) -> String {
    let ty = path
        .split("::")
        .find(|name| name.starts_with(char::is_uppercase));
    let advice = match ty.unwrap_or(path) {
        "Vec" | "VecDeque" | "LinkedList" | "BinaryHeap" => {
            "a value needs a fixed size, so use an array `[T; N]`, or `[Option<T>; N]` for up to N items"
        }
        "BTreeSet" | "HashSet" => {
            "a value needs a fixed size, so use `[Option<T>; N]` for up to N members, an integer \
             with a bit for each member, or `amurth2::domains::StringSet` for strings"
        }
        "BTreeMap" | "HashMap" => {
            "a value needs a fixed size, so use `[Option<(K, V)>; N]`, or an array that the key indexes"
        }
        "Box" | "Rc" | "Arc" | "Cow" | "Cell" | "RefCell" => "hold the value itself",
        "Range" | "RangeInclusive" => "hold its two ends, and write `start..end` where it is used",
        "Wrapping" | "Saturating" => {
            "use a plain integer, with its `wrapping_` or `saturating_` methods"
        }
        name if name.starts_with("NonZero") => "use a plain integer, and exclude 0 in `valid`",
        "Result" => "use an `Option`, or an annotated enum",
        "Ordering" => "import `Ordering` itself, and write a variant as `Ordering::Less`",
        "f32" | "f64" => TYPES,
        _ if ty.is_some_and(|ty| path.ends_with(ty)) => TYPES,
        _ => BY_HAND,
    };
    format!("`{path}` is not understood; {advice}")
}

/// For a method, a function or an operator that one of `types` provides.
pub fn for_code_of<'a>(types: impl IntoIterator<Item = &'a Ty>) -> &'static str {
    match types.into_iter().any(is_users) {
        true => FREE_FUNCTION,
        false => BY_HAND,
    }
}

pub fn for_method(receiver: &Ty, name: &str) -> &'static str {
    match name {
        "join" | "meet" | "leq" | "widen" | "is_bottom" | "bottom" | "constant" | "reduce"
            if is_users(receiver) =>
        {
            "code that amurth2 derives cannot be called from an annotated item, and a macro cannot \
             see `impl` blocks, so write it out in a free function with \
             `#[reduced_transformer(helper)]`"
        }
        "min" | "max" if is_users(receiver) => {
            "derive `Ord`, and call the function `std::cmp::min` or `std::cmp::max`"
        }
        _ => for_code_of([receiver]),
    }
}

pub fn for_constant_of(owner: &Ty) -> &'static str {
    match is_users(owner) {
        true => {
            "a macro cannot see `impl` blocks, so move its value to a free const with \
             `#[reduced_transformer(helper)]`"
        }
        false => "write its value out",
    }
}

pub fn for_macro(name: &str) -> &'static str {
    match name {
        "vec" => "write an array, `[…]`",
        "print" | "println" | "eprint" | "eprintln" | "dbg" => "remove it",
        _ => "write out what it expands to, or use `matches!`, `assert!` or `panic!`",
    }
}

/// The message for an integer other than `i64` that meets a `Bound`.
pub fn refusal_beside_bound(int: IntType) -> String {
    let advice = match int.bits < 64 {
        true => format!("convert it with `i64::from(…)`, or use `{int}` in place of `Bound`"),
        false => format!("use `{int}` in place of `Bound`"),
    };
    format!("a `Bound` goes only with `i64`, and this has `{int}`; {advice}")
}

/// The path of a ready-made domain whose members are of this type.
pub fn domain_of(concrete: &Ty) -> Option<String> {
    let name = match concrete {
        Ty::Bool => "Truth".into(),
        &Ty::I64 => "Interval".into(),
        Ty::Int(int) if ["u8", "u16", "u32", "u64"].contains(&&*int.to_string()) => {
            format!("UnsignedRange<{int}>")
        }
        Ty::Str => "StringSet<4>".into(),
        _ => return None,
    };
    Some(format!("amurth2::domains::{name}"))
}

fn is_users(ty: &Ty) -> bool {
    matches!(ty, Ty::Of(Former::Named(_), _))
}
