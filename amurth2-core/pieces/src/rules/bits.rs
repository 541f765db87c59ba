//! Rules for known bits. They speak of the low 128 bits of an integer, its *word*.

use super::words::{Words, fill_down};

/// The words that have each bit of `zeros` clear, and each bit of `ones` set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bits {
    pub zeros: u128,
    pub ones: u128,
}

pub fn holds(a: Bits, x: u128) -> bool {
    x & a.zeros == 0 && !x & a.ones == 0
}

/// The words that agree with `word` on the bits of `mask`.
pub fn like(word: u128, mask: u128) -> Bits {
    Bits {
        zeros: !word & mask,
        ones: word & mask,
    }
}

pub fn meet(a: Bits, b: Bits) -> Bits {
    Bits {
        zeros: a.zeros | b.zeros,
        ones: a.ones | b.ones,
    }
}

pub fn join(a: Bits, b: Bits) -> Bits {
    Bits {
        zeros: a.zeros & b.zeros,
        ones: a.ones & b.ones,
    }
}

pub fn not(a: Bits) -> Bits {
    Bits {
        zeros: a.ones,
        ones: a.zeros,
    }
}

pub fn and(a: Bits, b: Bits) -> Bits {
    Bits {
        zeros: a.zeros | b.zeros,
        ones: a.ones & b.ones,
    }
}

pub fn or(a: Bits, b: Bits) -> Bits {
    not(and(not(a), not(b)))
}

pub fn xor(a: Bits, b: Bits) -> Bits {
    like(a.ones ^ b.ones, (a.zeros | a.ones) & (b.zeros | b.ones))
}

/// What `x & y` being in `result` says of `x`, with `y` in `b`.
pub fn before_and(result: Bits, b: Bits) -> Bits {
    Bits {
        zeros: result.zeros & b.ones,
        ones: result.ones,
    }
}

/// A carry is known where the least and the greatest sum agree on it.
pub fn add(a: Bits, b: Bits) -> Bits {
    let least = a.ones.wrapping_add(b.ones);
    let greatest = (!a.zeros).wrapping_add(!b.zeros);
    let known = (a.zeros | a.ones) & (b.zeros | b.ones);
    like(least, known & !(least ^ greatest))
}

pub fn sub(a: Bits, b: Bits) -> Bits {
    not(add(not(a), b))
}

/// `by` is less than 128.
pub fn shl(a: Bits, by: u32) -> Bits {
    Bits {
        zeros: !(!a.zeros << by),
        ones: a.ones << by,
    }
}

/// `by` is less than 128. Nothing is known of the bits that come in from above the word.
pub fn shr(a: Bits, by: u32) -> Bits {
    Bits {
        zeros: a.zeros >> by,
        ones: a.ones >> by,
    }
}

/// What is known of the bits in `mask`.
pub fn only(a: Bits, mask: u128) -> Bits {
    Bits {
        zeros: a.zeros & mask,
        ones: a.ones & mask,
    }
}

/// The leading bits on which both ends agree.
pub fn of_words(a: Words) -> Bits {
    like(a.lo, !fill_down(a.lo ^ a.hi))
}

/// How many known bits there are below the first unknown one.
pub fn known_run(a: Bits) -> u32 {
    (a.zeros | a.ones).trailing_ones()
}

/// How far it is from `from` up to the next member, going round the end of the word if need be.
pub fn distance(a: Bits, from: u128) -> u128 {
    let wrong = fill_down((from & a.zeros) | (!from & a.ones));
    let highest = wrong ^ (wrong >> 1);
    let free = !(a.zeros | a.ones) & !wrong;
    let kept = if from & highest == 0 {
        from & free
    } else {
        // Count one up, in the free bits above the wrong one.
        (from | !free).wrapping_add(1) & free
    };
    (kept | a.ones).wrapping_sub(from)
}

/// Bounds on `x.count_ones()`.
pub fn count_ones(a: Bits) -> (u32, u32) {
    (a.ones.count_ones(), a.zeros.count_zeros())
}

/// What a count of ones from `least` to `most` adds to `a`.
pub fn before_count_ones(a: Bits, least: u32, most: u32) -> Bits {
    let (sure, possible) = count_ones(a);
    Bits {
        zeros: if most <= sure { !a.ones } else { a.zeros },
        ones: if least >= possible { !a.zeros } else { a.ones },
    }
}

/// Bounds on `x.trailing_zeros()`.
pub fn trailing_zeros(a: Bits) -> (u32, u32) {
    (a.zeros.trailing_ones(), a.ones.trailing_zeros())
}

/// The words with from `least` to `most` trailing zeros.
pub fn before_trailing_zeros(least: u32, most: u32) -> Bits {
    let first = 1_u128.unbounded_shl(least);
    Bits {
        zeros: first.wrapping_sub(1),
        ones: if least == most { first } else { 0 },
    }
}
