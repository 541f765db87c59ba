//! Rules for bounds.

use crate::int::Int;

/// The integers from `lo` to `hi`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub lo: Int,
    pub hi: Int,
}

pub fn holds(a: Range, x: Int) -> bool {
    a.lo <= x && x <= a.hi
}

pub fn meet(a: Range, b: Range) -> Range {
    Range {
        lo: a.lo.max(b.lo),
        hi: a.hi.min(b.hi),
    }
}

pub fn join(a: Range, b: Range) -> Range {
    Range {
        lo: a.lo.min(b.lo),
        hi: a.hi.max(b.hi),
    }
}

pub fn add(a: Range, b: Range) -> Range {
    Range {
        lo: a.lo + b.lo,
        hi: a.hi + b.hi,
    }
}

pub fn sub(a: Range, b: Range) -> Range {
    Range {
        lo: a.lo - b.hi,
        hi: a.hi - b.lo,
    }
}

pub fn mul(a: Range, b: Range) -> Range {
    let (p, q, r, s) = (a.lo * b.lo, a.lo * b.hi, a.hi * b.lo, a.hi * b.hi);
    Range {
        lo: p.min(q).min(r.min(s)),
        hi: p.max(q).max(r.max(s)),
    }
}

/// `x.div_euclid(y)`, where `b` is positive.
pub fn quotient(a: Range, b: Range) -> Range {
    Range {
        lo: a.lo.div_euclid(if a.lo < 0 { b.lo } else { b.hi }),
        hi: a.hi.div_euclid(if a.hi < 0 { b.hi } else { b.lo }),
    }
}

/// `x.rem_euclid(y)`, where `b` is positive.
pub fn remainder(a: Range, b: Range) -> Range {
    let below = b.hi - 1;
    Range {
        lo: Int::from(0),
        hi: if a.lo < 0 { below } else { below.min(a.hi) },
    }
}

/// The members of `a` whose remainder by a positive `size` is in `rests`, which holds only remainders.
pub fn with_remainder(a: Range, size: Int, rests: Range) -> Range {
    let (first, last) = (a.lo.rem_euclid(size), a.hi.rem_euclid(size));
    let lo = if first > rests.hi {
        a.lo - first + size + rests.lo
    } else {
        a.lo - first + first.max(rests.lo)
    };
    let hi = if last < rests.lo {
        a.hi - last - size + rests.hi
    } else {
        a.hi - last + last.min(rests.hi)
    };
    Range { lo, hi }
}
