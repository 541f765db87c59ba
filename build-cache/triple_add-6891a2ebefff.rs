// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: triple_add
// certificate: sound
// key: 6891a2ebefff8faf21993f25c03f5d9d
// checksum: 729845a3ee9d1b9be991635ade2b58fa

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
    signed_lo: i8,
    signed_hi: i8,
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
    let lo_as_i8 = facts.lo as i8;
    let signed_lo_as_u8 = facts.signed_lo as u8;
    let lo_2 = if facts.signed_lo <= lo_as_i8 && lo_as_i8 <= facts.signed_hi {
        facts.lo
    } else {
        signed_lo_as_u8
    };
    let signed_hi_as_u8 = facts.signed_hi as u8;
    let lo_3 = if signed_hi_as_u8 < facts.ones { signed_lo_as_u8 } else { 0 };
    let bits_2 = (facts.hi & facts.zeros) | (!facts.hi & facts.ones);
    let hi = if bits_2 == 0 {
        facts.hi
    } else {
        let difference = (facts.hi
            & !(facts.ones | 0x7f_u8.wrapping_shr(bits_2.leading_zeros())))
            .wrapping_sub(1);
        (difference & facts_may_be_set) | facts.ones
    };
    let hi_as_i8 = facts.hi as i8;
    let hi_2 = if facts.signed_lo <= hi_as_i8 && hi_as_i8 <= facts.signed_hi {
        facts.hi
    } else {
        signed_hi_as_u8
    };
    let hi_3 = if facts_may_be_set as i8 > 0 { signed_hi_as_u8 } else { u8::MAX };
    Facts {
        zeros: facts.zeros,
        ones: facts.ones,
        lo: max(max(facts.lo, max(lo, lo_2)), lo_3),
        hi: min(min(facts.hi, min(hi, hi_2)), hi_3),
        signed_lo: facts.signed_lo,
        signed_hi: facts.signed_hi,
    }
}

fn tighten_signed_range(facts: &Facts) -> Facts {
    let signed_lo_as_u8 = facts.signed_lo as u8;
    let choice = if facts.lo <= signed_lo_as_u8 && signed_lo_as_u8 <= facts.hi {
        signed_lo_as_u8
    } else {
        facts.lo
    };
    let bits = (signed_lo_as_u8 & facts.zeros) | (!signed_lo_as_u8 & facts.ones);
    let facts_may_be_set = !facts.zeros;
    let choice_2 = if bits == 0 {
        signed_lo_as_u8
    } else {
        let sum = (signed_lo_as_u8 | facts.zeros
            | 0x7f_u8.wrapping_shr(bits.leading_zeros()))
            .wrapping_add(1);
        (sum & facts_may_be_set) | facts.ones
    };
    let signed_hi_as_u8 = facts.signed_hi as u8;
    let bits_2 = (signed_hi_as_u8 & facts.zeros) | (!signed_hi_as_u8 & facts.ones);
    let choice_3 = if bits_2 == 0 {
        signed_hi_as_u8
    } else {
        let difference = (signed_hi_as_u8
            & !(facts.ones | 0x7f_u8.wrapping_shr(bits_2.leading_zeros())))
            .wrapping_sub(1);
        (difference & facts_may_be_set) | facts.ones
    };
    let choice_4 = if facts.lo <= signed_hi_as_u8 && signed_hi_as_u8 <= facts.hi {
        signed_hi_as_u8
    } else {
        facts.hi
    };
    Facts {
        zeros: facts.zeros,
        ones: facts.ones,
        lo: facts.lo,
        hi: facts.hi,
        signed_lo: max(max(facts.signed_lo, choice as i8), choice_2 as i8),
        signed_hi: min(
            min(facts.signed_hi, min(facts.hi, choice_3) as i8),
            choice_4 as i8,
        ),
    }
}

