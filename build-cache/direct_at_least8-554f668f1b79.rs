// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_at_least8
// certificate: sound
// key: 554f668f1b79dad8f2941055d4673f57
// checksum: 06b09eb85080d1302fe3265488b0775e

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    if x_may_be_set < y.ones {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let bits = x_may_be_set ^ y.ones;
    let choice = if bits == 0 { 0 } else { u8::MAX.wrapping_shr(bits.leading_zeros()) };
    let bits_2 = x.ones.wrapping_sub(y.ones)
        & (x_may_be_set | x_may_be_set.wrapping_neg()).wrapping_neg();
    let zeros_difference = x_may_be_set.wrapping_sub(1);
    let zeros = if zeros_difference == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(zeros_difference.leading_zeros())
    };
    Facts {
        zeros: x.zeros,
        ones: x.ones | (max(x.ones, y.ones) & !choice) | (bits_2 & !zeros),
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(x.lo, y.lo),
        hi: x.hi,
    }
}

fn direct_at_least8(x: &Bits8, y: &Bits8) -> Bits8 {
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
