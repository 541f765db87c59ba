//! Rules for the bounds of operators on bits, over unsigned words.

/// The words from `lo` to `hi`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Words {
    pub lo: u128,
    pub hi: u128,
}

/// Every bit up to the highest that is set.
pub fn fill_down(x: u128) -> u128 {
    u128::MAX.unbounded_shr(x.leading_zeros())
}

pub fn not(a: Words) -> Words {
    Words {
        lo: !a.hi,
        hi: !a.lo,
    }
}

/// At a bit that both ends have set, one operand may drop it and set all below. At a bit that only
/// one end has set, the other operand may take it and clear all below.
pub fn or(a: Words, b: Words) -> Words {
    let (free_a, free_b) = (fill_down(a.lo ^ a.hi), fill_down(b.lo ^ b.hi));
    let (raise_a, raise_b) = (!a.lo & b.lo & free_a, a.lo & !b.lo & free_b);
    let lo = if raise_a > raise_b {
        (a.lo & !fill_down(raise_a)) | b.lo
    } else {
        a.lo | (b.lo & !fill_down(raise_b))
    };
    let hi = a.hi | b.hi | fill_down(a.hi & b.hi & (free_a | free_b));
    Words { lo, hi }
}

pub fn and(a: Words, b: Words) -> Words {
    not(or(not(a), not(b)))
}

/// `x ^ y` is `x & !y` and `!x & y`, which share no bit.
pub fn xor(a: Words, b: Words) -> Words {
    let (left, right) = (and(a, not(b)), and(not(a), b));
    Words {
        lo: left.lo | right.lo,
        hi: left.hi | right.hi | fill_down(left.hi & right.hi),
    }
}

/// Bounds on the number of significant bits.
pub fn length(a: Words) -> (u32, u32) {
    (128 - a.lo.leading_zeros(), 128 - a.hi.leading_zeros())
}

/// The words with from `least` to `most` significant bits, where neither passes 128.
pub fn before_length(least: u32, most: u32) -> Words {
    Words {
        lo: if least == 0 { 0 } else { 1 << (least - 1) },
        hi: u128::MAX.unbounded_shr(128 - most),
    }
}
