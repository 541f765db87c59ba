// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_or
// certificate: sound
// key: f96e14e2f52454d01abcc724ea47e139
// checksum: ce2ef785f041f077cea141b5e7d6a212

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    let y_may_be_set = !y.zeros;
    Facts {
        zeros: !(x_may_be_set | y_may_be_set),
        ones: x.ones | y.ones,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let is_equal = y.lo == y.hi;
    let is_equal_2 = x.lo == x.hi;
    let lo = if is_equal && is_equal_2 { x.lo | y.lo } else { 0 };
    let hi_bits = x.hi | y.hi;
    let hi = if hi_bits == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(hi_bits.leading_zeros())
    };
    let hi_2 = if x.hi & y.hi == 0 { hi_bits } else { u8::MAX };
    let hi_3 = if is_equal_2 && is_equal { hi_bits } else { u8::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(max(x.lo, y.lo), lo),
        hi: min(min(hi, hi_2), hi_3),
    }
}

fn direct_or(x: &Bits8, y: &Bits8) -> Bits8 {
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
