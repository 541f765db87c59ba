// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_usub_sat
// certificate: sound
// key: 86b8289c19abd58ea94c7dbb87f20e6e
// checksum: 7ef2fdba84412e748bee97e6607b1503

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    let difference = x_may_be_set.saturating_sub(y.ones);
    let choice = if difference == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(difference.leading_zeros())
    };
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let bits = !(x_unknown | y_unknown);
    let y_may_be_set = !y.zeros;
    Facts {
        zeros: !choice | (bits & !difference & !x.ones.wrapping_sub(y_may_be_set)),
        ones: x.ones.saturating_sub(y_may_be_set) & bits & difference,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    Facts {
        zeros: 0,
        ones: 0,
        lo: x.lo.saturating_sub(y.hi),
        hi: x.hi.saturating_sub(y.lo),
    }
}

fn direct_usub_sat(x: &Bits8, y: &Bits8) -> Bits8 {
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
