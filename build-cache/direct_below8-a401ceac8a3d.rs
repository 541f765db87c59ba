// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_below8
// certificate: sound
// key: a401ceac8a3d3063e58c15a808c37377
// checksum: 8fb4040d61fb90c4dccf21e8cf456916

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    if y_may_be_set <= x.ones {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let zeros_difference = y_may_be_set.wrapping_sub(1);
    let zeros = if zeros_difference == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(zeros_difference.leading_zeros())
    };
    let bits = x.ones ^ y_may_be_set;
    let choice = if bits == 0 { 0 } else { u8::MAX.wrapping_shr(bits.leading_zeros()) };
    let x_may_be_set = !x.zeros;
    let zeros_2 = if y_may_be_set <= x_may_be_set {
        let x_known = x.zeros | x.ones;
        let x_unknown = !x_known;
        let difference = x_unknown.wrapping_sub(1);
        let choice_2 = if difference == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(difference.leading_zeros())
        };
        (x_unknown | x_unknown.wrapping_neg()).wrapping_neg() & !choice_2
    } else {
        0
    };
    Facts {
        zeros: x.zeros | !zeros | (y_may_be_set.wrapping_neg() & !choice) | zeros_2,
        ones: x.ones,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    if y.hi <= x.lo {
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
        lo: x.lo,
        hi: min(x.hi, y.hi.wrapping_sub(1)),
    }
}

fn direct_below8(x: &Bits8, y: &Bits8) -> Bits8 {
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
