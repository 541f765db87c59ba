// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_mul
// certificate: sound
// key: 13dc23776f52156776a15b4f0f338ac0
// checksum: ce293a5de30a89b8327ed6496efdcf21

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn estimate_0(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    let y_may_be_set = !y.zeros;
    let zeros_is_below = u128::from(x_may_be_set) * u128::from(y_may_be_set)
        <= u128::from(u64::MAX);
    let zeros_product = x_may_be_set.wrapping_mul(y_may_be_set);
    let ones_product = x.ones.wrapping_mul(y.ones);
    let bits = ones_product ^ zeros_product;
    let choice = if bits == 0 { 0 } else { u64::MAX.wrapping_shr(bits.leading_zeros()) };
    let bits_2 = !choice;
    let zeros = if zeros_is_below { !zeros_product & bits_2 } else { 0 };
    let bits_3 = !(x_may_be_set | x_may_be_set.wrapping_neg()) | zeros
        | !(y_may_be_set | y_may_be_set.wrapping_neg());
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let bits_4 = !(x_unknown | x_unknown.wrapping_neg());
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let bits_5 = !(y_unknown | y_unknown.wrapping_neg());
    let ones = if zeros_is_below { ones_product & bits_2 } else { 0 };
    Facts {
        zeros: bits_3 | (!x_may_be_set.wrapping_mul(y.ones) & bits_4 & bits_5),
        ones: (x.ones.wrapping_mul(y_may_be_set) & bits_4 & bits_5) | ones,
        lo: 0,
        hi: u64::MAX,
    }
}

fn estimate_1(x: &Facts, y: &Facts) -> Facts {
    let hi_is_below = u128::from(x.hi) * u128::from(y.hi) <= u128::from(u64::MAX);
    let lo = if hi_is_below { x.lo.wrapping_mul(y.lo) } else { 0 };
    let all_hold = x.lo == x.hi && y.lo == y.hi;
    let lo_2 = if all_hold { x.hi.wrapping_mul(y.lo) } else { 0 };
    let hi = if hi_is_below { x.hi.wrapping_mul(y.hi) } else { u64::MAX };
    let hi_2 = if all_hold { x.lo.wrapping_mul(y.hi) } else { u64::MAX };
    Facts {
        zeros: 0,
        ones: 0,
        lo: max(lo, lo_2),
        hi: min(hi, hi_2),
    }
}

fn direct_mul(x: &Bits64, y: &Bits64) -> Bits64 {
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
