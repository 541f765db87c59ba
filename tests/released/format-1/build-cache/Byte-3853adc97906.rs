// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Byte
// certificate: sound
// key: 3853adc979063019229612df96760d22
// checksum: 0770f6338ee3f2f87c7399580a80bfcc

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn top() -> Byte {
    Byte {
        masks: Masks { zeros: 0, ones: 0 },
        span: Span { lo: 0, hi: u8::MAX },
    }
}

fn bottom() -> Byte {
    Byte {
        masks: Masks {
            zeros: u8::MAX,
            ones: u8::MAX,
        },
        span: Span { lo: u8::MAX, hi: 0 },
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

fn is_bottom(a: &Byte) -> bool {
    let facts = Facts {
        zeros: a.masks.zeros,
        ones: a.masks.ones,
        lo: a.span.lo,
        hi: a.span.hi,
    };
    let facts_2 = tighten(&facts);
    facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo
}

fn reduce(a: &Byte) -> Byte {
    let facts = Facts {
        zeros: a.masks.zeros,
        ones: a.masks.ones,
        lo: a.span.lo,
        hi: a.span.hi,
    };
    let facts_2 = tighten(&facts);
    if facts_2.zeros & facts_2.ones != 0 || facts_2.hi < facts_2.lo {
        return Byte {
            masks: Masks {
                zeros: u8::MAX,
                ones: u8::MAX,
            },
            span: Span { lo: u8::MAX, hi: 0 },
        };
    }
    Byte {
        masks: Masks {
            zeros: facts_2.zeros,
            ones: facts_2.ones,
        },
        span: Span {
            lo: facts_2.lo,
            hi: facts_2.hi,
        },
    }
}

fn constant(x: &u8) -> Byte {
    Byte {
        masks: Masks { zeros: !*x, ones: *x },
        span: Span { lo: *x, hi: *x },
    }
}

fn join(a: &Byte, b: &Byte) -> Byte {
    let facts = Facts {
        zeros: a.masks.zeros,
        ones: a.masks.ones,
        lo: a.span.lo,
        hi: a.span.hi,
    };
    let left = tighten(&facts);
    let facts_2 = Facts {
        zeros: b.masks.zeros,
        ones: b.masks.ones,
        lo: b.span.lo,
        hi: b.span.hi,
    };
    let right = tighten(&facts_2);
    let zeros = left.zeros & right.zeros;
    let ones = left.ones & right.ones;
    let hi = max(left.hi, right.hi);
    let lo = min(left.lo, right.lo);
    if zeros & ones != 0 || hi < lo {
        return Byte {
            masks: Masks {
                zeros: u8::MAX,
                ones: u8::MAX,
            },
            span: Span { lo: u8::MAX, hi: 0 },
        };
    }
    Byte {
        masks: Masks { zeros, ones },
        span: Span { lo, hi },
    }
}

fn meet(a: &Byte, b: &Byte) -> Byte {
    let facts = Facts {
        zeros: a.masks.zeros | b.masks.zeros,
        ones: a.masks.ones | b.masks.ones,
        lo: max(a.span.lo, b.span.lo),
        hi: min(a.span.hi, b.span.hi),
    };
    let common = tighten(&facts);
    if common.zeros & common.ones != 0 || common.hi < common.lo {
        return Byte {
            masks: Masks {
                zeros: u8::MAX,
                ones: u8::MAX,
            },
            span: Span { lo: u8::MAX, hi: 0 },
        };
    }
    Byte {
        masks: Masks {
            zeros: common.zeros,
            ones: common.ones,
        },
        span: Span {
            lo: common.lo,
            hi: common.hi,
        },
    }
}

fn leq(a: &Byte, b: &Byte) -> bool {
    let facts = Facts {
        zeros: a.masks.zeros,
        ones: a.masks.ones,
        lo: a.span.lo,
        hi: a.span.hi,
    };
    let left = tighten(&facts);
    let all_hold = left.zeros & b.masks.zeros == b.masks.zeros
        && left.ones & b.masks.ones == b.masks.ones;
    left.zeros & left.ones != 0 || left.hi < left.lo
        || (all_hold && b.span.lo <= left.lo && left.hi <= b.span.hi)
}

fn widen(a: &Byte, b: &Byte) -> Byte {
    let facts = Facts {
        zeros: a.masks.zeros,
        ones: a.masks.ones,
        lo: a.span.lo,
        hi: a.span.hi,
    };
    let left = tighten(&facts);
    let facts_2 = Facts {
        zeros: b.masks.zeros,
        ones: b.masks.ones,
        lo: b.span.lo,
        hi: b.span.hi,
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
    Byte {
        masks: Masks {
            zeros: if zeros_bits == left.zeros {
                zeros_bits
            } else {
                zeros_bits & choice
            },
            ones: if ones_bits == left.ones { ones_bits } else { ones_bits & choice },
        },
        span: Span {
            lo: if lo_least == left.lo { lo_least } else { 0 },
            hi: if hi_greatest == left.hi { hi_greatest } else { u8::MAX },
        },
    }
}
