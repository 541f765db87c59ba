// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_or
// certificate: sound
// key: d8e408f56b307f9f690f958cca0a2523
// checksum: 67da264cb0af2cbefb277c115ee7a798

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    let y_may_be_set = !y.zeros;
    Facts {
        zeros: !(x_may_be_set | y_may_be_set),
        ones: x.ones | y.ones,
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let is_equal = x.lo == x.hi;
    let is_equal_2 = y.lo == y.hi;
    let lo = if is_equal && is_equal_2 { x.lo | y.lo } else { 0 };
    let hi_bits = x.hi | y.hi;
    let hi = if hi_bits == 0 {
        0
    } else {
        u64::MAX.wrapping_shr(hi_bits.leading_zeros())
    };
    let hi_2 = if x.hi & y.hi == 0 { hi_bits } else { u64::MAX };
    let hi_3 = if is_equal_2 && is_equal { x.hi | y.lo } else { u64::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(max(x.lo, y.lo), lo),
        hi: min(min(hi, hi_2), hi_3),
    }
}

fn direct_or(x: &Bits64, y: &Bits64) -> Bits64 {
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
