// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: KnownBitsU32
// certificate: sound
// key: 1dc2baf5ffefc88984dc8659fe789fe3
// checksum: 9da3e55d98423863b15141b14f8f336e

fn top() -> KnownBitsU32 {
    KnownBitsU32 { zeros: 0, ones: 0 }
}

fn bottom() -> KnownBitsU32 {
    KnownBitsU32 {
        zeros: u32::MAX,
        ones: u32::MAX,
    }
}

fn is_bottom(a: &KnownBitsU32) -> bool {
    a.zeros & a.ones != 0
}

fn constant(x: &u32) -> KnownBitsU32 {
    KnownBitsU32 {
        zeros: !*x,
        ones: *x,
    }
}

fn join(a: &KnownBitsU32, b: &KnownBitsU32) -> KnownBitsU32 {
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
    KnownBitsU32 {
        zeros: a.zeros & b.zeros,
        ones: a.ones & b.ones,
    }
}

fn meet(a: &KnownBitsU32, b: &KnownBitsU32) -> KnownBitsU32 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let knownbitsu32 = KnownBitsU32 {
        zeros: a.zeros | b.zeros,
        ones: a.ones | b.ones,
    };
    if is_bottom(&knownbitsu32) {
        return least;
    }
    knownbitsu32
}

fn leq(a: &KnownBitsU32, b: &KnownBitsU32) -> bool {
    let all_hold = !is_bottom(b)
        && (a.zeros & b.zeros == b.zeros && a.ones & b.ones == b.ones);
    is_bottom(a) || all_hold
}

fn widen(a: &KnownBitsU32, b: &KnownBitsU32) -> KnownBitsU32 {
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
    KnownBitsU32 {
        zeros: if joined.zeros == a.zeros {
            joined.zeros
        } else {
            joined.zeros & choice
        },
        ones: if joined.ones == a.ones { joined.ones } else { joined.ones & choice },
    }
}
