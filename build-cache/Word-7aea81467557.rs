// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Word
// certificate: sound
// key: 7aea814675575149a83a892e3db990d3
// checksum: 9d77263604395414c1794e79f42f7f74

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn top() -> Word {
    Word {
        bits: KnownBitsU64 { zeros: 0, ones: 0 },
        range: UnsignedRangeU64 {
            lo: 0,
            hi: u64::MAX,
        },
    }
}

fn bottom() -> Word {
    Word {
        bits: KnownBitsU64 {
            zeros: u64::MAX,
            ones: u64::MAX,
        },
        range: UnsignedRangeU64 {
            lo: u64::MAX,
            hi: 0,
        },
    }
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

fn is_bottom(a: &Word) -> bool {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.range.lo,
        hi: a.range.hi,
    };
    let facts_2 = tighten(&facts);
    facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo
}

fn reduce(a: &Word) -> Word {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.range.lo,
        hi: a.range.hi,
    };
    let facts_2 = tighten(&facts);
    if facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo {
        return Word {
            bits: KnownBitsU64 {
                zeros: u64::MAX,
                ones: u64::MAX,
            },
            range: UnsignedRangeU64 {
                lo: u64::MAX,
                hi: 0,
            },
        };
    }
    Word {
        bits: KnownBitsU64 {
            zeros: facts_2.zeros,
            ones: facts_2.ones,
        },
        range: UnsignedRangeU64 {
            lo: facts_2.lo,
            hi: facts_2.hi,
        },
    }
}

fn constant(x: &u64) -> Word {
    Word {
        bits: KnownBitsU64 {
            zeros: !*x,
            ones: *x,
        },
        range: UnsignedRangeU64 { lo: *x, hi: *x },
    }
}

fn join(a: &Word, b: &Word) -> Word {
    let a = reduce(a);
    let b = reduce(b);
    let a_is_bottom = is_bottom(&a);
    let b_is_bottom = is_bottom(&b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return b;
    }
    if b_is_bottom {
        return a;
    }
    Word {
        bits: KnownBitsU64 {
            zeros: a.bits.zeros & b.bits.zeros,
            ones: a.bits.ones & b.bits.ones,
        },
        range: UnsignedRangeU64 {
            lo: min(a.range.lo, b.range.lo),
            hi: max(b.range.hi, a.range.hi),
        },
    }
}

fn meet(a: &Word, b: &Word) -> Word {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let word = Word {
        bits: KnownBitsU64 {
            zeros: a.bits.zeros | b.bits.zeros,
            ones: a.bits.ones | b.bits.ones,
        },
        range: UnsignedRangeU64 {
            lo: max(a.range.lo, b.range.lo),
            hi: min(b.range.hi, a.range.hi),
        },
    };
    if is_bottom(&word) {
        return least;
    }
    let common = reduce(&word);
    common
}

fn leq(a: &Word, b: &Word) -> bool {
    let a = reduce(a);
    let all_hold = a.bits.zeros & b.bits.zeros == b.bits.zeros
        && a.bits.ones & b.bits.ones == b.bits.ones;
    let all_hold_2 = !is_bottom(b)
        && (all_hold && (b.range.lo <= a.range.lo && a.range.hi <= b.range.hi));
    is_bottom(&a) || all_hold_2
}

fn widen(a: &Word, b: &Word) -> Word {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let old = reduce(a);
    let joined = join(a, b);
    let bits = !(old.bits.zeros | old.bits.ones);
    let bits_2 = !(joined.bits.zeros | joined.bits.ones);
    let bits_3 = !(bits_2 | bits_2.wrapping_neg());
    let choice = if bits == 0 || bits_3 == !(bits | bits.wrapping_neg()) {
        bits_3
    } else {
        0
    };
    Word {
        bits: KnownBitsU64 {
            zeros: if joined.bits.zeros == old.bits.zeros {
                joined.bits.zeros
            } else {
                joined.bits.zeros & choice
            },
            ones: if joined.bits.ones == old.bits.ones {
                joined.bits.ones
            } else {
                joined.bits.ones & choice
            },
        },
        range: UnsignedRangeU64 {
            lo: if joined.range.lo == old.range.lo { joined.range.lo } else { 0 },
            hi: if joined.range.hi == old.range.hi { joined.range.hi } else { u64::MAX },
        },
    }
}
