// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: UnsignedRangeU16
// certificate: sound
// key: b635bee82483a4974f12e62ab2042354
// checksum: 1439dbb8f5297f3b16af575cbee62fda

fn top() -> UnsignedRangeU16 {
    UnsignedRangeU16 {
        lo: 0,
        hi: u16::MAX,
    }
}

fn bottom() -> UnsignedRangeU16 {
    UnsignedRangeU16 {
        lo: u16::MAX,
        hi: 0,
    }
}

fn is_bottom(a: &UnsignedRangeU16) -> bool {
    a.hi < a.lo
}

fn constant(x: &u16) -> UnsignedRangeU16 {
    UnsignedRangeU16 { lo: *x, hi: *x }
}

fn join(a: &UnsignedRangeU16, b: &UnsignedRangeU16) -> UnsignedRangeU16 {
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
    UnsignedRangeU16 {
        lo: min(a.lo, b.lo),
        hi: max(b.hi, a.hi),
    }
}

fn meet(a: &UnsignedRangeU16, b: &UnsignedRangeU16) -> UnsignedRangeU16 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let unsignedrangeu16 = UnsignedRangeU16 {
        lo: max(a.lo, b.lo),
        hi: min(b.hi, a.hi),
    };
    if is_bottom(&unsignedrangeu16) {
        return least;
    }
    unsignedrangeu16
}

fn leq(a: &UnsignedRangeU16, b: &UnsignedRangeU16) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.lo <= a.lo && a.hi <= b.hi))
}

fn widen(a: &UnsignedRangeU16, b: &UnsignedRangeU16) -> UnsignedRangeU16 {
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
    UnsignedRangeU16 {
        lo: if lo_moved { 0 } else { joined.lo },
        hi: if hi_moved { u16::MAX } else { joined.hi },
    }
}
