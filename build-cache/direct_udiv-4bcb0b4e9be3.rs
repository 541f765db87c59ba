// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_udiv
// certificate: sound
// key: 4bcb0b4e9be34cbc46751ee6812f7f90
// checksum: 2aca877e5edf538b5f7012c5be3745f0

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    if y_may_be_set == 0 {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let x_may_be_set = !x.zeros;
    let quotient = x_may_be_set / max(y.ones, 1);
    let quotient_2 = x.ones / max(y_may_be_set, 1);
    let bits = quotient_2 ^ quotient;
    let choice = if bits == 0 { 0 } else { u8::MAX.wrapping_shr(bits.leading_zeros()) };
    let bits_2 = !choice;
    Facts {
        zeros: !quotient & bits_2,
        ones: quotient_2 & bits_2,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    if y.hi == 0 {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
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

fn direct_udiv(x: &Bits8, y: &Bits8) -> Bits8 {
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
