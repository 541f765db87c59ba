// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_urem
// certificate: sound
// key: 8094444fe7179368b75675b5827bbe15
// checksum: 37599ba797838f7694092adade5f9214

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    if y_may_be_set == 0 {
        return Facts {
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
            hi: 0,
        };
    }
    let zeros_difference = y_may_be_set.wrapping_sub(1);
    let zeros = if zeros_difference == 0 {
        0
    } else {
        u64::MAX.wrapping_shr(zeros_difference.leading_zeros())
    };
    let x_may_be_set = !x.zeros;
    let zeros_2 = if x_may_be_set <= y.ones {
        let y_known = y.zeros | y.ones;
        let y_unknown = !y_known;
        !(x_may_be_set | y_unknown)
    } else {
        0
    };
    let zeros_greatest = max(y_may_be_set, 1);
    let ones_greatest = max(y.ones, 1);
    let zeros_3 = if x.ones / zeros_greatest == x_may_be_set / ones_greatest {
        let bits = (x.ones % zeros_greatest) ^ (x_may_be_set % ones_greatest);
        let choice = if bits == 0 {
            0
        } else {
            u64::MAX.wrapping_shr(bits.leading_zeros())
        };
        !(x_may_be_set % zeros_greatest) & !choice
    } else {
        0
    };
    let bits_2 = x_may_be_set ^ y.ones;
    let choice_2 = if bits_2 == 0 {
        0
    } else {
        u64::MAX.wrapping_shr(bits_2.leading_zeros())
    };
    Facts {
        zeros: !zeros | zeros_2 | zeros_3 | (!(x_may_be_set | y.ones) & !choice_2),
        ones: if x_may_be_set < y.ones { x.ones % ones_greatest } else { 0 },
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    if y.hi == 0 {
        return Facts {
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
            hi: 0,
        };
    }
    let hi_greatest = max(y.hi, 1);
    let lo_greatest = max(y.lo, 1);
    let is_equal = x.lo / hi_greatest == x.hi / lo_greatest;
    let hi = if is_equal { x.hi % lo_greatest } else { u64::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: if is_equal { x.lo % hi_greatest } else { 0 },
        hi: min(min(hi, y.hi.wrapping_sub(1)), x.hi),
    }
}

fn direct_urem(x: &Bits64, y: &Bits64) -> Bits64 {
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
