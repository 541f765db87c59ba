// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_lshr
// certificate: sound
// key: 5f368b988e41a17e00057c70ec2ec807
// checksum: 5de53e61230ec6f2bc95b99ff7729c11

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
    let shifted = x_may_be_set.wrapping_shr(ones_as_u32);
    let choice = if shifted == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(shifted.leading_zeros())
    };
    let y_may_be_set = !y.zeros;
    let is_equal = y.ones == y_may_be_set;
    let zeros = if is_equal { !shifted } else { 0 };
    let ones_shifted = x.ones.wrapping_shr(ones_as_u32);
    let ones = if is_equal { ones_shifted } else { 0 };
    let bits = x.ones.wrapping_shr(u32::from(y_may_be_set)) ^ shifted;
    let choice_2 = if bits == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(bits.leading_zeros())
    };
    Facts {
        zeros: !choice | zeros,
        ones: ones | (ones_shifted & !choice_2),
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
    let lo = if y.hi < 8 { x.lo.wrapping_shr(u32::from(y.hi)) } else { 0 };
    let lo_2 = if x.lo == 0 { 0 } else { u8::MAX.wrapping_shr(x.lo.leading_zeros()) };
    let choice: u8 = if !lo_2 == 0 { 1 } else { 0 };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(lo, choice),
        hi: x.hi.wrapping_shr(u32::from(y.lo)),
    }
}

fn direct_lshr(x: &Bits8, y: &Bits8) -> Bits8 {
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
