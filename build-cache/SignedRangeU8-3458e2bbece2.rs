// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: SignedRangeU8
// certificate: sound
// key: 3458e2bbece26d4f72e34b906f2edda0
// checksum: 6f83ec24d4116ad909e9634208740b4e

fn top() -> SignedRangeU8 {
    SignedRangeU8 { lo: 128, hi: 127 }
}

fn bottom() -> SignedRangeU8 {
    SignedRangeU8 { lo: 127, hi: 128 }
}

fn is_bottom(a: &SignedRangeU8) -> bool {
    (a.hi as i8) < a.lo as i8
}

fn constant(x: &u8) -> SignedRangeU8 {
    let hi = *x as i8 as u8;
    SignedRangeU8 { lo: hi, hi }
}

fn join(a: &SignedRangeU8, b: &SignedRangeU8) -> SignedRangeU8 {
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
    SignedRangeU8 {
        lo: min(a.lo as i8, b.lo as i8) as u8,
        hi: max(a.hi as i8, b.hi as i8) as u8,
    }
}

fn meet(a: &SignedRangeU8, b: &SignedRangeU8) -> SignedRangeU8 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let signedrangeu8 = SignedRangeU8 {
        lo: max(a.lo as i8, b.lo as i8) as u8,
        hi: min(a.hi as i8, b.hi as i8) as u8,
    };
    if is_bottom(&signedrangeu8) {
        return least;
    }
    signedrangeu8
}

fn leq(a: &SignedRangeU8, b: &SignedRangeU8) -> bool {
    is_bottom(a)
        || (!is_bottom(b) && (b.lo as i8 <= a.lo as i8 && a.hi as i8 <= b.hi as i8))
}

fn widen(a: &SignedRangeU8, b: &SignedRangeU8) -> SignedRangeU8 {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let lo_as_i8 = joined.lo as i8;
    let lo = if lo_as_i8 == a.lo as i8 { lo_as_i8 } else { i8::MIN };
    let hi_as_i8 = joined.hi as i8;
    let hi = if hi_as_i8 == a.hi as i8 { hi_as_i8 } else { i8::MAX };
    SignedRangeU8 {
        lo: lo as u8,
        hi: hi as u8,
    }
}
