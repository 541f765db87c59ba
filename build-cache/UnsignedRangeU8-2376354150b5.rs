// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: UnsignedRangeU8
// certificate: sound
// key: 2376354150b5210013486135a53bb018
// checksum: 23763ab2cb44d6e52cb79daf69e412c6

fn top() -> UnsignedRangeU8 {
    UnsignedRangeU8 {
        lo: 0,
        hi: u8::MAX,
    }
}

fn bottom() -> UnsignedRangeU8 {
    UnsignedRangeU8 {
        lo: u8::MAX,
        hi: 0,
    }
}

fn is_bottom(a: &UnsignedRangeU8) -> bool {
    a.hi < a.lo
}

fn constant(x: &u8) -> UnsignedRangeU8 {
    UnsignedRangeU8 { lo: *x, hi: *x }
}

fn join(a: &UnsignedRangeU8, b: &UnsignedRangeU8) -> UnsignedRangeU8 {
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
    UnsignedRangeU8 {
        lo: min(a.lo, b.lo),
        hi: max(b.hi, a.hi),
    }
}

fn meet(a: &UnsignedRangeU8, b: &UnsignedRangeU8) -> UnsignedRangeU8 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let unsignedrangeu8 = UnsignedRangeU8 {
        lo: max(a.lo, b.lo),
        hi: min(b.hi, a.hi),
    };
    if is_bottom(&unsignedrangeu8) {
        return least;
    }
    unsignedrangeu8
}

fn leq(a: &UnsignedRangeU8, b: &UnsignedRangeU8) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.lo <= a.lo && a.hi <= b.hi))
}

fn widen(a: &UnsignedRangeU8, b: &UnsignedRangeU8) -> UnsignedRangeU8 {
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
    UnsignedRangeU8 {
        lo: if lo_moved { 0 } else { joined.lo },
        hi: if hi_moved { u8::MAX } else { joined.hi },
    }
}
