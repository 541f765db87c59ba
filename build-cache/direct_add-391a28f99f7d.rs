// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_add
// certificate: sound
// key: 391a28f99f7d76a655361819025214cf
// checksum: 8acb5bd976c1addf8472136fb734a2b8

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
    let ones_sum = x.ones.wrapping_add(y.ones);
    let x_may_be_set = !x.zeros;
    let y_may_be_set = !y.zeros;
    let zeros_sum = x_may_be_set.wrapping_add(y_may_be_set);
    Facts {
        zeros: !(x_unknown | y_unknown) & !ones_sum & !zeros_sum,
        ones: zeros_sum & ones_sum & x_known & y_known,
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let is_equal = (i128::from(x.lo) + i128::from(y.lo) > i128::from(u64::MAX))
        == (i128::from(x.hi) + i128::from(y.hi) > i128::from(u64::MAX));
    if is_equal {
        Facts {
            zeros: 0,
            ones: 0,
            lo: x.lo.wrapping_add(y.lo),
            hi: x.hi.wrapping_add(y.hi),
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

fn direct_add(x: &Bits64, y: &Bits64) -> Bits64 {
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
