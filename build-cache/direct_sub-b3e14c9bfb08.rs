// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_sub
// certificate: sound
// key: b3e14c9bfb08e082f2ff265a7eae6db2
// checksum: 812159395dcffb60f40a4b54805b89ea

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    let difference = x.ones.wrapping_sub(y_may_be_set);
    let x_known = x.zeros | x.ones;
    let y_known = y.zeros | y.ones;
    let x_may_be_set = !x.zeros;
    let difference_2 = x_may_be_set.wrapping_sub(y.ones);
    Facts {
        zeros: !difference & x_known & y_known & !difference_2,
        ones: difference_2 & y_known & x_known & difference,
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let is_equal = (i128::from(x.lo) - i128::from(y.hi) < 0)
        == (i128::from(x.hi) - i128::from(y.lo) < 0);
    if is_equal {
        Facts {
            zeros: 0,
            ones: 0,
            lo: x.lo.wrapping_sub(y.hi),
            hi: x.hi.wrapping_sub(y.lo),
        }
    } else {
        Facts {
            zeros: 0,
            ones: 0,
            lo: 0,
            hi: u64::MAX,
        }
    }
}

fn direct_sub(x: &Bits64, y: &Bits64) -> Bits64 {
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
