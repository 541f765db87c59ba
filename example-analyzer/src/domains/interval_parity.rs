//! The textbook product, from two ready-made components and with no grammar.

use amurth2::domains::{Interval, Parity};
use amurth2::reduced_transformer;

/// The integers in `interval` that have `parity`.
#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IntervalParity {
    pub interval: Interval,
    pub parity: Parity,
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_add)]
pub fn add(x: i64, y: i64) -> i64 {
    x + y
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_sub)]
pub fn sub(x: i64, y: i64) -> i64 {
    x - y
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_mul)]
pub fn mul(x: i64, y: i64) -> i64 {
    x * y
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_div)]
pub fn div(x: i64, y: i64) -> i64 {
    x / y
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_rem)]
pub fn rem(x: i64, y: i64) -> i64 {
    x % y
}

// Each guard keeps the values of `x` that pass its test.

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_below)]
pub fn below(x: i64, y: i64) -> Option<i64> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_at_most)]
pub fn at_most(x: i64, y: i64) -> Option<i64> {
    if x <= y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_above)]
pub fn above(x: i64, y: i64) -> Option<i64> {
    if x > y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_at_least)]
pub fn at_least(x: i64, y: i64) -> Option<i64> {
    if x >= y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_equal)]
pub fn equal(x: i64, y: i64) -> Option<i64> {
    if x == y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_unequal)]
pub fn unequal(x: i64, y: i64) -> Option<i64> {
    if x != y { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_even)]
pub fn even(x: i64) -> Option<i64> {
    if x % 2 == 0 { Some(x) } else { None }
}

#[reduced_transformer(domain = IntervalParity)]
#[reduced_transformer(domain = IntervalParity, direct, name = direct_odd)]
pub fn odd(x: i64) -> Option<i64> {
    if x % 2 != 0 { Some(x) } else { None }
}
