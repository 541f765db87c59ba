// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: SignedRangeU64
// certificate: sound
// key: e518fba39332105243fbaa4a66f400a2
// checksum: 8118ab77ac4e5938c7c7d38dd8d559bc

fn top() -> SignedRangeU64 {
    SignedRangeU64 {
        lo: 9_223_372_036_854_775_808,
        hi: 9_223_372_036_854_775_807,
    }
}

fn bottom() -> SignedRangeU64 {
    SignedRangeU64 {
        lo: 9_223_372_036_854_775_807,
        hi: 9_223_372_036_854_775_808,
    }
}

fn is_bottom(a: &SignedRangeU64) -> bool {
    (a.hi as i64) < a.lo as i64
}

fn constant(x: &u64) -> SignedRangeU64 {
    let hi = *x as i64 as u64;
    SignedRangeU64 { lo: hi, hi }
}

fn join(a: &SignedRangeU64, b: &SignedRangeU64) -> SignedRangeU64 {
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
    SignedRangeU64 {
        lo: min(a.lo as i64, b.lo as i64) as u64,
        hi: max(a.hi as i64, b.hi as i64) as u64,
    }
}

fn meet(a: &SignedRangeU64, b: &SignedRangeU64) -> SignedRangeU64 {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let signedrangeu64 = SignedRangeU64 {
        lo: max(a.lo as i64, b.lo as i64) as u64,
        hi: min(a.hi as i64, b.hi as i64) as u64,
    };
    if is_bottom(&signedrangeu64) {
        return least;
    }
    signedrangeu64
}

fn leq(a: &SignedRangeU64, b: &SignedRangeU64) -> bool {
    is_bottom(a)
        || (!is_bottom(b) && (b.lo as i64 <= a.lo as i64 && a.hi as i64 <= b.hi as i64))
}

fn widen(a: &SignedRangeU64, b: &SignedRangeU64) -> SignedRangeU64 {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let lo_as_i64 = joined.lo as i64;
    let lo = if lo_as_i64 == a.lo as i64 { lo_as_i64 } else { i64::MIN };
    let hi_as_i64 = joined.hi as i64;
    let hi = if hi_as_i64 == a.hi as i64 { hi_as_i64 } else { i64::MAX };
    SignedRangeU64 {
        lo: lo as u64,
        hi: hi as u64,
    }
}
