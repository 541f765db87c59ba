// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_above8
// certificate: sound
// key: e8f17f5c4e3928ea9955d49a45e0b35a
// checksum: aec41cee7a9f8b80d0530ea5a618adf8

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
    if x.hi <= y.lo {
        return Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        };
    }
    Facts {
        zeros: x.zeros,
        ones: x.ones,
        lo: max(x.lo, y.lo.wrapping_add(1)),
        hi: x.hi,
    }
}

fn abstract_above8(x: &Bits8, y: &Bits8) -> Bits8 {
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
    let rough = estimate(&x_2, &y_2);
    let result = tighten(&rough);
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
