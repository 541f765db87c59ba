//! The laws of the rules for bounds.

use super::terms::{is_factor, is_number, is_range, is_range_of_factors};
use crate::int::Int;
use crate::rules::range::{self, Range};

pub fn meet(a: Range, b: Range, x: Int) -> bool {
    range::holds(range::meet(a, b), x) == (range::holds(a, x) && range::holds(b, x))
}

pub fn join(a: Range, b: Range, x: Int) -> bool {
    !(range::holds(a, x) || range::holds(b, x)) || range::holds(range::join(a, b), x)
}

pub fn add(a: Range, b: Range, x: Int, y: Int) -> bool {
    !(is_range(a) && is_range(b)) || {
        let sums = range::add(a, b);
        !(range::holds(a, x) && range::holds(b, y)) || range::holds(sums, x + y)
    }
}

pub fn sub(a: Range, b: Range, x: Int, y: Int) -> bool {
    !(is_range(a) && is_range(b)) || {
        let differences = range::sub(a, b);
        !(range::holds(a, x) && range::holds(b, y)) || range::holds(differences, x - y)
    }
}

pub fn mul(a: Range, b: Range, x: Int, y: Int) -> bool {
    !(is_range_of_factors(a) && is_range_of_factors(b) && is_factor(x) && is_factor(y)) || {
        let products = range::mul(a, b);
        !(range::holds(a, x) && range::holds(b, y)) || range::holds(products, x * y)
    }
}

pub fn quotient(a: Range, b: Range, x: Int, y: Int) -> bool {
    !(is_range(a) && is_range(b) && b.lo > 0 && b.hi > 0) || {
        let quotients = range::quotient(a, b);
        !(range::holds(a, x) && range::holds(b, y)) || range::holds(quotients, x.div_euclid(y))
    }
}

pub fn remainder(a: Range, b: Range, x: Int, y: Int) -> bool {
    !(is_range(a) && is_range(b) && b.lo > 0) || {
        let rests = range::remainder(a, b);
        !(range::holds(a, x) && range::holds(b, y)) || range::holds(rests, x.rem_euclid(y))
    }
}

pub fn with_remainder(a: Range, size: Int, rests: Range, x: Int) -> bool {
    !(is_range(a) && is_number(size) && is_range(rests) && size > 0) || {
        let members = range::with_remainder(a, size, rests);
        !(range::holds(a, x) && range::holds(rests, x.rem_euclid(size))) || range::holds(members, x)
    }
}

/// The ends have such remainders themselves. So a piece's modulus is at most the distance between
/// its ends, unless they are equal.
pub fn with_remainder_ends(a: Range, size: Int, rests: Range) -> bool {
    let are_remainders = rests.lo >= 0 && rests.lo <= rests.hi && rests.hi < size;
    !(is_range(a) && is_number(size) && is_range(rests) && are_remainders) || {
        let members = range::with_remainder(a, size, rests);
        let (first, last) = (members.lo.rem_euclid(size), members.hi.rem_euclid(size));
        let (from, to) = (a.lo.rem_euclid(size), a.hi.rem_euclid(size));
        a.lo <= members.lo
            && members.hi <= a.hi
            && first
                == if from > rests.hi {
                    rests.lo
                } else {
                    from.max(rests.lo)
                }
            && last
                == if to < rests.lo {
                    rests.hi
                } else {
                    to.min(rests.hi)
                }
            && range::holds(rests, first)
            && range::holds(rests, last)
    }
}
