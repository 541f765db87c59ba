// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: SignedRangeU32
// certificate: sound
// key: a9e55aa122088eada25a27d4970ac9a1
// checksum: abc2cc1edafbbe536a10bb470a72e9c3

fn top() -> SignedRangeU32 {
    SignedRangeU32 {
        lo: 2_147_483_648,
        hi: 2_147_483_647,
    }
}

fn bottom() -> SignedRangeU32 {
    SignedRangeU32 {
        lo: 2_147_483_647,
        hi: 2_147_483_648,
    }
}

fn is_bottom(a: &SignedRangeU32) -> bool {
    (a.hi as i32) < a.lo as i32
}

fn constant(x: &u32) -> SignedRangeU32 {
    let hi = *x as i32 as u32;
    SignedRangeU32 { lo: hi, hi }
}

fn join(a: &SignedRangeU32, b: &SignedRangeU32) -> SignedRangeU32 {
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
    SignedRangeU32 {
        lo: min(a.lo as i32, b.lo as i32) as u32,
        hi: max(a.hi as i32, b.hi as i32) as u32,
    }
}

fn meet(a: &SignedRangeU32, b: &SignedRangeU32) -> SignedRangeU32 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let signedrangeu32 = SignedRangeU32 {
        lo: max(a.lo as i32, b.lo as i32) as u32,
        hi: min(a.hi as i32, b.hi as i32) as u32,
    };
    if is_bottom(&signedrangeu32) {
        return least;
    }
    signedrangeu32
}

fn leq(a: &SignedRangeU32, b: &SignedRangeU32) -> bool {
    is_bottom(a)
        || (!is_bottom(b) && (b.lo as i32 <= a.lo as i32 && a.hi as i32 <= b.hi as i32))
}

fn widen(a: &SignedRangeU32, b: &SignedRangeU32) -> SignedRangeU32 {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let lo_as_i32 = joined.lo as i32;
    let lo = if lo_as_i32 == a.lo as i32 { lo_as_i32 } else { i32::MIN };
    let hi_as_i32 = joined.hi as i32;
    let hi = if hi_as_i32 == a.hi as i32 { hi_as_i32 } else { i32::MAX };
    SignedRangeU32 {
        lo: lo as u32,
        hi: hi as u32,
    }
}
