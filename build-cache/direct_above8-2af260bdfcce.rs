// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_above8
// certificate: sound
// key: 2af260bdfcced6955297d81afbce0b71
// checksum: 7501666fef7114dcb44cd796bc807ee5

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    if x_may_be_set <= y.ones {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let bits = x_may_be_set ^ y.ones;
    let choice = if bits == 0 { 0 } else { u8::MAX.wrapping_shr(bits.leading_zeros()) };
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let negated = (x_unknown | x_unknown.wrapping_neg()).wrapping_neg();
    let zeros_difference = x_may_be_set.wrapping_sub(1);
    let zeros = if zeros_difference == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(zeros_difference.leading_zeros())
    };
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let y_may_be_set = !y.zeros;
    let ones = if y_unknown.wrapping_sub(1) == 0 && x_may_be_set <= y_may_be_set {
        negated
    } else {
        0
    };
    Facts {
        zeros: x.zeros,
        ones: x.ones | (y.ones & !choice) | (negated & !zeros) | ones,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    if x.hi <= y.lo {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(x.lo, y.lo.wrapping_add(1)),
        hi: x.hi,
    }
}

fn direct_above8(x: &Bits8, y: &Bits8) -> Bits8 {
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
