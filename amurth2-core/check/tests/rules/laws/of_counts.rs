//! Lemmas on `count_ones`, by induction over the bits of a word.

use super::terms::{is_part, mask};

fn is_same_or_fewer(x: u128, y: u128) -> bool {
    if x == y {
        x.count_ones() == y.count_ones()
    } else {
        x.count_ones() < y.count_ones()
    }
}

/// The low `count` bits of `x`.
fn below(x: u128, count: u32) -> u128 {
    if count < 128 { x & mask(count) } else { x }
}

fn bit(x: u128, place: u32) -> u32 {
    (x >> place & 1) as u32
}

/// What [`part`] says, of the low `count` bits.
fn holds_below(x: u128, y: u128, count: u32) -> bool {
    is_same_or_fewer(below(x, count), below(y, count))
}

pub fn one_more(x: u128, k: u32) -> bool {
    k >= 128 || below(x, k + 1).count_ones() == below(x, k).count_ones() + bit(x, k)
}

pub fn next_bit(x: u128, y: u128, k: u32) -> bool {
    !(k < 128 && is_part(x, y)) || {
        let agree = |count: u32| below(x, count) == below(y, count);
        bit(x, k) <= bit(y, k) && agree(k + 1) == (agree(k) && bit(x, k) == bit(y, k))
    }
}

pub fn base(x: u128, y: u128) -> bool {
    holds_below(x, y, 0)
}

pub fn step(x: u128, y: u128, count: u32) -> bool {
    !(count < 128 && is_part(x, y) && holds_below(x, y, count)) || holds_below(x, y, count + 1)
}

pub fn step_lemmas(x: u128, y: u128, count: u32) -> bool {
    one_more(x, count) && one_more(y, count) && next_bit(x, y, count)
}

/// A proper part has fewer ones than the whole.
pub fn part(x: u128, y: u128) -> bool {
    !is_part(x, y) || is_same_or_fewer(x, y)
}

pub fn part_lemmas(x: u128, y: u128) -> bool {
    base(x, y) && (0..128).all(|k| step(x, y, k))
}
