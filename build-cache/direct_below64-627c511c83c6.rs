// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_below64
// certificate: sound
// key: 627c511c83c6f99ed17589f0c7dfa43b
// checksum: 106b6b50de295cd7340132677a3fdaa2

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    if y_may_be_set <= x.ones {
        return Facts {
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
            hi: 0,
        };
    }
    let zeros_difference = y_may_be_set.wrapping_sub(1);
    let bits = x.ones ^ y_may_be_set;
    let choice = if bits == 0 { 0 } else { u64::MAX.wrapping_shr(bits.leading_zeros()) };
    let zeros = if zeros_difference == 0 {
        0
    } else {
        u64::MAX.wrapping_shr(zeros_difference.leading_zeros())
    };
    let x_may_be_set = !x.zeros;
    let zeros_2 = if y_may_be_set <= x_may_be_set {
        let x_known = x.zeros | x.ones;
        let x_unknown = !x_known;
        let difference = x_unknown.wrapping_sub(1);
        let choice_2 = if difference == 0 {
            0
        } else {
            u64::MAX.wrapping_shr(difference.leading_zeros())
        };
        (x_unknown | x_unknown.wrapping_neg()).wrapping_neg() & !choice_2
    } else {
        0
    };
    Facts {
        zeros: x.zeros | (!zeros_difference & !choice) | !zeros | zeros_2,
        ones: x.ones,
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    if y.hi <= x.lo {
        return Facts {
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
            hi: 0,
        };
    }
    Facts {
        zeros: 0,
        ones: 0,
        lo: x.lo,
        hi: min(x.hi, y.hi.wrapping_sub(1)),
    }
}

fn direct_below64(x: &Bits64, y: &Bits64) -> Bits64 {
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
