// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_shl
// certificate: sound
// key: a7c37256cb03aa2ef262ee00636eab8e
// checksum: 44fd7f1be4fea016c4a7b340eec8cb12

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn tighten_range(facts: &Facts) -> Facts {
    let bits = (facts.lo & facts.zeros) | (!facts.lo & facts.ones);
    let facts_may_be_set = !facts.zeros;
    let lo = if bits == 0 {
        facts.lo
    } else {
        let sum = (facts.lo | facts.zeros | 0x7f_u8.wrapping_shr(bits.leading_zeros()))
            .wrapping_add(1);
        (sum & facts_may_be_set) | facts.ones
    };
    let bits_2 = (facts.hi & facts.zeros) | (!facts.hi & facts.ones);
    let hi = if bits_2 == 0 {
        facts.hi
    } else {
        let difference = (facts.hi
            & !(facts.ones | 0x7f_u8.wrapping_shr(bits_2.leading_zeros())))
            .wrapping_sub(1);
        (difference & facts_may_be_set) | facts.ones
    };
    Facts {
        zeros: facts.zeros,
        ones: facts.ones,
        lo: max(facts.lo, lo),
        hi: min(facts.hi, hi),
    }
}

fn tighten_bits(facts: &Facts) -> Facts {
    let bits = facts.lo ^ facts.hi;
    let choice = if bits == 0 { 0 } else { u8::MAX.wrapping_shr(bits.leading_zeros()) };
    let bits_2 = !choice;
    Facts {
        zeros: facts.zeros | (bits_2 & !facts.lo),
        ones: facts.ones | (facts.lo & facts.hi & bits_2),
        lo: facts.lo,
        hi: facts.hi,
    }
}

fn tighten(facts: &Facts) -> Facts {
    let facts = tighten_range(facts);
    let facts_2 = tighten_bits(&facts);
    if facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    facts_2
}

