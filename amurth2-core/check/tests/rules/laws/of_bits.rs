//! The laws of the rules for known bits.

use super::of_counts;
use super::terms::{is_part, mask};
use crate::rules::bits::{self, Bits};
use crate::rules::words::Words;

pub fn like(word: u128, mask: u128, x: u128) -> bool {
    bits::holds(bits::like(word, mask), x) == (x & mask == word & mask)
}

pub fn meet(a: Bits, b: Bits, x: u128) -> bool {
    bits::holds(bits::meet(a, b), x) == (bits::holds(a, x) && bits::holds(b, x))
}

pub fn join(a: Bits, b: Bits, x: u128) -> bool {
    !(bits::holds(a, x) || bits::holds(b, x)) || bits::holds(bits::join(a, b), x)
}

/// No word has a bit both clear and set.
pub fn conflict(a: Bits, x: u128) -> bool {
    !bits::holds(a, x) || a.zeros & a.ones == 0
}

pub fn not(a: Bits, x: u128) -> bool {
    bits::holds(bits::not(a), !x) == bits::holds(a, x)
}

pub fn and(a: Bits, b: Bits, x: u128, y: u128) -> bool {
    !(bits::holds(a, x) && bits::holds(b, y)) || bits::holds(bits::and(a, b), x & y)
}

pub fn or(a: Bits, b: Bits, x: u128, y: u128) -> bool {
    !(bits::holds(a, x) && bits::holds(b, y)) || bits::holds(bits::or(a, b), x | y)
}

pub fn xor(a: Bits, b: Bits, x: u128, y: u128) -> bool {
    !(bits::holds(a, x) && bits::holds(b, y)) || bits::holds(bits::xor(a, b), x ^ y)
}

pub fn before_and(result: Bits, b: Bits, x: u128, y: u128) -> bool {
    !(bits::holds(result, x & y) && bits::holds(b, y))
        || bits::holds(bits::before_and(result, b), x)
}

/// How `Op::backward` turns `before_and` into a rule for `|`.
pub fn before_or(result: Bits, b: Bits, x: u128, y: u128) -> bool {
    let negated = bits::before_and(bits::not(result), bits::not(b));
    !(bits::holds(result, x | y) && bits::holds(b, y)) || bits::holds(bits::not(negated), x)
}

pub fn add(a: Bits, b: Bits, x: u128, y: u128) -> bool {
    !(bits::holds(a, x) && bits::holds(b, y)) || bits::holds(bits::add(a, b), x.wrapping_add(y))
}

pub fn sub(a: Bits, b: Bits, x: u128, y: u128) -> bool {
    !(bits::holds(a, x) && bits::holds(b, y)) || bits::holds(bits::sub(a, b), x.wrapping_sub(y))
}

pub fn shl(a: Bits, k: u32, x: u128) -> bool {
    !(k < 128 && bits::holds(a, x)) || bits::holds(bits::shl(a, k), x << k)
}

/// Whatever bits come in from `above`.
pub fn shr(a: Bits, k: u32, x: u128, above: u128) -> bool {
    !(k < 128 && bits::holds(a, x))
        || bits::holds(bits::shr(a, k), (x >> k) | above.unbounded_shl(128 - k))
}

pub fn only(a: Bits, mask: u128, x: u128, y: u128) -> bool {
    !(bits::holds(a, x) && x & mask == y & mask) || bits::holds(bits::only(a, mask), y)
}

pub fn of_words(a: Words, x: u128) -> bool {
    !(a.lo <= x && x <= a.hi) || bits::holds(bits::of_words(a), x)
}

pub fn known_run(a: Bits, x: u128) -> bool {
    let run = bits::known_run(a);
    run <= 128 && (!bits::holds(a, x) || x & mask(run) == a.ones & mask(run))
}

/// Whether `next` comes no later than `x`, on the way up from `from` and round the end.
fn is_on_the_way(from: u128, next: u128, x: u128) -> bool {
    if from <= x {
        from <= next && next <= x
    } else {
        from <= next || next <= x
    }
}

pub fn next_member(a: Bits, from: u128, x: u128) -> bool {
    let next = from.wrapping_add(bits::distance(a, from));
    !bits::holds(a, x) || bits::holds(a, next) && is_on_the_way(from, next, x)
}

pub fn round_the_end(from: u128, distance: u128, x: u128) -> bool {
    !is_on_the_way(from, from.wrapping_add(distance), x) || distance <= x.wrapping_sub(from)
}

/// No member is nearer.
pub fn distance(a: Bits, from: u128, x: u128) -> bool {
    let distance = bits::distance(a, from);
    !bits::holds(a, x) || distance <= x.wrapping_sub(from)
}

pub fn distance_lemmas(a: Bits, from: u128, x: u128) -> bool {
    next_member(a, from, x) && round_the_end(from, bits::distance(a, from), x)
}

/// A member has each bit of `ones`, and only bits of `!zeros`.
pub fn between(a: Bits, x: u128) -> bool {
    !bits::holds(a, x) || is_part(a.ones, x) && is_part(x, !a.zeros)
}

pub fn count_ones(a: Bits, x: u128) -> bool {
    let (least, most) = bits::count_ones(a);
    !bits::holds(a, x) || least <= x.count_ones() && x.count_ones() <= most
}

pub fn count_ones_lemmas(a: Bits, x: u128) -> bool {
    between(a, x) && of_counts::part(a.ones, x) && of_counts::part(x, !a.zeros)
}

pub fn before_count_ones(a: Bits, least: u32, most: u32, x: u128) -> bool {
    let known = bits::before_count_ones(a, least, most);
    !(bits::holds(a, x) && least <= x.count_ones() && x.count_ones() <= most)
        || (known.zeros == a.zeros || known.zeros == !a.ones && x == a.ones)
            && (known.ones == a.ones || known.ones == !a.zeros && x == !a.zeros)
            && bits::holds(known, x)
}

pub fn before_count_ones_lemmas(a: Bits, _: u32, _: u32, x: u128) -> bool {
    between(a, x) && of_counts::part(a.ones, x) && of_counts::part(x, !a.zeros)
}

pub fn trailing_zeros(a: Bits, x: u128) -> bool {
    let (least, most) = bits::trailing_zeros(a);
    !bits::holds(a, x) || least <= x.trailing_zeros() && x.trailing_zeros() <= most
}

pub fn before_trailing_zeros(least: u32, most: u32, x: u128) -> bool {
    let known = bits::before_trailing_zeros(least, most);
    !(least <= x.trailing_zeros() && x.trailing_zeros() <= most) || bits::holds(known, x)
}
