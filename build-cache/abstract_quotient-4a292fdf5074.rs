// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_quotient
// certificate: sound
// key: 4a292fdf507416c9bade40bbd9be7307
// checksum: db88cf1d13be29550b29f7ea3c413da6

#[derive(Clone, Copy)]
struct Facts {
    zeros: u32,
    ones: u32,
    signed_lo: i32,
    signed_hi: i32,
}

fn tighten_signed_range(facts: &Facts) -> Facts {
    let signed_lo_as_u32 = facts.signed_lo as u32;
    let bits = (signed_lo_as_u32 & facts.zeros) | (!signed_lo_as_u32 & facts.ones);
    let facts_may_be_set = !facts.zeros;
    let choice = if bits == 0 {
        signed_lo_as_u32
    } else {
        let bits_2 = signed_lo_as_u32 | facts.zeros
            | 0x7fff_ffff_u32.wrapping_shr(bits.leading_zeros());
        (bits_2.wrapping_add(1) & facts_may_be_set) | facts.ones
    };
    let signed_hi_as_u32 = facts.signed_hi as u32;
    let bits_3 = (signed_hi_as_u32 & facts.zeros) | (!signed_hi_as_u32 & facts.ones);
    let choice_2 = if bits_3 == 0 {
        signed_hi_as_u32
    } else {
        let bits_4 = signed_hi_as_u32
            & !(facts.ones | 0x7fff_ffff_u32.wrapping_shr(bits_3.leading_zeros()));
        (bits_4.wrapping_sub(1) & facts_may_be_set) | facts.ones
    };
    Facts {
        zeros: facts.zeros,
        ones: facts.ones,
        signed_lo: max(facts.signed_lo, choice as i32),
        signed_hi: min(facts.signed_hi, choice_2 as i32),
    }
}

fn tighten_bits(facts: &Facts) -> Facts {
    let signed_lo_as_u32 = facts.signed_lo as u32;
    let signed_hi_as_u32 = facts.signed_hi as u32;
    let bits = signed_lo_as_u32 ^ signed_hi_as_u32;
    let choice = if bits == 0 { 0 } else { u32::MAX.wrapping_shr(bits.leading_zeros()) };
    let bits_2 = !choice;
    Facts {
        zeros: facts.zeros | (!(signed_lo_as_u32 | signed_hi_as_u32) & bits_2),
        ones: facts.ones | (signed_lo_as_u32 & signed_hi_as_u32 & bits_2),
        signed_lo: facts.signed_lo,
        signed_hi: facts.signed_hi,
    }
}

fn tighten(facts: &Facts) -> Facts {
    let facts = tighten_signed_range(facts);
    let facts_2 = tighten_bits(&facts);
    if facts_2.zeros & facts_2.ones != 0 || facts_2.signed_hi < facts_2.signed_lo {
        return Facts {
            zeros: u32::MAX,
            ones: u32::MAX,
            signed_lo: i32::MAX,
            signed_hi: i32::MIN,
        };
    }
    facts_2
}

