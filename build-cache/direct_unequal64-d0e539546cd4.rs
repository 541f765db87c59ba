// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_unequal64
// certificate: sound
// key: d0e539546cd4867c90c97735910b0a02
// checksum: 4f9fb3b9ca3e9feb54772dfa435114a8

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    if x_unknown | y_unknown == 0 && x.ones == y.ones {
        return Facts {
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
            hi: 0,
        };
    }
    Facts {
        zeros: x.zeros,
        ones: x.ones,
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let lo = if x.lo == y.hi { y.lo.wrapping_add(1) } else { 0 };
    let hi = if x.hi == y.lo { y.hi.wrapping_sub(1) } else { u64::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(x.lo, lo),
        hi: min(x.hi, hi),
    }
}

fn direct_unequal64(x: &Bits64, y: &Bits64) -> Bits64 {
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
