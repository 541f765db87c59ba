// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_at_least64
// certificate: sound
// key: 3b4734b390ad66c59b5974ff996dac85
// checksum: 04e63b5938a365bf930e171afc4376c3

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
    Facts {
        zeros: x.zeros,
        ones: x.ones,
        lo: max(x.lo, y.lo),
        hi: x.hi,
    }
}

fn abstract_at_least64(x: &Bits64, y: &Bits64) -> Bits64 {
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
    let bits64 = Bits64 {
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
        return bits64;
    }
    let rough = estimate(&x_2, &y_2);
    let result = tighten(&rough);
    if result.zeros & result.ones != 0 || result.hi < result.lo {
        return bits64;
    }
    Bits64 {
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