fn estimate(x: &Facts, y: &Facts) -> Facts {
    if y.lo >= 8 {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    let x_may_be_set = !x.zeros;
    let shifted = x_may_be_set.wrapping_shl(u32::from(y.ones));
    let lo_as_u32 = u32::from(y.lo);
    let zeros = if x_may_be_set == x.hi {
        let shifted_2 = x.hi.wrapping_shl(lo_as_u32);
        !(shifted_2 | shifted_2.wrapping_neg())
    } else {
        0
    };
    let zeros_2 = if y.lo == 0 { 0 } else { u8::MAX.wrapping_shr(y.lo.leading_zeros()) };
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let bits = !(y_unknown | y_unknown.wrapping_neg());
    let y_may_be_set = !y.zeros;
    let zeros_as_u32 = u32::from(y_may_be_set);
    let zeros_shifted = x_may_be_set.wrapping_shl(zeros_as_u32);
    let zeros_is_equal = zeros_shifted.wrapping_shr(zeros_as_u32) == x_may_be_set;
    let lo_shifted = x.lo.wrapping_shl(lo_as_u32);
    let hi = if zeros_is_equal { zeros_shifted } else { u8::MAX };
    let hi_as_u32 = u32::from(y.hi);
    let hi_shifted = x.hi.wrapping_shl(hi_as_u32);
    let is_equal = (lo_shifted.wrapping_shr(lo_as_u32) == x.lo)
        == (hi_shifted.wrapping_shr(hi_as_u32) == x.hi);
    let hi_2 = if zeros_is_equal && ((y.lo < 8) == (y.hi < 8) && is_equal) {
        hi_shifted
    } else {
        u8::MAX
    };
    Facts {
        zeros: !(shifted | shifted.wrapping_neg()) | zeros | zeros_2 | (!shifted & bits),
        ones: x.ones.wrapping_shl(zeros_as_u32) & bits,
        lo: if zeros_is_equal { lo_shifted } else { 0 },
        hi: min(hi, hi_2),
    }
}

fn corners(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let hi_is_below = y.hi < 8;
    let lo_is_below = y.lo < 8;
    let lo_as_u32 = u32::from(y.lo);
    let corner = x.lo.wrapping_shl(lo_as_u32);
    let zeros = seen.zeros & !corner;
    let choice = if lo_is_below { zeros } else { seen.zeros };
    let hi_as_u32 = u32::from(y.hi);
    let corner_2 = x.lo.wrapping_shl(hi_as_u32);
    let zeros_2 = choice & !corner_2;
    let choice_2 = if hi_is_below { zeros_2 } else { choice };
    let corner_3 = x.hi.wrapping_shl(lo_as_u32);
    let zeros_3 = choice_2 & !corner_3;
    let ones = seen.ones & corner;
    let choice_4 = if lo_is_below { ones } else { seen.ones };
    let ones_2 = choice_4 & corner_2;
    let choice_5 = if hi_is_below { ones_2 } else { choice_4 };
    let ones_3 = choice_5 & corner_3;
    let lo = min(seen.lo, corner);
    let lo_2 = if lo_is_below { lo } else { seen.lo };
    let lo_3 = min(lo_2, corner_2);
    let choice_7 = if hi_is_below { lo_3 } else { lo_2 };
    let lo_4 = min(choice_7, corner_3);
    let hi = max(seen.hi, corner);
    let choice_9 = if lo_is_below { hi } else { seen.hi };
    let hi_2 = max(choice_9, corner_2);
    let choice_10 = if hi_is_below { hi_2 } else { choice_9 };
    let hi_3 = max(choice_10, corner_3);
    if hi_is_below {
        let choice_3 = if lo_is_below { zeros_3 } else { choice_2 };
        let corner_4 = x.hi.wrapping_shl(hi_as_u32);
        let choice_6 = if lo_is_below { ones_3 } else { choice_5 };
        let choice_8 = if lo_is_below { lo_4 } else { choice_7 };
        let choice_11 = if lo_is_below { hi_3 } else { choice_10 };
        Facts {
            zeros: choice_3 & !corner_4,
            ones: choice_6 & corner_4,
            lo: min(choice_8, corner_4),
            hi: max(choice_11, corner_4),
        }
    } else if lo_is_below {
        Facts {
            zeros: zeros_3,
            ones: ones_3,
            lo: lo_4,
            hi: hi_3,
        }
    } else if hi_is_below {
        Facts {
            zeros: zeros_2,
            ones: ones_2,
            lo: lo_3,
            hi: hi_2,
        }
    } else if lo_is_below {
        Facts { zeros, ones, lo, hi }
    } else {
        *seen
    }
}

fn halve(facts: &Facts) -> (Facts, Facts) {
    let unknown = !(facts.zeros | facts.ones);
    let bit = if unknown == 0 {
        0
    } else {
        0x80_u8.wrapping_shr(unknown.leading_zeros())
    };
    let facts_2 = Facts {
        zeros: facts.zeros | bit,
        ones: facts.ones,
        lo: facts.lo,
        hi: facts.hi,
    };
    let clear = tighten(&facts_2);
    let facts_3 = Facts {
        zeros: facts.zeros,
        ones: facts.ones | bit,
        lo: facts.lo,
        hi: facts.hi,
    };
    let set = tighten(&facts_3);
    (clear, set)
}

fn split(x: &Facts, y: &Facts) -> (Facts, Facts, Facts, Facts) {
    let y_unknown = !(y.zeros | y.ones);
    let x_unknown = !(x.zeros | x.ones);
    let all_hold = y_unknown == 0 && x_unknown != 0;
    let choice = if all_hold { *x } else { *y };
    let halves = halve(&choice);
    if all_hold {
        return (halves.0, *y, halves.1, *y);
    }
    (*x, halves.0, *x, halves.1)
}

fn cases_1(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let rough = estimate(x, y);
    let tight = tighten(&rough);
    Facts {
        zeros: seen.zeros & tight.zeros,
        ones: seen.ones & tight.ones,
        lo: min(seen.lo, tight.lo),
        hi: max(seen.hi, tight.hi),
    }
}

fn cases_2(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_1(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_1(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn cases_4(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_2(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_2(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn cases_8(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_4(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_4(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn cases_16(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_8(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_8(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn cases_32(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_16(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_16(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn cases_64(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_32(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_32(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn cases_128(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_64(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_64(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn cases_256(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_128(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_128(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn abstract_shl(x: &Bits8, y: &Bits8) -> Bits8 {
    let facts = Facts {
        zeros: x.bits.zeros,
        ones: x.bits.ones,
        lo: x.range.lo,
        hi: x.range.hi,
    };
    let x_2 = tighten(&facts);
    let facts_2 = Facts {
        zeros: y.bits.zeros,
        ones: y.bits.ones,
        lo: y.range.lo,
        hi: y.range.hi,
    };
    let y_2 = tighten(&facts_2);
    let bits8 = Bits8 {
        bits: KnownBitsU8 {
            zeros: u8::MAX,
            ones: u8::MAX,
        },
        range: UnsignedRangeU8 {
            lo: u8::MAX,
            hi: 0,
        },
    };
    if x_2.zeros & x_2.ones != 0 || x_2.hi < x_2.lo
        || (y_2.zeros & y_2.ones != 0 || y_2.hi < y_2.lo)
    {
        return bits8;
    }
    let facts_3 = Facts {
        zeros: u8::MAX,
        ones: u8::MAX,
        lo: u8::MAX,
        hi: 0,
    };
    let result = cases_256(&x_2, &y_2, &facts_3);
    if result.zeros & result.ones != 0 || result.hi < result.lo {
        return bits8;
    }
    Bits8 {
        bits: KnownBitsU8 {
            zeros: result.zeros,
            ones: result.ones,
        },
        range: UnsignedRangeU8 {
            lo: result.lo,
            hi: result.hi,
        },
    }
}
