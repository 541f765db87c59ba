//! How `std` takes the receiver of each method that is understood.
//!
//! Lowering erases references, and they decide whether a trait of the user's is found first. rustc is
//! asked that, with the rule given here. Lowering reads no method that has none.

/// Each but `First` is the rule of that name in `amurth2::__private::rivals`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Receiver {
    /// As `self`, in a trait that references implement too. No method can come before it.
    First,
    /// As `self`.
    Value,
    /// The same, but an `Option` has it only if it holds a reference.
    Copied,
    /// As `&self`. A `String` or an array has it from `str` or a slice.
    Borrowed,
    /// The same, but `String` has its own.
    Length,
    /// Only `String` has it.
    AsStr,
    /// An `Option` has its own, and a string has it from a trait.
    AsRef,
    /// As `self`, of a value or of one reference to it.
    IntoIter,
    /// As `&self`, in a trait that references implement too.
    Trait,
    /// The same, but `str` and slices do not implement it.
    Clone,
    /// As `&mut self`.
    Mutable,
    /// The same, and only `String` has it.
    Append,
}

/// What the methods of integers start with, besides those in [`OF_INTEGERS`].
const INTEGER_PREFIXES: &str = "cast_ checked_ count_ leading_ overflowing_ rotate_ saturating_ \
    trailing_ unbounded_ wrapping_";

const OF_INTEGERS: &str = "abs abs_diff div_ceil div_euclid ilog2 is_multiple_of is_negative \
    is_positive is_power_of_two midpoint next_multiple_of next_power_of_two pow rem_euclid \
    reverse_bits signum swap_bytes unsigned_abs";

const RULES: [(Receiver, &str); 12] = [
    (Receiver::First, "clamp into max min try_into"),
    (
        Receiver::Value,
        "and and_then count enumerate expect filter flatten fold is_alphabetic \
         is_alphanumeric is_control is_digit is_eq is_ge is_gt is_le is_lowercase is_lt is_ne \
         is_none_or is_numeric is_ok_and is_some_and is_uppercase is_whitespace len_utf8 map map_or \
         map_or_else ok or or_else product reduce rev reverse step_by sum then then_some then_with \
         to_digit unwrap unwrap_or unwrap_or_default unwrap_or_else xor zip",
    ),
    (
        Receiver::Borrowed,
        "as_deref chars concat contains ends_with eq_ignore_ascii_case is_ascii \
         is_ascii_alphabetic is_ascii_alphanumeric is_ascii_control is_ascii_digit \
         is_ascii_graphic is_ascii_hexdigit is_ascii_lowercase is_ascii_punctuation \
         is_ascii_uppercase is_ascii_whitespace is_err is_none is_ok is_some is_valid iter join \
         starts_with to_ascii_lowercase to_ascii_uppercase to_lowercase to_uppercase trim trim_end \
         trim_end_matches trim_matches trim_start trim_start_matches",
    ),
    (Receiver::Copied, "cloned copied"),
    (Receiver::Length, "is_empty len"),
    (Receiver::AsStr, "as_str"),
    (Receiver::AsRef, "as_ref"),
    (Receiver::IntoIter, "into_iter"),
    (Receiver::Trait, "cmp partial_cmp to_owned to_string"),
    (Receiver::Clone, "clone"),
    (Receiver::Mutable, "all any find next nth"),
    (Receiver::Append, "push push_str"),
];

impl Receiver {
    pub fn of(method: &str) -> Option<Self> {
        if is_of_integers(method) {
            return Some(Self::Value);
        }
        let has_it = |(_, names): &&(_, &str)| names.split(' ').any(|name| name == method);
        RULES.iter().find(has_it).map(|(rule, _)| *rule)
    }
}

/// Whether `Type::name` can be read as a function of `std`. Lowering reads no other, as rustc would
/// not be asked to confirm it.
pub fn is_function_of_a_type(name: &str) -> bool {
    const FUNCTIONS: &str = "default from from_digit from_u32 new try_from";
    Receiver::of(name).is_some() || FUNCTIONS.split(' ').any(|function| function == name)
}

/// Whether a method of this name is an integer's own. None of those returns a reference.
pub fn is_of_integers(method: &str) -> bool {
    OF_INTEGERS.split(' ').any(|name| name == method)
        || (INTEGER_PREFIXES.split(' ')).any(|prefix| method.starts_with(prefix))
}
