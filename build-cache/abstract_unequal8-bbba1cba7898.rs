// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_unequal8
// certificate: sound
// key: bbba1cba7898fc4151c4b81ebdea7f3a
// checksum: 306770068c91d312f9581738e1d51733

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
    let lo = if x.lo == y.hi { y.ones.wrapping_add(1) } else { 0 };
    let hi = if x.hi == y.lo {
        let y_may_be_set = !y.zeros;
        y_may_be_set.wrapping_sub(1)
    } else {
        u8::MAX
    };
    Facts {
        zeros: x.zeros,
        ones: x.ones,
        lo: max(x.lo, lo),
        hi: min(x.hi, hi),
    }
}

fn corners(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let differs = x.hi != y.lo;
    let differs_2 = x.lo != y.hi;
    let lo_differs = x.lo != y.lo;
    let lo_bits = !x.lo;
    let zeros = seen.zeros & lo_bits;
    let choice = if lo_differs { zeros } else { seen.zeros };
    let zeros_2 = choice & lo_bits;
    let choice_2 = if differs_2 { zeros_2 } else { choice };
    let hi_bits = !x.hi;
    let zeros_3 = choice_2 & hi_bits;
    let ones = seen.ones & x.lo;
    let choice_4 = if lo_differs { ones } else { seen.ones };
    let ones_2 = choice_4 & x.lo;
    let choice_5 = if differs_2 { ones_2 } else { choice_4 };
    let ones_3 = choice_5 & x.hi;
    let lo = min(seen.lo, x.lo);
    let lo_2 = if lo_differs { lo } else { seen.lo };
    let lo_3 = min(lo_2, x.lo);
    let lo_4 = if differs_2 { lo_3 } else { lo_2 };
    let lo_5 = min(lo_4, x.hi);
    let hi = max(seen.hi, x.lo);
    let choice_8 = if lo_differs { hi } else { seen.hi };
    let hi_2 = max(choice_8, x.lo);
    let choice_9 = if differs_2 { hi_2 } else { choice_8 };
    let hi_3 = max(choice_9, x.hi);
    if x.hi != y.hi {
        let choice_3 = if differs { zeros_3 } else { choice_2 };
        let choice_6 = if differs { ones_3 } else { choice_5 };
        let choice_7 = if differs { lo_5 } else { lo_4 };
        let choice_10 = if differs { hi_3 } else { choice_9 };
        Facts {
            zeros: choice_3 & hi_bits,
            ones: choice_6 & x.hi,
            lo: min(choice_7, x.hi),
            hi: max(choice_10, x.hi),
        }
    } else if differs {
        Facts {
            zeros: zeros_3,
            ones: ones_3,
            lo: lo_5,
            hi: hi_3,
        }
    } else if differs_2 {
        Facts {
            zeros: zeros_2,
            ones: ones_2,
            lo: lo_3,
            hi: hi_2,
        }
    } else if lo_differs {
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
    let is_below = y_unknown <= x_unknown;
    let choice = if is_below { *x } else { *y };
    let halves = halve(&choice);
    if is_below {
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

fn abstract_unequal8(x: &Bits8, y: &Bits8) -> Bits8 {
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
    let result = cases_2(&x_2, &y_2, &facts_3);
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
