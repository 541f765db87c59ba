// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_at_most64
// certificate: sound
// key: 388e7fcf3b12e566983f0502ad9a3f6b
// checksum: 8498d9a2385950b7e85578ef1abfd25d

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    if y_may_be_set < x.ones {
        return Facts {
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
            hi: 0,
        };
    }
    let x_may_be_set = !x.zeros;
    let bits = x.ones ^ y_may_be_set;
    let choice = if bits == 0 { 0 } else { u64::MAX.wrapping_shr(bits.leading_zeros()) };
    Facts {
        zeros: x.zeros | (!min(x_may_be_set, y_may_be_set) & !choice),
        ones: x.ones,
        lo: 0,
        hi: u64::MAX,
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

fn direct_at_most64(x: &Bits64, y: &Bits64) -> Bits64 {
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
