// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_xor
// certificate: sound
// key: bf4a30f61aff8a52aaa9cff17ba95949
// checksum: 969d5d17131607d4dfe593b65f7c7ea4

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    let x_may_be_set = !x.zeros;
    Facts {
        zeros: !(x.ones ^ y_may_be_set) & !(x_may_be_set ^ y.ones),
        ones: (x.ones ^ y.ones) & (x_may_be_set ^ y_may_be_set),
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let hi_bits = x.hi ^ y.hi;
    let bits = x.lo ^ y.lo ^ hi_bits;
    let all_hold = (bits == 0 || u64::MAX.wrapping_shr(bits.leading_zeros()) == 0)
        && x.lo == x.hi;
    let bits_2 = x.hi ^ y.lo;
    let lo = if all_hold { bits_2 } else { 0 };
    let hi = if x.hi & y.hi == 0 { hi_bits } else { u64::MAX };
    let hi_2 = if x.hi <= y.lo {
        let bits_3 = x.lo ^ y.hi;
        if bits_3 == 0 { 0 } else { u64::MAX.wrapping_shr(bits_3.leading_zeros()) }
    } else {
        u64::MAX
    };
    let hi_3 = if y.hi <= x.lo {
        if bits_2 == 0 { 0 } else { u64::MAX.wrapping_shr(bits_2.leading_zeros()) }
    } else {
        u64::MAX
    };
    let hi_4 = if all_hold { bits_2 } else { u64::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(max(x.lo.saturating_sub(y.hi), y.lo.saturating_sub(x.hi)), lo),
        hi: min(min(min(hi, hi_2), hi_3), hi_4),
    }
}

fn direct_xor(x: &Bits64, y: &Bits64) -> Bits64 {
    let facts = Facts {
        zeros: x.bits.zeros,
        ones: x.bits.ones,
        lo: 0,
        hi: u64::MAX,
    };
    let facts_2 = Facts {
        zeros: y.bits.zeros,
        ones: y.bits.ones,
        lo: 0,
        hi: u64::MAX,
    };
    let bits = estimate_0(&facts, &facts_2);
    let facts_3 = Facts {
        zeros: 0,
        ones: 0,
        lo: x.range.lo,
        hi: x.range.hi,
    };
    let facts_4 = Facts {
        zeros: 0,
        ones: 0,
        lo: y.range.lo,
        hi: y.range.hi,
    };
    let range = estimate_1(&facts_3, &facts_4);
    Bits64 {
        bits: if bits.zeros & bits.ones != 0 {
            KnownBitsU64 {
                zeros: u64::MAX,
                ones: u64::MAX,
            }
        } else {
            KnownBitsU64 {
                zeros: bits.zeros,
                ones: bits.ones,
            }
        },
        range: if range.hi < range.lo {
            UnsignedRangeU64 {
                lo: u64::MAX,
                hi: 0,
            }
        } else {
            UnsignedRangeU64 {
                lo: range.lo,
                hi: range.hi,
            }
        },
    }
}
