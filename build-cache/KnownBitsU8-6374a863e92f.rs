// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: KnownBitsU8
// certificate: sound
// key: 6374a863e92fe2a533ded63237dd6d6d
// checksum: 9b29e69eb9110b60468062f37e70843c

fn top() -> KnownBitsU8 {
    KnownBitsU8 { zeros: 0, ones: 0 }
}

fn bottom() -> KnownBitsU8 {
    KnownBitsU8 {
        zeros: u8::MAX,
        ones: u8::MAX,
    }
}

fn is_bottom(a: &KnownBitsU8) -> bool {
    a.zeros & a.ones != 0
}

fn constant(x: &u8) -> KnownBitsU8 {
    KnownBitsU8 {
        zeros: !*x,
        ones: *x,
    }
}

fn join(a: &KnownBitsU8, b: &KnownBitsU8) -> KnownBitsU8 {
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
    KnownBitsU8 {
        zeros: a.zeros & b.zeros,
        ones: a.ones & b.ones,
    }
}

fn meet(a: &KnownBitsU8, b: &KnownBitsU8) -> KnownBitsU8 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let knownbitsu8 = KnownBitsU8 {
        zeros: a.zeros | b.zeros,
        ones: a.ones | b.ones,
    };
    if is_bottom(&knownbitsu8) {
        return least;
    }
    knownbitsu8
}

fn leq(a: &KnownBitsU8, b: &KnownBitsU8) -> bool {
    let all_hold = !is_bottom(b)
        && (a.zeros & b.zeros == b.zeros && a.ones & b.ones == b.ones);
    is_bottom(a) || all_hold
}

fn widen(a: &KnownBitsU8, b: &KnownBitsU8) -> KnownBitsU8 {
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
    KnownBitsU8 {
        zeros: if joined.zeros == a.zeros {
            joined.zeros
        } else {
            joined.zeros & choice
        },
        ones: if joined.ones == a.ones { joined.ones } else { joined.ones & choice },
    }
}
