// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_xor
// certificate: sound
// key: 0758cd23d74309b89bf2758d6722a512
// checksum: d9591d2e97275ef9ee5d5aea6a59b5d7

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn tighten_range(facts: &Facts) -> Facts {
    let bits = (facts.lo & facts.zeros) | (!facts.lo & facts.ones);
    let facts_may_be_set = !facts.zeros;
    let lo = if bits == 0 {
        facts.lo
    } else {
        let bits_2 = facts.lo | facts.zeros
            | 0x7fff_ffff_ffff_ffff_u64.wrapping_shr(bits.leading_zeros());
        (bits_2.wrapping_add(1) & facts_may_be_set) | facts.ones
    };
    let bits_3 = (facts.hi & facts.zeros) | (!facts.hi & facts.ones);
    let hi = if bits_3 == 0 {
        facts.hi
    } else {
        let bits_4 = facts.hi
            & !(facts.ones
                | 0x7fff_ffff_ffff_ffff_u64.wrapping_shr(bits_3.leading_zeros()));
        (bits_4.wrapping_sub(1) & facts_may_be_set) | facts.ones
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
    let choice = if bits == 0 { 0 } else { u64::MAX.wrapping_shr(bits.leading_zeros()) };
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
            zeros: u64::MAX,
            ones: u64::MAX,
            lo: u64::MAX,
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
        hi: if x.hi & y.hi == 0 { x.hi ^ y.hi } else { u64::MAX },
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
        0x8000_0000_0000_0000_u64.wrapping_shr(unknown.leading_zeros())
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

fn abstract_xor(x: &Word, y: &Word) -> Word {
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
    let word = Word {
        bits: KnownBitsU64 {
            zeros: u64::MAX,
            ones: u64::MAX,
        },
        range: UnsignedRangeU64 {
            lo: u64::MAX,
            hi: 0,
        },
    };
    if x_2.zeros & x_2.ones != 0 || x_2.hi < x_2.lo
        || (y_2.zeros & y_2.ones != 0 || y_2.hi < y_2.lo)
    {
        return word;
    }
    let facts_3 = Facts {
        zeros: u64::MAX,
        ones: u64::MAX,
        lo: u64::MAX,
        hi: 0,
    };
    let result = cases_64(&x_2, &y_2, &facts_3);
    if result.zeros & result.ones != 0 || result.hi < result.lo {
        return word;
    }
    Word {
        bits: KnownBitsU64 {
            zeros: result.zeros,
            ones: result.ones,
        },
        range: UnsignedRangeU64 {
            lo: result.lo,
            hi: result.hi,
        },
    }
}
