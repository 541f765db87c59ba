//! The terms in which the laws are stated. The sizes are those that `piece.rs` hands to the rules.

use crate::int::{Int, power};
use crate::rules::class::Class;
use crate::rules::range::Range;

/// A bound has at most 270 bits, so the distance between two has at most 271.
pub fn is_number(n: Int) -> bool {
    -power(271) < n && n < power(271)
}

/// The bounds of a factor have at most 131 bits, so its modulus has at most 132.
pub fn is_factor(n: Int) -> bool {
    -power(132) < n && n < power(132)
}

pub fn is_range(a: Range) -> bool {
    is_number(a.lo) && is_number(a.hi)
}

pub fn is_range_of_factors(a: Range) -> bool {
    is_factor(a.lo) && is_factor(a.hi)
}

pub fn is_class(a: Class) -> bool {
    a.modulus >= 0 && is_number(a.modulus) && is_number(a.residue)
}

pub fn is_class_of_factors(a: Class) -> bool {
    a.modulus >= 0 && is_factor(a.modulus) && is_factor(a.residue)
}

/// Any number that a lemma is given, such as a difference of two others.
pub fn is_large(n: Int) -> bool {
    -power(300) < n && n < power(300)
}

/// The low `k` bits.
pub fn mask(k: u32) -> u128 {
    !u128::MAX.unbounded_shl(k)
}

/// Whether `whole` has each bit of `part`.
pub fn is_part(part: u128, whole: u128) -> bool {
    part & !whole == 0
}

/// Whether `n` is `a·b`. Asking cannot overflow.
pub fn is_product(n: Int, a: Int, b: Int) -> bool {
    a.checked_mul(b) == Some(n)
}
