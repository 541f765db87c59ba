// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_shl
// certificate: sound
// key: 0b9f644bcb38f2eab8e06f5bae672083
// checksum: ac7583f51106d0a8f122a065cf200e1d

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    if y.ones >= 8 {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let x_may_be_set = !x.zeros;
    let ones_as_u32 = u32::from(y.ones);
    let shifted = x_may_be_set.wrapping_shl(ones_as_u32);
    let bits = !shifted;
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let bits_2 = y_unknown | y_unknown.wrapping_neg();
    let bits_3 = !bits_2;
    let y_may_be_set = !y.zeros;
    let zeros_as_u32 = u32::from(y_may_be_set);
    let zeros_shifted = x_may_be_set.wrapping_shl(zeros_as_u32);
    let zeros_2 = if zeros_shifted.wrapping_shr(zeros_as_u32) == x_may_be_set {
        let zeros = if zeros_shifted == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(zeros_shifted.leading_zeros())
        };
        !zeros
    } else {
        0
    };
    let sum = bits_2.wrapping_add(1);
    let zeros_3 = if x_may_be_set == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(x_may_be_set.leading_zeros())
    };
    let bits_4 = bits & sum & !zeros_shifted & !zeros_shifted.wrapping_sub(1) & zeros_3;
    let shifted_2 = x.ones.wrapping_shl(zeros_as_u32);
    let ones = if shifted_2.wrapping_shr(zeros_as_u32) == x.ones {
        shifted_2 & x.ones.wrapping_shl(ones_as_u32) & sum
    } else {
        0
    };
    Facts {
        zeros: !(shifted | shifted.wrapping_neg()) | (bits & bits_3) | zeros_2 | bits_4,
        ones: (shifted_2 & bits_3) | ones,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    if y.lo >= 8 {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let lo_as_u32 = u32::from(y.lo);
    let lo_shifted = x.lo.wrapping_shl(lo_as_u32);
    let lo_is_equal = lo_shifted.wrapping_shr(lo_as_u32) == x.lo;
    let hi_as_u32 = u32::from(y.hi);
    let hi_shifted = x.hi.wrapping_shl(hi_as_u32);
    let all_hold = (y.lo < 8) == (y.hi < 8)
        && lo_is_equal == (hi_shifted.wrapping_shr(hi_as_u32) == x.hi);
    let all_hold_2 = all_hold && lo_is_equal;
    let hi = if all_hold_2 { hi_shifted } else { u8::MAX };
    let hi_2 = if !(x.lo | x.lo.wrapping_neg()) == 0 {
        lo_shifted | lo_shifted.wrapping_neg()
    } else {
        u8::MAX
    };
    let shifted = x.hi.wrapping_shl(lo_as_u32);
    let bits = shifted | shifted.wrapping_neg();
    let hi_3 = if x.lo == x.hi { bits } else { u8::MAX };
    let hi_4 = if !(x.hi | x.hi.wrapping_neg()) == 0 { bits } else { u8::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: if all_hold_2 { lo_shifted } else { 0 },
        hi: min(min(min(hi, hi_2), hi_3), hi_4),
    }
}

fn direct_shl(x: &Bits8, y: &Bits8) -> Bits8 {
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
