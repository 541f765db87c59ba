// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: SignedRangeU16
// certificate: sound
// key: 1676f79434ce2411ed2204a180dd07cb
// checksum: 052c6ea06a00e8f3aec8ff96e1a4e369

fn top() -> SignedRangeU16 {
    SignedRangeU16 {
        lo: 32768,
        hi: 32767,
    }
}

fn bottom() -> SignedRangeU16 {
    SignedRangeU16 {
        lo: 32767,
        hi: 32768,
    }
}

fn is_bottom(a: &SignedRangeU16) -> bool {
    (a.hi as i16) < a.lo as i16
}

fn constant(x: &u16) -> SignedRangeU16 {
    let hi = *x as i16 as u16;
    SignedRangeU16 { lo: hi, hi }
}

fn join(a: &SignedRangeU16, b: &SignedRangeU16) -> SignedRangeU16 {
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
    SignedRangeU16 {
        lo: min(a.lo as i16, b.lo as i16) as u16,
        hi: max(a.hi as i16, b.hi as i16) as u16,
    }
}

fn meet(a: &SignedRangeU16, b: &SignedRangeU16) -> SignedRangeU16 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let signedrangeu16 = SignedRangeU16 {
        lo: max(a.lo as i16, b.lo as i16) as u16,
        hi: min(a.hi as i16, b.hi as i16) as u16,
    };
    if is_bottom(&signedrangeu16) {
        return least;
    }
    signedrangeu16
}

fn leq(a: &SignedRangeU16, b: &SignedRangeU16) -> bool {
    is_bottom(a)
        || (!is_bottom(b) && (b.lo as i16 <= a.lo as i16 && a.hi as i16 <= b.hi as i16))
}

fn widen(a: &SignedRangeU16, b: &SignedRangeU16) -> SignedRangeU16 {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let lo_as_i16 = joined.lo as i16;
    let lo = if lo_as_i16 == a.lo as i16 { lo_as_i16 } else { i16::MIN };
    let hi_as_i16 = joined.hi as i16;
    let hi = if hi_as_i16 == a.hi as i16 { hi_as_i16 } else { i16::MAX };
    SignedRangeU16 {
        lo: lo as u16,
        hi: hi as u16,
    }
}
