// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: UnsignedRangeU32
// certificate: sound
// key: a45d4e19f1cde29fae1f3466adc0d284
// checksum: e53ade67bbf862229ff9306ce8205855

fn top() -> UnsignedRangeU32 {
    UnsignedRangeU32 {
        lo: 0,
        hi: u32::MAX,
    }
}

fn bottom() -> UnsignedRangeU32 {
    UnsignedRangeU32 {
        lo: u32::MAX,
        hi: 0,
    }
}

fn is_bottom(a: &UnsignedRangeU32) -> bool {
    a.hi < a.lo
}

fn constant(x: &u32) -> UnsignedRangeU32 {
    UnsignedRangeU32 { lo: *x, hi: *x }
}

fn join(a: &UnsignedRangeU32, b: &UnsignedRangeU32) -> UnsignedRangeU32 {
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
    UnsignedRangeU32 {
        lo: min(a.lo, b.lo),
        hi: max(b.hi, a.hi),
    }
}

fn meet(a: &UnsignedRangeU32, b: &UnsignedRangeU32) -> UnsignedRangeU32 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let unsignedrangeu32 = UnsignedRangeU32 {
        lo: max(a.lo, b.lo),
        hi: min(b.hi, a.hi),
    };
    if is_bottom(&unsignedrangeu32) {
        return least;
    }
    unsignedrangeu32
}

fn leq(a: &UnsignedRangeU32, b: &UnsignedRangeU32) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.lo <= a.lo && a.hi <= b.hi))
}

fn widen(a: &UnsignedRangeU32, b: &UnsignedRangeU32) -> UnsignedRangeU32 {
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
    UnsignedRangeU32 {
        lo: if lo_moved { 0 } else { joined.lo },
        hi: if hi_moved { u32::MAX } else { joined.hi },
    }
}
