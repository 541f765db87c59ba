// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_uadd_sat
// certificate: sound
// key: 28fff6170a3f477399deb262fabcb8fc
// checksum: 1a9ec24c7b404dc6ba9e47d2f9eb6e2b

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
    let zeros_sum = x_may_be_set.saturating_add(y_may_be_set);
    let x_known = x.zeros | x.ones;
    let y_known = y.zeros | y.ones;
    let ones_sum = x.ones.saturating_add(y.ones);
    let bits = ones_sum ^ zeros_sum;
    let choice = if bits == 0 { 0 } else { u8::MAX.wrapping_shr(bits.leading_zeros()) };
    let x_unknown = !x_known;
    let y_unknown = !y_known;
    let bits_2 = ones_sum & !(x_unknown | y_unknown)
        & x_may_be_set.wrapping_add(y_may_be_set);
    Facts {
        zeros: !zeros_sum & x_known & y_known & !ones_sum,
        ones: (!choice & ones_sum) | bits_2,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    Facts {
        zeros: 0,
        ones: 0,
        lo: x.lo.saturating_add(y.lo),
        hi: x.hi.saturating_add(y.hi),
    }
}

fn direct_uadd_sat(x: &Bits8, y: &Bits8) -> Bits8 {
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
