// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_urem
// certificate: sound
// key: f2b329658bd048cc7604ddb3eb3734e6
// checksum: 6cf615ec57ac17dc42011627d34c0491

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
    let zeros_difference = y_may_be_set.wrapping_sub(1);
    let zeros = if zeros_difference == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(zeros_difference.leading_zeros())
    };
    let x_may_be_set = !x.zeros;
    let zeros_2 = if x_may_be_set == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(x_may_be_set.leading_zeros())
    };
    let zeros_3 = if x_may_be_set <= y.ones { x.zeros } else { 0 };
    let zeros_greatest = max(y_may_be_set, 1);
    let ones_greatest = max(y.ones, 1);
    let is_equal = x.ones / zeros_greatest == x_may_be_set / ones_greatest;
    let remainder = x.ones % zeros_greatest;
    let zeros_4 = if is_equal {
        let x_known = x.zeros | x.ones;
        let x_unknown = !x_known;
        let y_known = y.zeros | y.ones;
        let y_unknown = !y_known;
        let bits = !(x_unknown | x_unknown.wrapping_neg())
            & !(y_unknown | y_unknown.wrapping_neg());
        bits & !remainder
    } else {
        0
    };
    let zeros_bits = !(y_may_be_set | y_may_be_set.wrapping_neg());
    let ones = if x_may_be_set < y.ones { x.ones % ones_greatest } else { 0 };
    let ones_2 = if is_equal {
        let bits_2 = remainder ^ (x_may_be_set % ones_greatest);
        let choice = if bits_2 == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(bits_2.leading_zeros())
        };
        remainder & !choice
    } else {
        0
    };
    Facts {
        zeros: !zeros | !zeros_2 | zeros_3 | zeros_4 | (x.zeros & zeros_bits),
        ones: ones | ones_2 | (zeros_bits & x.ones),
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
    let hi_greatest = max(y.hi, 1);
    let lo_greatest = max(y.lo, 1);
    let is_equal = x.lo / hi_greatest == x.hi / lo_greatest;
    let hi = if is_equal { x.hi % lo_greatest } else { u8::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: if is_equal { x.lo % hi_greatest } else { 0 },
        hi: min(min(min(x.hi, y.hi), y.hi.wrapping_sub(1)), hi),
    }
}

fn direct_urem(x: &Bits8, y: &Bits8) -> Bits8 {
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
