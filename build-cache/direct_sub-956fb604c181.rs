// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_sub
// certificate: sound
// key: 956fb604c181d7aaf855e22de5569bfd
// checksum: 14e1c5912765bd698847575fe93e133c

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    let difference = x.ones.wrapping_sub(y_may_be_set);
    let x_may_be_set = !x.zeros;
    let difference_2 = x_may_be_set.wrapping_sub(y.ones);
    let y_known = y.zeros | y.ones;
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let y_unknown = !y_known;
    Facts {
        zeros: !difference & !difference_2 & y_known & x_known,
        ones: !(x_unknown | y_unknown) & difference & difference_2,
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let is_equal = (i64::from(x.lo) - i64::from(y.hi) < 0)
        == (i64::from(x.hi) - i64::from(y.lo) < 0);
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
            hi: u8::MAX,
        }
    }
}

fn direct_sub(x: &Bits8, y: &Bits8) -> Bits8 {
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
