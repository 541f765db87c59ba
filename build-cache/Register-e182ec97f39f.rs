// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Register
// certificate: sound
// key: e182ec97f39f83b4735d5cf0d8bbf4f3
// checksum: 31b4258454e9f0db511464aade5e38ee

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn top() -> Register {
    Register {
        value: 0,
        mask: u8::MAX,
        min: 0,
        max: u8::MAX,
    }
}

fn bottom() -> Register {
    Register {
        value: u8::MAX,
        mask: 0,
        min: u8::MAX,
        max: 0,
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

fn is_bottom(a: &Register) -> bool {
    let choice = if a.value & a.mask != 0 {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        }
    } else {
        let bits = a.value | a.mask;
        let max_2 = if a.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(a.max.leading_zeros())
        };
        Facts {
            zeros: !bits | !max_2,
            ones: a.value,
            lo: max(a.value, a.min),
            hi: min(bits, a.max),
        }
    };
    let facts = tighten(&choice);
    facts.zeros & facts.ones != 0 || facts.hi < facts.lo
}

fn reduce(a: &Register) -> Register {
    let choice = if a.value & a.mask != 0 {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        }
    } else {
        let bits = a.value | a.mask;
        let max_2 = if a.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(a.max.leading_zeros())
        };
        Facts {
            zeros: !bits | !max_2,
            ones: a.value,
            lo: max(a.value, a.min),
            hi: min(bits, a.max),
        }
    };
    let facts = tighten(&choice);
    if facts.zeros & facts.ones != 0 || facts.hi < facts.lo {
        return Register {
            value: u8::MAX,
            mask: 0,
            min: u8::MAX,
            max: 0,
        };
    }
    *a
}

fn constant(x: &u8) -> Register {
    Register {
        value: *x,
        mask: !(!*x | *x),
        min: *x,
        max: *x,
    }
}

fn join(a: &Register, b: &Register) -> Register {
    let facts = Facts {
        zeros: u8::MAX,
        ones: u8::MAX,
        lo: u8::MAX,
        hi: 0,
    };
    let choice = if a.value & a.mask != 0 {
        facts
    } else {
        let bits = a.value | a.mask;
        let max_2 = if a.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(a.max.leading_zeros())
        };
        Facts {
            zeros: !bits | !max_2,
            ones: a.value,
            lo: max(a.value, a.min),
            hi: min(bits, a.max),
        }
    };
    let left = tighten(&choice);
    let choice_2 = if b.value & b.mask != 0 {
        facts
    } else {
        let bits_2 = b.value | b.mask;
        let max_3 = if b.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(b.max.leading_zeros())
        };
        Facts {
            zeros: !bits_2 | !max_3,
            ones: b.value,
            lo: max(b.value, b.min),
            hi: min(bits_2, b.max),
        }
    };
    let right = tighten(&choice_2);
    let zeros_bits = left.zeros & right.zeros;
    let value = left.ones & right.ones;
    let max_4 = max(left.hi, right.hi);
    let min_2 = min(left.lo, right.lo);
    if zeros_bits & value != 0 || max_4 < min_2 {
        return Register {
            value: u8::MAX,
            mask: 0,
            min: u8::MAX,
            max: 0,
        };
    }
    Register {
        value,
        mask: !(zeros_bits | value),
        min: min_2,
        max: max_4,
    }
}

fn meet(a: &Register, b: &Register) -> Register {
    let differs = a.value & a.mask != 0;
    let bits = a.value | a.mask;
    let choice = if differs {
        u8::MAX
    } else {
        let max_2 = if a.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(a.max.leading_zeros())
        };
        !bits | !max_2
    };
    let differs_2 = b.value & b.mask != 0;
    let bits_2 = b.value | b.mask;
    let choice_2 = if differs_2 {
        u8::MAX
    } else {
        let max_3 = if b.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(b.max.leading_zeros())
        };
        !bits_2 | !max_3
    };
    let value = if differs { u8::MAX } else { a.value };
    let value_2 = if differs_2 { u8::MAX } else { b.value };
    let choice_3 = if differs { u8::MAX } else { max(a.value, a.min) };
    let choice_4 = if differs_2 { u8::MAX } else { max(b.value, b.min) };
    let choice_5 = if differs { 0 } else { min(bits, a.max) };
    let choice_6 = if differs_2 { 0 } else { min(bits_2, b.max) };
    let facts = Facts {
        zeros: choice | choice_2,
        ones: value | value_2,
        lo: max(choice_3, choice_4),
        hi: min(choice_5, choice_6),
    };
    let common = tighten(&facts);
    if common.zeros & common.ones != 0 || common.hi < common.lo {
        return Register {
            value: u8::MAX,
            mask: 0,
            min: u8::MAX,
            max: 0,
        };
    }
    Register {
        value: common.ones,
        mask: !(common.zeros | common.ones),
        min: common.lo,
        max: common.hi,
    }
}

