// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Range
// certificate: sound
// key: 0c3fa600de658e4b26223ee6278f336c
// checksum: a79c9d345407292c8d956e2ba37411b9

fn top() -> Range {
    Range {
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}

fn bottom() -> Range {
    Range {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn is_bottom(a: &Range) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn constant(x: &i64) -> Range {
    let hi = Wide::from(*x);
    Range { lo: hi, hi }
}

fn join(a: &Range, b: &Range) -> Range {
    let a_is_bottom = is_bottom(a);
    let b_is_bottom = is_bottom(b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return *b;
    }
    if b_is_bottom {
        return *a;
    }
    Range {
        lo: min(b.lo, a.lo),
        hi: max(a.hi, b.hi),
    }
}

fn meet(a: &Range, b: &Range) -> Range {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let range = Range {
        lo: max(a.lo, b.lo),
        hi: min(b.hi, a.hi),
    };
    if is_bottom(&range) {
        return least;
    }
    range
}

fn leq(a: &Range, b: &Range) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.lo <= a.lo && a.hi <= b.hi))
}

fn widen(a: &Range, b: &Range) -> Range {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let lo_moved = old.lo != joined.lo;
    let hi_moved = old.hi != joined.hi;
    Range {
        lo: if lo_moved { Wide::NegInf } else { joined.lo },
        hi: if hi_moved { Wide::PosInf } else { joined.hi },
    }
}
