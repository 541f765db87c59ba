// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_xor
// certificate: sound
// key: 3d0d85ce10c1bc6ac86c9e6a9610daee
// checksum: c3372dbac3cbb95fd7aaf0e21e12d268

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    let y_may_be_set = !y.zeros;
    Facts {
        zeros: !(x_may_be_set ^ y.ones) & !(x.ones ^ y_may_be_set),
        ones: (x.ones ^ y.ones) & (x_may_be_set ^ y_may_be_set),
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let lo_bits = x.lo ^ y.lo;
    let hi_bits = x.hi ^ y.hi;
    let bits = lo_bits ^ hi_bits;
    let all_hold = (bits == 0 || u8::MAX.wrapping_shr(bits.leading_zeros()) == 0)
        && x.lo == x.hi;
    let lo = if all_hold { lo_bits } else { 0 };
    let lo_2 = if x.hi < y.lo { (y.lo | y.lo.wrapping_neg()).wrapping_neg() } else { 0 };
    let hi = if x.hi & y.hi == 0 { hi_bits } else { u8::MAX };
    let hi_2 = if y.hi <= x.lo {
        let bits_2 = x.hi ^ y.lo;
        if bits_2 == 0 { 0 } else { u8::MAX.wrapping_shr(bits_2.leading_zeros()) }
    } else {
        u8::MAX
    };
    let hi_3 = if hi_bits <= x.hi {
        if x.hi == 0 { 0 } else { u8::MAX.wrapping_shr(x.hi.leading_zeros()) }
    } else {
        u8::MAX
    };
    let hi_4 = if x.hi < hi_bits {
        if hi_bits == 0 { 0 } else { u8::MAX.wrapping_shr(hi_bits.leading_zeros()) }
    } else {
        u8::MAX
    };
    let hi_5 = if all_hold { x.lo ^ y.hi } else { u8::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(
            max(max(x.lo.saturating_sub(y.hi), y.lo.saturating_sub(x.hi)), lo),
            lo_2,
        ),
        hi: min(min(min(min(hi, hi_2), hi_3), hi_4), hi_5),
    }
}

fn direct_xor(x: &Bits8, y: &Bits8) -> Bits8 {
    let facts = Facts {
        zeros: x.bits.zeros,
        ones: x.bits.ones,
        lo: 0,
        hi: u8::MAX,
    };
    let facts_2 = Facts {
        zeros: y.bits.zeros,
        ones: y.bits.ones,
        lo: 0,
        hi: u8::MAX,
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
    Bits8 {
        bits: if bits.zeros & bits.ones != 0 {
            KnownBitsU8 {
                zeros: u8::MAX,
                ones: u8::MAX,
            }
        } else {
            KnownBitsU8 {
                zeros: bits.zeros,
                ones: bits.ones,
            }
        },
        range: if range.hi < range.lo {
            UnsignedRangeU8 {
                lo: u8::MAX,
                hi: 0,
            }
        } else {
            UnsignedRangeU8 {
                lo: range.lo,
                hi: range.hi,
            }
        },
    }
}
