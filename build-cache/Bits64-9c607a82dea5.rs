// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Bits64
// certificate: sound
// key: 9c607a82dea58de6a777531ca12b472a
// checksum: 5418878c62a6d6f36ed82c3e9e0e279a

#[derive(Clone, Copy)]
struct Facts {
    zeros: u64,
    ones: u64,
    lo: u64,
    hi: u64,
}

fn top() -> Bits64 {
    Bits64 {
        bits: KnownBitsU64 { zeros: 0, ones: 0 },
        range: UnsignedRangeU64 {
            lo: 0,
            hi: u64::MAX,
        },
    }
}

fn bottom() -> Bits64 {
    Bits64 {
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

fn is_bottom(a: &Bits64) -> bool {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.range.lo,
        hi: a.range.hi,
    };
    let facts_2 = tighten(&facts);
    facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo
}

fn reduce(a: &Bits64) -> Bits64 {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.range.lo,
        hi: a.range.hi,
    };
    let facts_2 = tighten(&facts);
    if facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo {
        return Bits64 {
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
    Bits64 {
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

fn constant(x: &u64) -> Bits64 {
    Bits64 {
        bits: KnownBitsU64 {
            zeros: !*x,
            ones: *x,
        },
        range: UnsignedRangeU64 { lo: *x, hi: *x },
    }
}

fn join(a: &Bits64, b: &Bits64) -> Bits64 {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.range.lo,
        hi: a.range.hi,
    };
    let left = tighten(&facts);
    let facts_2 = Facts {
        zeros: b.bits.zeros,
        ones: b.bits.ones,
        lo: b.range.lo,
        hi: b.range.hi,
    };
    let right = tighten(&facts_2);
    let zeros = left.zeros & right.zeros;
    let ones = left.ones & right.ones;
    let hi = max(left.hi, right.hi);
    let lo = min(left.lo, right.lo);
    if zeros & ones != 0 || hi < lo {
        return Bits64 {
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
    Bits64 {
        bits: KnownBitsU64 { zeros, ones },
        range: UnsignedRangeU64 { lo, hi },
    }
}

fn meet(a: &Bits64, b: &Bits64) -> Bits64 {
    let facts = Facts {
        zeros: a.bits.zeros | b.bits.zeros,
        ones: a.bits.ones | b.bits.ones,
        lo: max(a.range.lo, b.range.lo),
        hi: min(a.range.hi, b.range.hi),
    };
    let common = tighten(&facts);
    if common.zeros & common.ones != 0 || common.hi < common.lo {
        return Bits64 {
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
    Bits64 {
        bits: KnownBitsU64 {
            zeros: common.zeros,
            ones: common.ones,
        },
        range: UnsignedRangeU64 {
            lo: common.lo,
            hi: common.hi,
        },
    }
}

fn leq(a: &Bits64, b: &Bits64) -> bool {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.range.lo,
        hi: a.range.hi,
    };
    let left = tighten(&facts);
    let all_hold = left.zeros & b.bits.zeros == b.bits.zeros
        && left.ones & b.bits.ones == b.bits.ones;
    left.zeros & left.ones != 0 || left.hi < left.lo
        || (all_hold && b.range.lo <= left.lo && left.hi <= b.range.hi)
}

fn widen(a: &Bits64, b: &Bits64) -> Bits64 {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.range.lo,
        hi: a.range.hi,
    };
    let left = tighten(&facts);
    let facts_2 = Facts {
        zeros: b.bits.zeros,
        ones: b.bits.ones,
        lo: b.range.lo,
        hi: b.range.hi,
    };
    let right = tighten(&facts_2);
    let all_hold = right.zeros & left.zeros == left.zeros
        && right.ones & left.ones == left.ones;
    if all_hold && left.lo <= right.lo && right.hi <= left.hi {
        return *a;
    }
    if left.zeros & left.ones != 0 || left.hi < left.lo {
        return *b;
    }
    let zeros_bits = left.zeros & right.zeros;
    let bits = !(left.zeros | left.ones);
    let ones_bits = left.ones & right.ones;
    let bits_2 = !(zeros_bits | ones_bits);
    let bits_3 = !(bits_2 | bits_2.wrapping_neg());
    let choice = if bits == 0 || bits_3 == !(bits | bits.wrapping_neg()) {
        bits_3
    } else {
        0
    };
    let lo_least = min(left.lo, right.lo);
    let hi_greatest = max(left.hi, right.hi);
    Bits64 {
        bits: KnownBitsU64 {
            zeros: if zeros_bits == left.zeros {
                zeros_bits
            } else {
                zeros_bits & choice
            },
            ones: if ones_bits == left.ones { ones_bits } else { ones_bits & choice },
        },
        range: UnsignedRangeU64 {
            lo: if lo_least == left.lo { lo_least } else { 0 },
            hi: if hi_greatest == left.hi { hi_greatest } else { u64::MAX },
        },
    }
}
