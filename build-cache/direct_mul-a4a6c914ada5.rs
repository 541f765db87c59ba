// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_mul
// certificate: sound
// key: a4a6c914ada51789ac683b66ff91b9a2
// checksum: d4c908e0dd043188a34b2c65c4a9bd40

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
    let zeros_product = x_may_be_set.wrapping_mul(y_may_be_set);
    let zeros_bits = !(x_may_be_set | y_may_be_set)
        & !x_may_be_set.wrapping_neg().wrapping_add(1);
    let zeros_bits_2 = !zeros_product;
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let bits = zeros_bits_2 & !(y_unknown | y_unknown.wrapping_neg())
        & !(x_unknown | x_unknown.wrapping_neg());
    let zeros = if i64::from(x_may_be_set) * i64::from(y_may_be_set) <= 255 {
        let bits_2 = x.ones.wrapping_mul(y.ones) ^ zeros_product;
        let choice = if bits_2 == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(bits_2.leading_zeros())
        };
        zeros_bits_2 & !choice
    } else {
        0
    };
    let zeros_difference = y_may_be_set.wrapping_sub(1);
    let product = x_may_be_set.wrapping_mul(y_unknown);
    let product_2 = x_unknown.wrapping_mul(y.ones);
    Facts {
        zeros: !(zeros_product | zeros_product.wrapping_neg()) | zeros_bits | bits
            | zeros
            | (zeros_bits_2 & !(zeros_difference | zeros_difference.wrapping_neg())),
        ones: x.ones.wrapping_mul(y_may_be_set) & !(product | product.wrapping_neg())
            & !(product_2 | product_2.wrapping_neg()),
        lo: 0,
        hi: u8::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let hi_is_below = i64::from(x.hi) * i64::from(y.hi) <= 255;
    let lo_product = x.lo.wrapping_mul(y.lo);
    let lo = if hi_is_below { lo_product } else { 0 };
    let bits = x.lo.wrapping_mul(y.hi) ^ x.hi.wrapping_mul(y.lo);
    let is_equal = x.lo == x.hi;
    let all_hold = (bits == 0 || u8::MAX.wrapping_shr(bits.leading_zeros()) == 0)
        && is_equal;
    let is_equal_2 = y.lo == y.hi;
    let lo_2 = if all_hold && is_equal_2 { lo_product } else { 0 };
    let lo_bits = x.lo | x.lo.wrapping_neg();
    let lo_3 = if is_equal && lo_product != 0 && !lo_bits == 0 {
        lo_bits.wrapping_neg()
    } else {
        0
    };
    let hi_product = x.hi.wrapping_mul(y.hi);
    let hi = if hi_is_below { hi_product } else { u8::MAX };
    let bits_2 = lo_product ^ hi_product;
    let all_hold_2 = (bits_2 == 0 || u8::MAX.wrapping_shr(bits_2.leading_zeros()) == 0)
        && is_equal;
    let hi_2 = if all_hold_2 && is_equal_2 { lo_product } else { u8::MAX };
    let hi_3 = if is_equal_2 { y.hi | y.hi.wrapping_neg() } else { u8::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(max(lo, lo_2), lo_3),
        hi: min(min(hi, hi_2), hi_3),
    }
}

fn direct_mul(x: &Bits8, y: &Bits8) -> Bits8 {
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
