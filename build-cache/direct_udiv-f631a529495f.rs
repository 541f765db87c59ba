// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_udiv
// certificate: sound
// key: f631a529495f37fa369d97132be73089
// checksum: 5be1cf5888620c155a8f3211700dc905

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
    let x_may_be_set = !x.zeros;
    let quotient = x_may_be_set / max(y.ones, 1);
    let quotient_2 = x.ones / max(y_may_be_set, 1);
    let bits = quotient_2 ^ quotient;
    let choice = if bits == 0 { 0 } else { u64::MAX.wrapping_shr(bits.leading_zeros()) };
    let bits_2 = !choice;
    Facts {
        zeros: !quotient & bits_2,
        ones: quotient_2 & bits_2,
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
    Facts {
        zeros: 0,
        ones: 0,
        lo: x.lo / max(y.hi, 1),
        hi: x.hi / max(y.lo, 1),
    }
}

fn direct_udiv(x: &Bits64, y: &Bits64) -> Bits64 {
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
