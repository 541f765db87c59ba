// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_usub_sat
// certificate: sound
// key: e68cb61292409a7611e4493837c303d7
// checksum: a758c67153dded88d0f99a6fa5e96ee3

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    let difference = x_may_be_set.saturating_sub(y.ones);
    let choice = if difference == 0 {
        0
    } else {
        u64::MAX.wrapping_shr(difference.leading_zeros())
    };
    let y_may_be_set = !y.zeros;
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    Facts {
        zeros: !choice
            | (!difference & !x.ones.wrapping_sub(y_may_be_set)
                & !(x_unknown | y_unknown)),
        ones: x.ones.saturating_sub(y_may_be_set) & y_known & x_known & difference,
        lo: 0,
        hi: u64::MAX,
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

fn direct_usub_sat(x: &Bits64, y: &Bits64) -> Bits64 {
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
