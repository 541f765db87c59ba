// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: KnownBitsU16
// certificate: sound
// key: 91d73ede1517985ad081d96911cb9e68
// checksum: 6e7180a0e1aca7b31949af8553d0035f

fn top() -> KnownBitsU16 {
    KnownBitsU16 { zeros: 0, ones: 0 }
}

fn bottom() -> KnownBitsU16 {
    KnownBitsU16 {
        zeros: u16::MAX,
        ones: u16::MAX,
    }
}

fn is_bottom(a: &KnownBitsU16) -> bool {
    a.zeros & a.ones != 0
}

fn constant(x: &u16) -> KnownBitsU16 {
    KnownBitsU16 {
        zeros: !*x,
        ones: *x,
    }
}

fn join(a: &KnownBitsU16, b: &KnownBitsU16) -> KnownBitsU16 {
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
    KnownBitsU16 {
        zeros: a.zeros & b.zeros,
        ones: a.ones & b.ones,
    }
}

fn meet(a: &KnownBitsU16, b: &KnownBitsU16) -> KnownBitsU16 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let knownbitsu16 = KnownBitsU16 {
        zeros: a.zeros | b.zeros,
        ones: a.ones | b.ones,
    };
    if is_bottom(&knownbitsu16) {
        return least;
    }
    knownbitsu16
}

fn leq(a: &KnownBitsU16, b: &KnownBitsU16) -> bool {
    let all_hold = !is_bottom(b)
        && (a.zeros & b.zeros == b.zeros && a.ones & b.ones == b.ones);
    is_bottom(a) || all_hold
}

fn widen(a: &KnownBitsU16, b: &KnownBitsU16) -> KnownBitsU16 {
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
    KnownBitsU16 {
        zeros: if joined.zeros == a.zeros {
            joined.zeros
        } else {
            joined.zeros & choice
        },
        ones: if joined.ones == a.ones { joined.ones } else { joined.ones & choice },
    }
}
