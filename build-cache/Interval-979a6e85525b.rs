// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Interval
// certificate: sound
// key: 979a6e85525b94fccab3a15f6429cc54
// checksum: 63c45a1aa1e573c6759425c180a6c8f8

fn top() -> Interval {
    Interval {
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn constant(x: &i64) -> Interval {
    let hi = Wide::from(*x);
    Interval { lo: hi, hi }
}

fn join(a: &Interval, b: &Interval) -> Interval {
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
    Interval {
        lo: min(b.lo, a.lo),
        hi: max(a.hi, b.hi),
    }
}

fn meet(a: &Interval, b: &Interval) -> Interval {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let interval = Interval {
        lo: max(a.lo, b.lo),
        hi: min(b.hi, a.hi),
    };
    if is_bottom(&interval) {
        return least;
    }
    interval
}

fn leq(a: &Interval, b: &Interval) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.lo <= a.lo && a.hi <= b.hi))
}

fn widen(a: &Interval, b: &Interval) -> Interval {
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
    Interval {
        lo: if lo_moved { Wide::NegInf } else { joined.lo },
        hi: if hi_moved { Wide::PosInf } else { joined.hi },
    }
}
