// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: UnsignedRangeU64
// certificate: sound
// key: 003b21d89f5a74e763357588fb03f115
// checksum: 1f0bdba9944c6d38c5153c66b9cb76a9

fn top() -> UnsignedRangeU64 {
    UnsignedRangeU64 {
        lo: 0,
        hi: u64::MAX,
    }
}

fn bottom() -> UnsignedRangeU64 {
    UnsignedRangeU64 {
        lo: u64::MAX,
        hi: 0,
    }
}

fn is_bottom(a: &UnsignedRangeU64) -> bool {
    a.hi < a.lo
}

fn constant(x: &u64) -> UnsignedRangeU64 {
    UnsignedRangeU64 { lo: *x, hi: *x }
}

fn join(a: &UnsignedRangeU64, b: &UnsignedRangeU64) -> UnsignedRangeU64 {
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
    UnsignedRangeU64 {
        lo: min(a.lo, b.lo),
        hi: max(b.hi, a.hi),
    }
}

fn meet(a: &UnsignedRangeU64, b: &UnsignedRangeU64) -> UnsignedRangeU64 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let unsignedrangeu64 = UnsignedRangeU64 {
        lo: max(a.lo, b.lo),
        hi: min(b.hi, a.hi),
    };
    if is_bottom(&unsignedrangeu64) {
        return least;
    }
    unsignedrangeu64
}

fn leq(a: &UnsignedRangeU64, b: &UnsignedRangeU64) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.lo <= a.lo && a.hi <= b.hi))
}

fn widen(a: &UnsignedRangeU64, b: &UnsignedRangeU64) -> UnsignedRangeU64 {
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
    UnsignedRangeU64 {
        lo: if lo_moved { 0 } else { joined.lo },
        hi: if hi_moved { u64::MAX } else { joined.hi },
    }
}
