// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_lshr
// certificate: sound
// key: 1bec5a980f117b1059859ade36fb5837
// checksum: 09a6bda0762eed1c3484c3614a67465f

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
    let shifted = x_may_be_set.wrapping_shr(ones_as_u32);
    let choice = if shifted == 0 {
        0
    } else {
        u64::MAX.wrapping_shr(shifted.leading_zeros())
    };
    let y_may_be_set = !y.zeros;
    let is_equal = y.ones == y_may_be_set;
    let zeros = if is_equal { !shifted } else { 0 };
    let shifted_2 = x.ones.wrapping_shr(y_may_be_set as u32);
    let ones = if is_equal { shifted_2 } else { 0 };
    let zeros_2 = if x.zeros == 0 {
        0
    } else {
        u64::MAX.wrapping_shr(x.zeros.leading_zeros())
    };
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let shifted_3 = x_unknown.wrapping_shr(ones_as_u32);
    let choice_2 = if shifted_3 == 0 {
        0
    } else {
        u64::MAX.wrapping_shr(shifted_3.leading_zeros())
    };
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let ones_2 = if y_unknown.wrapping_sub(1) == 0 {
        x.ones.wrapping_shr(ones_as_u32) & shifted_2
    } else {
        0
    };
    Facts {
        zeros: !choice | zeros,
        ones: ones | (shifted_2 & !zeros_2 & !choice_2) | ones_2,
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
    let lo = if y.hi < 64 { x.lo.wrapping_shr(y.hi as u32) } else { 0 };
    let lo_2 = if x.lo == 0 { 0 } else { u64::MAX.wrapping_shr(x.lo.leading_zeros()) };
    let choice: u64 = if !lo_2 == 0 { 1 } else { 0 };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(lo, choice),
        hi: x.hi.wrapping_shr(y.lo as u32),
    }
}

fn direct_lshr(x: &Bits64, y: &Bits64) -> Bits64 {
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