fn tighten_bits(facts: &Facts) -> Facts {
    let signed_hi_as_u8 = facts.signed_hi as u8;
    let bits = facts.hi ^ facts.signed_lo as u8;
    let choice = if bits == 0 { 0 } else { u8::MAX.wrapping_shr(bits.leading_zeros()) };
    let bits_2 = !choice;
    let bits_3 = facts.lo ^ signed_hi_as_u8;
    let choice_2 = if bits_3 == 0 {
        0
    } else {
        u8::MAX.wrapping_shr(bits_3.leading_zeros())
    };
    let bits_4 = !choice_2;
    Facts {
        zeros: facts.zeros | (!(facts.hi | signed_hi_as_u8) & bits_2 & bits_4),
        ones: facts.ones | (facts.lo & signed_hi_as_u8 & bits_2 & bits_4 & facts.hi),
        lo: facts.lo,
        hi: facts.hi,
        signed_lo: facts.signed_lo,
        signed_hi: facts.signed_hi,
    }
}

fn tighten(facts: &Facts) -> Facts {
    let facts = tighten_range(facts);
    let facts_2 = tighten_range(&facts);
    let facts_3 = tighten_range(&facts_2);
    let facts_4 = tighten_signed_range(&facts_3);
    let facts_5 = tighten_signed_range(&facts_4);
    let facts_6 = tighten_signed_range(&facts_5);
    let facts_7 = tighten_bits(&facts_6);
    if facts_7.zeros & facts_7.ones != 0 || facts_7.hi < facts_7.lo
        || facts_7.signed_hi < facts_7.signed_lo
    {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
            signed_lo: i8::MAX,
            signed_hi: i8::MIN,
        };
    }
    facts_7
}

fn estimate(x: &Facts, y: &Facts) -> Facts {
    let x_may_be_set = !x.zeros;
    let x_known = x.zeros | x.ones;
    let x_unknown = !x_known;
    let y_known = y.zeros | y.ones;
    let y_unknown = !y_known;
    let sum = x_unknown.wrapping_add(y_unknown);
    let bits = !x_may_be_set.wrapping_add(y.ones) & !(sum | sum.wrapping_neg())
        & !(x_unknown | x_unknown.wrapping_neg());
    let y_may_be_set = !y.zeros;
    let zeros_sum = x_may_be_set.wrapping_add(y_may_be_set);
    let zeros_bits = !zeros_sum;
    let ones_sum = x.ones.wrapping_add(y.ones);
    let is_equal = (i64::from(x.lo) + i64::from(y.lo) > 255)
        == (i64::from(x.hi) + i64::from(y.hi) > 255);
    let hi = if is_equal { x.hi.wrapping_add(y.hi) } else { u8::MAX };
    let signed_lo_sum = (x.signed_lo as u8 as i8).wrapping_add(y.signed_lo as u8 as i8);
    let signed_lo_is_above = signed_lo_sum > 0;
    let signed_hi_as_u8 = x.signed_hi as u8;
    let signed_hi_as_u8_2 = y.signed_hi as u8;
    let signed_hi_sum = signed_hi_as_u8.wrapping_add(signed_hi_as_u8_2);
    let hi_2 = if signed_lo_is_above && y.signed_lo > 0 {
        signed_hi_sum
    } else {
        u8::MAX
    };
    let hi_3 = if signed_lo_is_above && x.signed_lo > 0 {
        signed_hi_sum
    } else {
        u8::MAX
    };
    let signed_hi_sum_2 = (signed_hi_as_u8 as i8).wrapping_add(signed_hi_as_u8_2 as i8);
    let signed_hi = if y.signed_hi < signed_hi_sum_2
        && signed_lo_sum <= x_may_be_set as i8
    {
        signed_hi_sum_2
    } else {
        i8::MAX
    };
    let signed_hi_2 = if x.signed_hi <= signed_hi_sum_2
        && signed_lo_sum <= y_may_be_set as i8
    {
        signed_hi_sum_2
    } else {
        i8::MAX
    };
    let hi_sum = (x.hi as i8).wrapping_add(y.hi as i8);
    let signed_hi_3 = if (x.lo as i8).wrapping_add(y.lo as i8) <= -1 && hi_sum > -1 {
        hi_sum
    } else {
        i8::MAX
    };
    Facts {
        zeros: bits | (!(x_may_be_set | y_may_be_set) & zeros_bits)
            | (x.ones & !ones_sum & zeros_bits),
        ones: ones_sum & !(x_unknown | y_unknown) & zeros_sum,
        lo: if is_equal { x.lo.wrapping_add(y.lo) } else { 0 },
        hi: min(min(hi, hi_2), hi_3),
        signed_lo: if signed_hi_sum_2 > 0 && signed_lo_sum <= -1 {
            signed_lo_sum
        } else {
            i8::MIN
        },
        signed_hi: min(min(signed_hi, signed_hi_2), signed_hi_3),
    }
}

