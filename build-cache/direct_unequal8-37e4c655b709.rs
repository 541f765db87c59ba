// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_unequal8
// certificate: sound
// key: 37e4c655b7092e479a9e54656d4122c0
// checksum: 7e2db8d882d8283210ca10e1246a931f

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    if x_unknown | y_unknown == 0 && x.ones == y.ones {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let x_may_be_set = !x.zeros;
    let y_may_be_set = !y.zeros;
    let zeros = if x_may_be_set == y.ones && y.ones == y_may_be_set {
        let difference = x_unknown.wrapping_sub(1);
        let choice = if difference == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(difference.leading_zeros())
        };
        (x_unknown | x_unknown.wrapping_neg()).wrapping_neg() & !choice
    } else {
        0
    };
    Facts {
        zeros: x.zeros | zeros,
        ones: x.ones,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let lo = if x.lo == y.hi { y.lo.wrapping_add(1) } else { 0 };
    let hi = if x.hi == y.lo { y.hi.wrapping_sub(1) } else { u8::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(x.lo, lo),
        hi: min(x.hi, hi),
    }
}

fn direct_unequal8(x: &Bits8, y: &Bits8) -> Bits8 {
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