fn leq(a: &Register, b: &Register) -> bool {
    let choice = if a.value & a.mask != 0 {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: u8::MAX,
            hi: 0,
        }
    } else {
        let bits = a.value | a.mask;
        let max_2 = if a.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(a.max.leading_zeros())
        };
        Facts {
            zeros: !bits | !max_2,
            ones: a.value,
            lo: max(a.value, a.min),
            hi: min(bits, a.max),
        }
    };
    let left = tighten(&choice);
    let differs = b.value & b.mask != 0;
    let bits_2 = b.value | b.mask;
    let choice_2 = if differs {
        u8::MAX
    } else {
        let max_3 = if b.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(b.max.leading_zeros())
        };
        !bits_2 | !max_3
    };
    let value = if differs { u8::MAX } else { b.value };
    let choice_3 = if differs { u8::MAX } else { max(b.value, b.min) };
    let all_hold = left.zeros & choice_2 == choice_2 && left.ones & value == value
        && choice_3 <= left.lo;
    let choice_4 = if differs { 0 } else { min(bits_2, b.max) };
    left.zeros & left.ones != 0 || left.hi < left.lo || (all_hold && left.hi <= choice_4)
}

fn widen(a: &Register, b: &Register) -> Register {
    let facts = Facts {
        zeros: u8::MAX,
        ones: u8::MAX,
        lo: u8::MAX,
        hi: 0,
    };
    let choice = if a.value & a.mask != 0 {
        facts
    } else {
        let bits = a.value | a.mask;
        let max_2 = if a.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(a.max.leading_zeros())
        };
        Facts {
            zeros: !bits | !max_2,
            ones: a.value,
            lo: max(a.value, a.min),
            hi: min(bits, a.max),
        }
    };
    let left = tighten(&choice);
    let choice_2 = if b.value & b.mask != 0 {
        facts
    } else {
        let bits_2 = b.value | b.mask;
        let max_3 = if b.max == 0 {
            0
        } else {
            u8::MAX.wrapping_shr(b.max.leading_zeros())
        };
        Facts {
            zeros: !bits_2 | !max_3,
            ones: b.value,
            lo: max(b.value, b.min),
            hi: min(bits_2, b.max),
        }
    };
    let right = tighten(&choice_2);
    let all_hold = right.zeros & left.zeros == left.zeros
        && right.ones & left.ones == left.ones;
    if all_hold && left.lo <= right.lo && right.hi <= left.hi {
        return *a;
    }
    if left.zeros & left.ones != 0 || left.hi < left.lo {
        return *b;
    }
    let ones_bits = left.ones & right.ones;
    let bits_3 = !(left.zeros | left.ones);
    let zeros_bits = left.zeros & right.zeros;
    let bits_4 = !(zeros_bits | ones_bits);
    let bits_5 = !(bits_4 | bits_4.wrapping_neg());
    let choice_3 = if bits_3 == 0 || bits_5 == !(bits_3 | bits_3.wrapping_neg()) {
        bits_5
    } else {
        0
    };
    let value = if ones_bits == left.ones { ones_bits } else { ones_bits & choice_3 };
    let choice_4 = if zeros_bits == left.zeros {
        zeros_bits
    } else {
        zeros_bits & choice_3
    };
    let lo_least = min(left.lo, right.lo);
    let hi_greatest = max(left.hi, right.hi);
    Register {
        value,
        mask: !(choice_4 | value),
        min: if lo_least == left.lo { lo_least } else { 0 },
        max: if hi_greatest == left.hi { hi_greatest } else { u8::MAX },
    }
}