fn corners(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    if x.zeros & x.ones != 0 || x.hi < x.lo || x.signed_hi < x.signed_lo
        || (y.zeros & y.ones != 0 || y.hi < y.lo || y.signed_hi < y.signed_lo)
    {
        return *seen;
    }
    let corner = x.lo.wrapping_add(y.lo);
    let corner_2 = x.lo.wrapping_add(y.hi);
    let corner_3 = x.hi.wrapping_add(y.lo);
    let corner_4 = x.hi.wrapping_add(y.hi);
    let lo_as_i8 = x.lo as i8;
    let lo_as_i8_2 = y.lo as i8;
    let lo_sum = lo_as_i8.wrapping_add(lo_as_i8_2);
    let hi_as_i8 = y.hi as i8;
    let sum = lo_as_i8.wrapping_add(hi_as_i8);
    let hi_as_i8_2 = x.hi as i8;
    let sum_2 = hi_as_i8_2.wrapping_add(lo_as_i8_2);
    let hi_sum = hi_as_i8_2.wrapping_add(hi_as_i8);
    Facts {
        zeros: seen.zeros & !corner & !corner_2 & !corner_3 & !corner_4,
        ones: seen.ones & corner & corner_2 & corner_3 & corner_4,
        lo: min(min(min(min(seen.lo, corner), corner_2), corner_3), corner_4),
        hi: max(max(max(max(seen.hi, corner), corner_2), corner_3), corner_4),
        signed_lo: min(min(min(min(seen.signed_lo, lo_sum), sum), sum_2), hi_sum),
        signed_hi: max(max(max(max(seen.signed_hi, lo_sum), sum), sum_2), hi_sum),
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
        signed_lo: facts.signed_lo,
        signed_hi: facts.signed_hi,
    };
    let clear = tighten(&facts_2);
    let facts_3 = Facts {
        zeros: facts.zeros,
        ones: facts.ones | bit,
        lo: facts.lo,
        hi: facts.hi,
        signed_lo: facts.signed_lo,
        signed_hi: facts.signed_hi,
    };
    let set = tighten(&facts_3);
    (clear, set)
}

fn split(x: &Facts, y: &Facts) -> (Facts, Facts, Facts, Facts) {
    let y_unknown = !(y.zeros | y.ones);
    let x_unknown = !(x.zeros | x.ones);
    let is_below = y_unknown <= x_unknown;
    let choice = if is_below { *x } else { *y };
    let halves = halve(&choice);
    if is_below {
        return (halves.0, *y, halves.1, *y);
    }
    (*x, halves.0, *x, halves.1)
}

