// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: KnownBitsU64
// certificate: sound
// key: b35309068fc21b782261d5fd868cc063
// checksum: 0d9974bee27838c23b8875dc45c1c2a6

fn top() -> KnownBitsU64 {
    KnownBitsU64 { zeros: 0, ones: 0 }
}

fn bottom() -> KnownBitsU64 {
    KnownBitsU64 {
        zeros: u64::MAX,
        ones: u64::MAX,
    }
}

fn is_bottom(a: &KnownBitsU64) -> bool {
    a.zeros & a.ones != 0
}

fn constant(x: &u64) -> KnownBitsU64 {
    KnownBitsU64 {
        zeros: !*x,
        ones: *x,
    }
}

fn join(a: &KnownBitsU64, b: &KnownBitsU64) -> KnownBitsU64 {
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
    KnownBitsU64 {
        zeros: a.zeros & b.zeros,
        ones: a.ones & b.ones,
    }
}

fn meet(a: &KnownBitsU64, b: &KnownBitsU64) -> KnownBitsU64 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let knownbitsu64 = KnownBitsU64 {
        zeros: a.zeros | b.zeros,
        ones: a.ones | b.ones,
    };
    if is_bottom(&knownbitsu64) {
        return least;
    }
    knownbitsu64
}

fn leq(a: &KnownBitsU64, b: &KnownBitsU64) -> bool {
    let all_hold = !is_bottom(b)
        && (a.zeros & b.zeros == b.zeros && a.ones & b.ones == b.ones);
    is_bottom(a) || all_hold
}

fn widen(a: &KnownBitsU64, b: &KnownBitsU64) -> KnownBitsU64 {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let bits = !(a.zeros | a.ones);
    let bits_2 = !(joined.zeros | joined.ones);
    let bits_3 = !(bits_2 | bits_2.wrapping_neg());
    let choice = if bits == 0 || bits_3 == !(bits | bits.wrapping_neg()) {
        bits_3
    } else {
        0
    };
    KnownBitsU64 {
        zeros: if joined.zeros == a.zeros {
            joined.zeros
        } else {
            joined.zeros & choice
        },
        ones: if joined.ones == a.ones { joined.ones } else { joined.ones & choice },
    }
}
