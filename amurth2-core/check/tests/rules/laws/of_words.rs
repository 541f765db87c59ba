//! The laws of the rules for the bounds of words.

use crate::rules::words::{self, Words};

fn holds(a: Words, x: u128) -> bool {
    a.lo <= x && x <= a.hi
}

/// It is the least run of low bits that has each bit of `x`.
pub fn fill_down(x: u128) -> bool {
    let filled = words::fill_down(x);
    filled & filled.wrapping_add(1) == 0
        && x & !filled == 0
        && (x == 0 && filled == 0 || x > filled >> 1)
}

pub fn not(a: Words, x: u128) -> bool {
    holds(words::not(a), !x) == holds(a, x)
}

/// How `&` and `^` are made of `|`.
pub fn gates(x: u128, y: u128) -> bool {
    !(!x | !y) == x & y && (x & !y) & (!x & y) == 0 && (x & !y) | (!x & y) == x ^ y
}

/// Bounds on the union of two words that share no bit.
pub fn disjoint(a: Words, b: Words, x: u128, y: u128) -> bool {
    !(holds(a, x) && holds(b, y) && x & y == 0)
        || a.lo | b.lo <= x | y && x | y <= a.hi | b.hi | words::fill_down(a.hi & b.hi)
}

pub fn or(a: Words, b: Words, x: u128, y: u128) -> bool {
    !(holds(a, x) && holds(b, y)) || holds(words::or(a, b), x | y)
}

pub fn and(a: Words, b: Words, x: u128, y: u128) -> bool {
    !(holds(a, x) && holds(b, y)) || holds(words::and(a, b), x & y)
}

pub fn and_lemmas(a: Words, b: Words, x: u128, y: u128) -> bool {
    let (not_a, not_b) = (words::not(a), words::not(b));
    not(a, x)
        && not(b, y)
        && or(not_a, not_b, !x, !y)
        && not(words::or(not_a, not_b), !x | !y)
        && gates(x, y)
}

pub fn xor(a: Words, b: Words, x: u128, y: u128) -> bool {
    !(holds(a, x) && holds(b, y)) || holds(words::xor(a, b), x ^ y)
}

pub fn xor_lemmas(a: Words, b: Words, x: u128, y: u128) -> bool {
    let (not_a, not_b) = (words::not(a), words::not(b));
    not(a, x)
        && not(b, y)
        && and(a, not_b, x, !y)
        && and(not_a, b, !x, y)
        && gates(x, y)
        && disjoint(words::and(a, not_b), words::and(not_a, b), x & !y, !x & y)
}

pub fn length(a: Words, x: u128) -> bool {
    let ((least, most), length) = (words::length(a), 128 - x.leading_zeros());
    !holds(a, x) || least <= length && length <= most
}

pub fn before_length(least: u32, most: u32, x: u128) -> bool {
    !(least <= 128 && most <= 128) || {
        let (known, length) = (words::before_length(least, most), 128 - x.leading_zeros());
        !(least <= length && length <= most) || holds(known, x)
    }
}
