// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_xor
// certificate: sound
// key: 724be7a873acaf1eec219b92bebae80a
// checksum: af61fb0bb30a21d63ac30f6100e0e9c0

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
    let y_may_be_set = !y.zeros;
    let x_may_be_set = !x.zeros;
    Facts {
        zeros: !(x.ones ^ y_may_be_set) & !(x_may_be_set ^ y.ones),
        ones: (x.ones ^ y.ones) & (x_may_be_set ^ y_may_be_set),
        lo: max(x.lo.saturating_sub(y.hi), y.lo.saturating_sub(x.hi)),
        hi: if x.hi & y.hi == 0 { x.hi ^ y.hi } else { u8::MAX },
    }
}

fn corners(x: &Facts, y: &Facts, seen: &Facts) -> Facts {
    let corner = x.lo ^ y.lo;
    let corner_2 = x.lo ^ y.hi;
    let corner_3 = x.hi ^ y.lo;
    let corner_4 = x.hi ^ y.hi;
    Facts {
        zeros: seen.zeros & !corner & !corner_2 & !corner_3 & !corner_4,
        ones: seen.ones & corner & corner_2 & corner_3 & corner_4,
        lo: min(min(min(min(seen.lo, corner), corner_2), corner_3), corner_4),
        hi: max(max(max(max(seen.hi, corner), corner_2), corner_3), corner_4),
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

fn abstract_xor(x: &Byte, y: &Byte) -> Byte {
    let facts = Facts {
        zeros: x.masks.zeros,
        ones: x.masks.ones,
        lo: x.span.lo,
        hi: x.span.hi,
    };
    let x_2 = tighten(&facts);
    let facts_2 = Facts {
        zeros: y.masks.zeros,
        ones: y.masks.ones,
        lo: y.span.lo,
        hi: y.span.hi,
    };
    let y_2 = tighten(&facts_2);
    let byte = Byte {
        masks: Masks {
            zeros: u8::MAX,
            ones: u8::MAX,
        },
        span: Span { lo: u8::MAX, hi: 0 },
    };
    if x_2.zeros & x_2.ones != 0 || x_2.hi < x_2.lo
        || (y_2.zeros & y_2.ones != 0 || y_2.hi < y_2.lo)
    {
        return byte;
    }
    let facts_3 = Facts {
        zeros: u8::MAX,
        ones: u8::MAX,
        lo: u8::MAX,
        hi: 0,
    };
    let result = cases_16(&x_2, &y_2, &facts_3);
    if result.zeros & result.ones != 0 || result.hi < result.lo {
        return byte;
    }
    Byte {
        masks: Masks {
            zeros: result.zeros,
            ones: result.ones,
        },
        span: Span {
            lo: result.lo,
            hi: result.hi,
        },
    }
}