fn estimate(x: &Facts, y: &Facts) -> Facts {
    let y_may_be_set = !y.zeros;
    let zeros_as_i32 = y_may_be_set as i32;
    let zeros_is_equal = zeros_as_i32 == 0;
    if zeros_is_equal {
        return Facts {
            zeros: u32::MAX,
            ones: u32::MAX,
            signed_lo: i32::MAX,
            signed_hi: i32::MIN,
        };
    }
    let signed_lo_is_above = y.signed_lo > 0;
    let signed_lo_as_i64 = i64::from(x.signed_lo);
    let signed_lo_as_i64_2 = i64::from(y.signed_lo);
    let signed_lo_is_zero = signed_lo_as_i64_2 == 0;
    let signed_lo = if signed_lo_is_zero {
        0
    } else {
        signed_lo_as_i64 / signed_lo_as_i64_2
    };
    let signed_lo_is_zero_2 = y.signed_lo == 0;
    let signed_lo_2 = if signed_lo_is_zero_2 {
        0
    } else {
        x.signed_lo.wrapping_div(y.signed_lo)
    };
    let signed_hi_as_i64 = i64::from(y.signed_hi);
    let signed_hi_is_zero = signed_hi_as_i64 == 0;
    let choice = if signed_hi_is_zero { 0 } else { signed_lo_as_i64 / signed_hi_as_i64 };
    let signed_hi_is_zero_2 = y.signed_hi == 0;
    let choice_2 = if signed_hi_is_zero_2 {
        0
    } else {
        x.signed_lo.wrapping_div(y.signed_hi)
    };
    let signed_hi_as_i64_2 = i64::from(x.signed_hi);
    let choice_3 = if signed_lo_is_zero {
        0
    } else {
        signed_hi_as_i64_2 / signed_lo_as_i64_2
    };
    let choice_4 = if signed_lo_is_zero_2 {
        0
    } else {
        x.signed_hi.wrapping_div(y.signed_lo)
    };
    let signed_hi = if signed_hi_is_zero {
        0
    } else {
        signed_hi_as_i64_2 / signed_hi_as_i64
    };
    let signed_hi_2 = if signed_hi_is_zero_2 {
        0
    } else {
        x.signed_hi.wrapping_div(y.signed_hi)
    };
    let least = min(min(min(signed_lo_2, choice_2), choice_4), signed_hi_2);
    let signed_lo_3 = if signed_lo_is_above { least } else { i32::MIN };
    let signed_hi_as_u32 = y.signed_hi as u32;
    let signed_hi_is_above = signed_hi_as_u32 > 2_147_483_648;
    let signed_lo_4 = if signed_hi_is_above { least } else { i32::MIN };
    let greatest = max(
        i64::from(max(signed_lo_3, signed_lo_4)),
        min(min(signed_lo_as_i64, -signed_hi_as_i64_2), 2_147_483_647),
    );
    let x_may_be_set = !x.zeros;
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let zeros_as_i32_2 = x_may_be_set as i32;
    let signed_lo_5 = if x_may_be_set < y_unknown && zeros_as_i32_2 > 0 {
        if zeros_is_equal { 0 } else { zeros_as_i32_2.wrapping_div(zeros_as_i32) }
    } else {
        i32::MIN
    };
    let least_2 = min(
        max(max(max(signed_lo, choice), choice_3), signed_hi),
        2_147_483_647,
    );
    let signed_hi_3 = if signed_lo_is_above { least_2 } else { 2_147_483_647 };
    let signed_hi_4 = if signed_hi_is_above { least_2 } else { 2_147_483_647 };
    let least_3 = min(
        min(signed_hi_3, signed_hi_4),
        min(max(signed_hi_as_i64_2, -signed_lo_as_i64), 2_147_483_647),
    );
    let signed_hi_5 = if y_may_be_set == y.signed_lo as u32 && y.ones == signed_hi_as_u32
    {
        let as_u32 = least_2 as u32;
        let choice_5 = if as_u32 == 0 {
            0
        } else {
            u32::MAX.wrapping_shr(as_u32.leading_zeros())
        };
        choice_5 as i32
    } else {
        i32::MAX
    };
    Facts {
        zeros: 0,
        ones: 0,
        signed_lo: max(greatest, i64::from(signed_lo_5)) as i32,
        signed_hi: min(least_3, i64::from(signed_hi_5)) as i32,
    }
}

