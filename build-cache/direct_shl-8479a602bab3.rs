// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_shl
// certificate: sound
// key: 8479a602bab3932f39534f29d47d160c
// checksum: f869db3c529f111142ba3ec7a746b165

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    if y.ones >= 64 {
        return Facts {
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
            hi: 0,
        };
    }
    let x_may_be_set = !x.zeros;
    let ones_as_u32 = y.ones as u32;
    let shifted = x_may_be_set.wrapping_shl(ones_as_u32);
    let y_may_be_set = !y.zeros;
    let zeros_as_u32 = y_may_be_set as u32;
    let zeros_shifted = x_may_be_set.wrapping_shl(zeros_as_u32);
    let zeros = if zeros_shifted.wrapping_shr(zeros_as_u32) == x_may_be_set {
        let ones_shifted = x.ones.wrapping_shl(ones_as_u32);
        let bits = ones_shifted ^ zeros_shifted;
        let choice = if bits == 0 {
            0
        } else {
            u64::MAX.wrapping_shr(bits.leading_zeros())
        };
        !choice & !ones_shifted
    } else {
        0
    };
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let bits_2 = !(y_unknown | y_unknown.wrapping_neg());
    Facts {
        zeros: !(shifted | shifted.wrapping_neg()) | zeros | (!shifted & bits_2),
        ones: x.ones.wrapping_shl(zeros_as_u32) & bits_2,
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    if y.lo >= 64 {
        return Facts {
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
            hi: 0,
        };
    }
    let hi_as_u32 = y.hi as u32;
    let hi_shifted = x.hi.wrapping_shl(hi_as_u32);
    let hi_is_equal = hi_shifted.wrapping_shr(hi_as_u32) == x.hi;
    let hi_is_below = y.hi < 64;
    let lo_as_u32 = y.lo as u32;
    let lo_shifted = x.lo.wrapping_shl(lo_as_u32);
    let lo_is_equal = lo_shifted.wrapping_shr(lo_as_u32) == x.lo;
    let all_hold = (y.lo < 64) == hi_is_below && lo_is_equal == hi_is_equal
        && lo_is_equal;
    let hi = if all_hold { hi_shifted } else { u64::MAX };
    let hi_2 = if !(x.hi | x.hi.wrapping_neg()) == 0 {
        let shifted = x.hi.wrapping_shl(lo_as_u32);
        shifted | shifted.wrapping_neg()
    } else {
        u64::MAX
    };
    Facts {
        zeros: 0,
        ones: 0,
        lo: if hi_is_equal && hi_is_below { lo_shifted } else { 0 },
        hi: min(hi, hi_2),
    }
}

fn direct_shl(x: &Bits64, y: &Bits64) -> Bits64 {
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
