// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Triple
// certificate: sound
// key: 82134cc7e2fe26a409d558f676777031
// checksum: 71d3d950858a4195f84f7fc09595155f

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
    signed_lo: i8,
    signed_hi: i8,
}

fn top() -> Triple {
    Triple {
        bits: KnownBitsU8 { zeros: 0, ones: 0 },
        unsigned: UnsignedRangeU8 {
            lo: 0,
            hi: u8::MAX,
        },
        signed: SignedRangeU8 { lo: 128, hi: 127 },
    }
}

fn bottom() -> Triple {
    Triple {
        bits: KnownBitsU8 {
            zeros: u8::MAX,
            ones: u8::MAX,
        },
        unsigned: UnsignedRangeU8 {
            lo: u8::MAX,
            hi: 0,
        },
        signed: SignedRangeU8 { lo: 127, hi: 128 },
    }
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

fn is_bottom(a: &Triple) -> bool {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.unsigned.lo,
        hi: a.unsigned.hi,
        signed_lo: a.signed.lo as i8,
        signed_hi: a.signed.hi as i8,
    };
    let facts_2 = tighten(&facts);
    facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo
        || facts_2.signed_hi < facts_2.signed_lo
}

fn reduce(a: &Triple) -> Triple {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.unsigned.lo,
        hi: a.unsigned.hi,
        signed_lo: a.signed.lo as i8,
        signed_hi: a.signed.hi as i8,
    };
    let facts_2 = tighten(&facts);
    if facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo
        || facts_2.signed_hi < facts_2.signed_lo
    {
        return Triple {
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
    }
    Triple {
        bits: KnownBitsU8 {
            zeros: facts_2.zeros,
            ones: facts_2.ones,
        },
        unsigned: UnsignedRangeU8 {
            lo: facts_2.lo,
            hi: facts_2.hi,
        },
        signed: SignedRangeU8 {
            lo: facts_2.signed_lo as u8,
            hi: facts_2.signed_hi as u8,
        },
    }
}

fn constant(x: &u8) -> Triple {
    let hi = *x as i8 as u8;
    Triple {
        bits: KnownBitsU8 {
            zeros: !*x,
            ones: *x,
        },
        unsigned: UnsignedRangeU8 { lo: *x, hi: *x },
        signed: SignedRangeU8 { lo: hi, hi },
    }
}

fn join(a: &Triple, b: &Triple) -> Triple {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.unsigned.lo,
        hi: a.unsigned.hi,
        signed_lo: a.signed.lo as i8,
        signed_hi: a.signed.hi as i8,
    };
    let left = tighten(&facts);
    let facts_2 = Facts {
        zeros: b.bits.zeros,
        ones: b.bits.ones,
        lo: b.unsigned.lo,
        hi: b.unsigned.hi,
        signed_lo: b.signed.lo as i8,
        signed_hi: b.signed.hi as i8,
    };
    let right = tighten(&facts_2);
    let zeros = left.zeros & right.zeros;
    let ones = left.ones & right.ones;
    let hi = max(left.hi, right.hi);
    let lo = min(left.lo, right.lo);
    let signed_hi_greatest = max(left.signed_hi, right.signed_hi);
    let signed_lo_least = min(left.signed_lo, right.signed_lo);
    if zeros & ones != 0 || hi < lo || signed_hi_greatest < signed_lo_least {
        return Triple {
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
    }
    Triple {
        bits: KnownBitsU8 { zeros, ones },
        unsigned: UnsignedRangeU8 { lo, hi },
        signed: SignedRangeU8 {
            lo: signed_lo_least as u8,
            hi: signed_hi_greatest as u8,
        },
    }
}

fn meet(a: &Triple, b: &Triple) -> Triple {
    let facts = Facts {
        zeros: a.bits.zeros | b.bits.zeros,
        ones: a.bits.ones | b.bits.ones,
        lo: max(a.unsigned.lo, b.unsigned.lo),
        hi: min(a.unsigned.hi, b.unsigned.hi),
        signed_lo: max(a.signed.lo as i8, b.signed.lo as i8),
        signed_hi: min(a.signed.hi as i8, b.signed.hi as i8),
    };
    let common = tighten(&facts);
    if common.zeros & common.ones != 0 || common.hi < common.lo
        || common.signed_hi < common.signed_lo
    {
        return Triple {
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
    }
    Triple {
        bits: KnownBitsU8 {
            zeros: common.zeros,
            ones: common.ones,
        },
        unsigned: UnsignedRangeU8 {
            lo: common.lo,
            hi: common.hi,
        },
        signed: SignedRangeU8 {
            lo: common.signed_lo as u8,
            hi: common.signed_hi as u8,
        },
    }
}

fn leq(a: &Triple, b: &Triple) -> bool {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.unsigned.lo,
        hi: a.unsigned.hi,
        signed_lo: a.signed.lo as i8,
        signed_hi: a.signed.hi as i8,
    };
    let left = tighten(&facts);
    let any_holds = left.zeros & left.ones != 0 || left.hi < left.lo
        || left.signed_hi < left.signed_lo;
    let all_hold = left.zeros & b.bits.zeros == b.bits.zeros
        && left.ones & b.bits.ones == b.bits.ones;
    let all_hold_2 = all_hold && b.unsigned.lo <= left.lo && left.hi <= b.unsigned.hi
        && b.signed.lo as i8 <= left.signed_lo;
    any_holds || (all_hold_2 && left.signed_hi <= b.signed.hi as i8)
}

fn widen(a: &Triple, b: &Triple) -> Triple {
    let facts = Facts {
        zeros: a.bits.zeros,
        ones: a.bits.ones,
        lo: a.unsigned.lo,
        hi: a.unsigned.hi,
        signed_lo: a.signed.lo as i8,
        signed_hi: a.signed.hi as i8,
    };
    let left = tighten(&facts);
    let facts_2 = Facts {
        zeros: b.bits.zeros,
        ones: b.bits.ones,
        lo: b.unsigned.lo,
        hi: b.unsigned.hi,
        signed_lo: b.signed.lo as i8,
        signed_hi: b.signed.hi as i8,
    };
    let right = tighten(&facts_2);
    let all_hold = right.zeros & left.zeros == left.zeros
        && right.ones & left.ones == left.ones;
    let all_hold_2 = all_hold && left.lo <= right.lo && right.hi <= left.hi
        && left.signed_lo <= right.signed_lo;
    if all_hold_2 && right.signed_hi <= left.signed_hi {
        return *a;
    }
    if left.zeros & left.ones != 0 || left.hi < left.lo
        || left.signed_hi < left.signed_lo
    {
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
    let signed_lo_least = min(left.signed_lo, right.signed_lo);
    let signed_lo = if signed_lo_least == left.signed_lo {
        signed_lo_least
    } else {
        i8::MIN
    };
    let signed_hi_greatest = max(left.signed_hi, right.signed_hi);
    let signed_hi = if signed_hi_greatest == left.signed_hi {
        signed_hi_greatest
    } else {
        i8::MAX
    };
    Triple {
        bits: KnownBitsU8 {
            zeros: if zeros_bits == left.zeros {
                zeros_bits
            } else {
                zeros_bits & choice
            },
            ones: if ones_bits == left.ones { ones_bits } else { ones_bits & choice },
        },
        unsigned: UnsignedRangeU8 {
            lo: if lo_least == left.lo { lo_least } else { 0 },
            hi: if hi_greatest == left.hi { hi_greatest } else { u8::MAX },
        },
        signed: SignedRangeU8 {
            lo: signed_lo as u8,
            hi: signed_hi as u8,
        },
    }
}