fn corners(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let signed_hi_is_equal = y.signed_hi == 0;
    let signed_hi_is_equal_2 = y.signed_hi == -1;
    let signed_hi_is_equal_3 = x.signed_hi == i32::MIN;
    let signed_lo_is_equal = y.signed_lo == 0;
    let signed_lo_is_equal_2 = y.signed_lo == -1;
    let fails = !(signed_lo_is_equal || (signed_lo_is_equal_2 && signed_hi_is_equal_3));
    let signed_lo_is_equal_3 = x.signed_lo == i32::MIN;
    let fails_2 = !(signed_hi_is_equal
        || (signed_hi_is_equal_2 && signed_lo_is_equal_3));
    let signed_lo_fails = !(signed_lo_is_equal
        || (signed_lo_is_equal_2 && signed_lo_is_equal_3));
    let signed_lo_as_i64 = i64::from(x.signed_lo);
    let signed_lo_as_i64_2 = i64::from(y.signed_lo);
    let signed_lo_is_zero = signed_lo_as_i64_2 == 0;
    let signed_lo = if signed_lo_is_zero {
        0
    } else {
        signed_lo_as_i64 / signed_lo_as_i64_2
    };
    let corner = signed_lo as u32;
    let zeros = seen.zeros & !corner;
    let choice = if signed_lo_fails { zeros } else { seen.zeros };
    let signed_hi_as_i64 = i64::from(y.signed_hi);
    let signed_hi_is_zero = signed_hi_as_i64 == 0;
    let choice_2 = if signed_hi_is_zero {
        0
    } else {
        signed_lo_as_i64 / signed_hi_as_i64
    };
    let corner_2 = choice_2 as u32;
    let zeros_2 = choice & !corner_2;
    let choice_3 = if fails_2 { zeros_2 } else { choice };
    let signed_hi_as_i64_2 = i64::from(x.signed_hi);
    let choice_4 = if signed_lo_is_zero {
        0
    } else {
        signed_hi_as_i64_2 / signed_lo_as_i64_2
    };
    let corner_3 = choice_4 as u32;
    let zeros_3 = choice_3 & !corner_3;
    let ones = seen.ones & corner;
    let choice_6 = if signed_lo_fails { ones } else { seen.ones };
    let ones_2 = choice_6 & corner_2;
    let choice_7 = if fails_2 { ones_2 } else { choice_6 };
    let ones_3 = choice_7 & corner_3;
    let signed_lo_2 = if signed_lo_is_equal {
        0
    } else {
        x.signed_lo.wrapping_div(y.signed_lo)
    };
    let signed_lo_3 = min(seen.signed_lo, signed_lo_2);
    let signed_lo_4 = if signed_lo_fails { signed_lo_3 } else { seen.signed_lo };
    let choice_9 = if signed_hi_is_equal {
        0
    } else {
        x.signed_lo.wrapping_div(y.signed_hi)
    };
    let signed_lo_5 = min(signed_lo_4, choice_9);
    let choice_10 = if fails_2 { signed_lo_5 } else { signed_lo_4 };
    let choice_11 = if signed_lo_is_equal {
        0
    } else {
        x.signed_hi.wrapping_div(y.signed_lo)
    };
    let signed_lo_6 = min(choice_10, choice_11);
    let signed_hi_3 = max(seen.signed_hi, signed_lo_2);
    let choice_13 = if signed_lo_fails { signed_hi_3 } else { seen.signed_hi };
    let signed_hi_4 = max(choice_13, choice_9);
    let choice_14 = if fails_2 { signed_hi_4 } else { choice_13 };
    let signed_hi_5 = max(choice_14, choice_11);
    if !(signed_hi_is_equal || (signed_hi_is_equal_2 && signed_hi_is_equal_3)) {
        let choice_5 = if fails { zeros_3 } else { choice_3 };
        let signed_hi = if signed_hi_is_zero {
            0
        } else {
            signed_hi_as_i64_2 / signed_hi_as_i64
        };
        let corner_4 = signed_hi as u32;
        let choice_8 = if fails { ones_3 } else { choice_7 };
        let choice_12 = if fails { signed_lo_6 } else { choice_10 };
        let signed_hi_2 = if signed_hi_is_equal {
            0
        } else {
            x.signed_hi.wrapping_div(y.signed_hi)
        };
        let choice_15 = if fails { signed_hi_5 } else { choice_14 };
        Facts {
            zeros: choice_5 & !corner_4,
            ones: choice_8 & corner_4,
            signed_lo: min(choice_12, signed_hi_2),
            signed_hi: max(choice_15, signed_hi_2),
        }
    } else if fails {
        Facts {
            zeros: zeros_3,
            ones: ones_3,
            signed_lo: signed_lo_6,
            signed_hi: signed_hi_5,
        }
    } else if fails_2 {
        Facts {
            zeros: zeros_2,
            ones: ones_2,
            signed_lo: signed_lo_5,
            signed_hi: signed_hi_4,
        }
    } else if signed_lo_fails {
        Facts {
            zeros,
            ones,
            signed_lo: signed_lo_3,
            signed_hi: signed_hi_3,
        }
    } else {
        *seen
    }
}