fn cases_1(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    if x.zeros & x.ones != 0 || x.hi < x.lo || x.signed_hi < x.signed_lo
        || (y.zeros & y.ones != 0 || y.hi < y.lo || y.signed_hi < y.signed_lo)
    {
        return *seen;
    }
    let rough = estimate(x, y);
    let tight = tighten(&rough);
    Facts {
        zeros: seen.zeros & tight.zeros,
        ones: seen.ones & tight.ones,
        lo: min(seen.lo, tight.lo),
        hi: max(seen.hi, tight.hi),
        signed_lo: min(seen.signed_lo, tight.signed_lo),
        signed_hi: max(seen.signed_hi, tight.signed_hi),
    }
}

fn cases_2(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let seen_2 = corners(x, y, seen);
    let all = cases_1(x, y, &seen_2);
    let all_hold = all.zeros == seen_2.zeros && all.ones == seen_2.ones
        && all.lo == seen_2.lo;
    if all_hold && all.hi == seen_2.hi && all.signed_lo == seen_2.signed_lo
        && all.signed_hi == seen_2.signed_hi
    {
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
    if all_hold && all.hi == seen_2.hi && all.signed_lo == seen_2.signed_lo
        && all.signed_hi == seen_2.signed_hi
    {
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
    if all_hold && all.hi == seen_2.hi && all.signed_lo == seen_2.signed_lo
        && all.signed_hi == seen_2.signed_hi
    {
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
    if all_hold && all.hi == seen_2.hi && all.signed_lo == seen_2.signed_lo
        && all.signed_hi == seen_2.signed_hi
    {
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
    if all_hold && all.hi == seen_2.hi && all.signed_lo == seen_2.signed_lo
        && all.signed_hi == seen_2.signed_hi
    {
        return all;
    }
    let halves = split(x, y);
    let seen_3 = cases_16(&halves.0, &halves.1, &seen_2);
    let seen_4 = cases_16(&halves.2, &halves.3, &seen_3);
    seen_4
}

fn triple_add(x: &Triple, y: &Triple) -> Triple {
    let facts = Facts {
        zeros: x.bits.zeros,
        ones: x.bits.ones,
        lo: x.unsigned.lo,
        hi: x.unsigned.hi,
        signed_lo: x.signed.lo as i8,
        signed_hi: x.signed.hi as i8,
    };
    let x_2 = tighten(&facts);
    let facts_2 = Facts {
        zeros: y.bits.zeros,
        ones: y.bits.ones,
        lo: y.unsigned.lo,
        hi: y.unsigned.hi,
        signed_lo: y.signed.lo as i8,
        signed_hi: y.signed.hi as i8,
    };
    let y_2 = tighten(&facts_2);
    let any_holds = x_2.zeros & x_2.ones != 0 || x_2.hi < x_2.lo
        || x_2.signed_hi < x_2.signed_lo;
    let any_holds_2 = y_2.zeros & y_2.ones != 0 || y_2.hi < y_2.lo
        || y_2.signed_hi < y_2.signed_lo;
    let triple = Triple {
        bits: KnownBitsU8 {
            zeros: u8::MAX,
            ones: u8::MAX,
        },
        unsigned: UnsignedRangeU8 {
            lo: u8::MAX,
            hi: 0,
        },
        signed: SignedRangeU8 { lo: 127, hi: 128 },
    };
    if any_holds || any_holds_2 {
        return triple;
    }
    let facts_3 = Facts {
        zeros: u8::MAX,
        ones: u8::MAX,
        lo: u8::MAX,
        hi: 0,
        signed_lo: i8::MAX,
        signed_hi: i8::MIN,
    };
    let result = cases_32(&x_2, &y_2, &facts_3);
    if result.zeros & result.ones != 0 || result.hi < result.lo
        || result.signed_hi < result.signed_lo
    {
        return triple;
    }
    Triple {
        bits: KnownBitsU8 {
            zeros: result.zeros,
            ones: result.ones,
        },
        unsigned: UnsignedRangeU8 {
            lo: result.lo,
            hi: result.hi,
        },
        signed: SignedRangeU8 {
            lo: result.signed_lo as u8,
            hi: result.signed_hi as u8,
        },
    }
}
