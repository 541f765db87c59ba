// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_at_most8
// certificate: sound
// key: 6d83017cf230db1c166f8078f07531b9
// checksum: 0a6de0fda4ad019af2118a4b04ec3606

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    if y_may_be_set < x.ones {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let x_may_be_set = !x.zeros;
    let bits = x.ones ^ y_may_be_set;
    let choice = if bits == 0 { 0 } else { u8::MAX.wrapping_shr(bits.leading_zeros()) };
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let zeros = if y_unknown < x.ones {
        let ones_difference = y.ones.wrapping_sub(1);
        let ones = if ones_difference == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(ones_difference.leading_zeros())
        };
        let x_known = x.zeros | x.ones;
        let x_unknown = !x_known;
        !ones & (x_unknown & y.ones)
    } else {
        0
    };
    Facts {
        zeros: x.zeros | (!min(x_may_be_set, y_may_be_set) & !choice) | zeros,
        ones: x.ones,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    Facts {
        zeros: 0,
        ones: 0,
        lo: x.lo,
        hi: min(x.hi, y.hi),
    }
}

fn direct_at_most8(x: &Bits8, y: &Bits8) -> Bits8 {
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