fn halve(facts: &Facts) -> (Facts, Facts) {
    let unknown = !(facts.zeros | facts.ones);
    let bit = if unknown == 0 {
        0
    } else {
        0x8000_0000_u32.wrapping_shr(unknown.leading_zeros())
    };
    let facts_2 = Facts {
        zeros: facts.zeros | bit,
        ones: facts.ones,
        signed_lo: facts.signed_lo,
        signed_hi: facts.signed_hi,
    };
    let clear = tighten(&facts_2);
    let facts_3 = Facts {
        zeros: facts.zeros,
        ones: facts.ones | bit,
        signed_lo: facts.signed_lo,
        signed_hi: facts.signed_hi,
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
        signed_lo: min(seen.signed_lo, tight.signed_lo),
        signed_hi: max(seen.signed_hi, tight.signed_hi),
    }
}

fn cases_2(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    if all.signed_lo == seen_2.signed_lo && all.signed_hi == seen_2.signed_hi {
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
    if all.signed_lo == seen_2.signed_lo && all.signed_hi == seen_2.signed_hi {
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
    if all.signed_lo == seen_2.signed_lo && all.signed_hi == seen_2.signed_hi {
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
    if all.signed_lo == seen_2.signed_lo && all.signed_hi == seen_2.signed_hi {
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
    if all.signed_lo == seen_2.signed_lo && all.signed_hi == seen_2.signed_hi {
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
    if all.signed_lo == seen_2.signed_lo && all.signed_hi == seen_2.signed_hi {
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
    if all.signed_lo == seen_2.signed_lo && all.signed_hi == seen_2.signed_hi {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_64(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_64(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn abstract_quotient(x: &SignedRangeU32, y: &SignedRangeU32) -> SignedRangeU32 {
    let facts = Facts {
        zeros: 0,
        ones: 0,
        signed_lo: x.lo as i32,
        signed_hi: x.hi as i32,
    };
    let x_2 = tighten(&facts);
    let facts_2 = Facts {
        zeros: 0,
        ones: 0,
        signed_lo: y.lo as i32,
        signed_hi: y.hi as i32,
    };
    let y_2 = tighten(&facts_2);
    let signedrangeu32 = SignedRangeU32 {
        lo: 2_147_483_647,
        hi: 2_147_483_648,
    };
    if x_2.zeros & x_2.ones != 0 || x_2.signed_hi < x_2.signed_lo
        || (y_2.zeros & y_2.ones != 0 || y_2.signed_hi < y_2.signed_lo)
    {
        return signedrangeu32;
    }
    let facts_3 = Facts {
        zeros: u32::MAX,
        ones: u32::MAX,
        signed_lo: i32::MAX,
        signed_hi: i32::MIN,
    };
    let result = cases_128(&x_2, &y_2, &facts_3);
    if result.zeros & result.ones != 0 || result.signed_hi < result.signed_lo {
        return signedrangeu32;
    }
    SignedRangeU32 {
        lo: result.signed_lo as u32,
        hi: result.signed_hi as u32,
    }
}
