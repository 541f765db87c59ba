// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Aligned
// certificate: sound
// key: b768bd4309f3fc9ecac9bfc83b3cc802
// checksum: 6608d8797af20b04c46fcfdda8adfff4

#[derive(Clone, Copy)]
struct Facts {
    zeros: u8,
    ones: u8,
    lo: u8,
    hi: u8,
}

fn top() -> Aligned {
    Aligned(
        UnsignedRangeU8 {
            lo: 0,
            hi: u8::MAX,
        },
        Alignment(Some(0)),
    )
}

fn bottom() -> Aligned {
    Aligned(
        UnsignedRangeU8 {
            lo: u8::MAX,
            hi: 0,
        },
        Alignment(None),
    )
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

fn is_bottom(a: &Aligned) -> bool {
    let choice_2 = if matches!(a.1.0, None) {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    } else {
        let a_1_0_some = if let Some(payload) = a.1.0 { payload } else { 0 };
        let choice = if a_1_0_some < 8 { u8::MAX.wrapping_shl(a_1_0_some) } else { 0 };
        Facts {
            zeros: !choice,
            ones: 0,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    };
    let facts = tighten(&choice_2);
    facts.zeros & facts.ones != 0 || facts.hi < facts.lo
}

fn reduce(a: &Aligned) -> Aligned {
    let a_1_0_some = if let Some(payload) = a.1.0 { payload } else { 0 };
    let a_1_0_is_none = matches!(a.1.0, None);
    let choice = if a_1_0_some < 8 { u8::MAX.wrapping_shl(a_1_0_some) } else { 0 };
    let zeros = !choice;
    let choice_2 = if a_1_0_is_none { u8::MAX } else { zeros };
    let choice_3 = if a_1_0_is_none {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    } else {
        Facts {
            zeros,
            ones: 0,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    };
    let facts = tighten(&choice_3);
    let zeros_bits = facts.zeros | choice_2;
    let choice_4: u8 = if a_1_0_is_none { u8::MAX } else { 0 };
    let hi = min(facts.hi, a.0.hi);
    let lo = max(facts.lo, a.0.lo);
    if zeros_bits & (facts.ones | choice_4) != 0 || hi < lo {
        return Aligned(
            UnsignedRangeU8 {
                lo: u8::MAX,
                hi: 0,
            },
            Alignment(None),
        );
    }
    Aligned(UnsignedRangeU8 { lo, hi }, Alignment(Some((!zeros_bits).trailing_zeros())))
}

fn constant(x: &u8) -> Aligned {
    Aligned(UnsignedRangeU8 { lo: *x, hi: *x }, Alignment(Some((!!*x).trailing_zeros())))
}

fn join(a: &Aligned, b: &Aligned) -> Aligned {
    let choice_2 = if matches!(a.1.0, None) {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    } else {
        let a_1_0_some = if let Some(payload) = a.1.0 { payload } else { 0 };
        let choice = if a_1_0_some < 8 { u8::MAX.wrapping_shl(a_1_0_some) } else { 0 };
        Facts {
            zeros: !choice,
            ones: 0,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    };
    let left = tighten(&choice_2);
    let choice_4 = if matches!(b.1.0, None) {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: b.0.lo,
            hi: b.0.hi,
        }
    } else {
        let b_1_0_some = if let Some(payload) = b.1.0 { payload } else { 0 };
        let choice_3 = if b_1_0_some < 8 { u8::MAX.wrapping_shl(b_1_0_some) } else { 0 };
        Facts {
            zeros: !choice_3,
            ones: 0,
            lo: b.0.lo,
            hi: b.0.hi,
        }
    };
    let right = tighten(&choice_4);
    let zeros_bits = left.zeros & right.zeros;
    let hi = max(left.hi, right.hi);
    let lo = min(left.lo, right.lo);
    if zeros_bits & (left.ones & right.ones) != 0 || hi < lo {
        return Aligned(
            UnsignedRangeU8 {
                lo: u8::MAX,
                hi: 0,
            },
            Alignment(None),
        );
    }
    Aligned(UnsignedRangeU8 { lo, hi }, Alignment(Some((!zeros_bits).trailing_zeros())))
}

fn meet(a: &Aligned, b: &Aligned) -> Aligned {
    let a_1_0_is_none = matches!(a.1.0, None);
    let choice_2 = if a_1_0_is_none {
        u8::MAX
    } else {
        let a_1_0_some = if let Some(payload) = a.1.0 { payload } else { 0 };
        let choice = if a_1_0_some < 8 { u8::MAX.wrapping_shl(a_1_0_some) } else { 0 };
        !choice
    };
    let b_1_0_is_none = matches!(b.1.0, None);
    let choice_4 = if b_1_0_is_none {
        u8::MAX
    } else {
        let b_1_0_some = if let Some(payload) = b.1.0 { payload } else { 0 };
        let choice_3 = if b_1_0_some < 8 { u8::MAX.wrapping_shl(b_1_0_some) } else { 0 };
        !choice_3
    };
    let choice_5: u8 = if a_1_0_is_none { u8::MAX } else { 0 };
    let choice_6: u8 = if b_1_0_is_none { u8::MAX } else { 0 };
    let facts = Facts {
        zeros: choice_2 | choice_4,
        ones: choice_5 | choice_6,
        lo: max(a.0.lo, b.0.lo),
        hi: min(a.0.hi, b.0.hi),
    };
    let common = tighten(&facts);
    if common.zeros & common.ones != 0 || common.hi < common.lo {
        return Aligned(
            UnsignedRangeU8 {
                lo: u8::MAX,
                hi: 0,
            },
            Alignment(None),
        );
    }
    Aligned(
        UnsignedRangeU8 {
            lo: common.lo,
            hi: common.hi,
        },
        Alignment(Some((!common.zeros).trailing_zeros())),
    )
}

fn leq(a: &Aligned, b: &Aligned) -> bool {
    let choice_2 = if matches!(a.1.0, None) {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    } else {
        let a_1_0_some = if let Some(payload) = a.1.0 { payload } else { 0 };
        let choice = if a_1_0_some < 8 { u8::MAX.wrapping_shl(a_1_0_some) } else { 0 };
        Facts {
            zeros: !choice,
            ones: 0,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    };
    let left = tighten(&choice_2);
    let b_1_0_is_none = matches!(b.1.0, None);
    let choice_4 = if b_1_0_is_none {
        u8::MAX
    } else {
        let b_1_0_some = if let Some(payload) = b.1.0 { payload } else { 0 };
        let choice_3 = if b_1_0_some < 8 { u8::MAX.wrapping_shl(b_1_0_some) } else { 0 };
        !choice_3
    };
    let choice_5: u8 = if b_1_0_is_none { u8::MAX } else { 0 };
    let all_hold = left.zeros & choice_4 == choice_4 && left.ones & choice_5 == choice_5
        && b.0.lo <= left.lo;
    left.zeros & left.ones != 0 || left.hi < left.lo || (all_hold && left.hi <= b.0.hi)
}

fn widen(a: &Aligned, b: &Aligned) -> Aligned {
    let choice_2 = if matches!(a.1.0, None) {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    } else {
        let a_1_0_some = if let Some(payload) = a.1.0 { payload } else { 0 };
        let choice = if a_1_0_some < 8 { u8::MAX.wrapping_shl(a_1_0_some) } else { 0 };
        Facts {
            zeros: !choice,
            ones: 0,
            lo: a.0.lo,
            hi: a.0.hi,
        }
    };
    let left = tighten(&choice_2);
    let choice_4 = if matches!(b.1.0, None) {
        Facts {
            zeros: u8::MAX,
            ones: u8::MAX,
            lo: b.0.lo,
            hi: b.0.hi,
        }
    } else {
        let b_1_0_some = if let Some(payload) = b.1.0 { payload } else { 0 };
        let choice_3 = if b_1_0_some < 8 { u8::MAX.wrapping_shl(b_1_0_some) } else { 0 };
        Facts {
            zeros: !choice_3,
            ones: 0,
            lo: b.0.lo,
            hi: b.0.hi,
        }
    };
    let right = tighten(&choice_4);
    let all_hold = right.zeros & left.zeros == left.zeros
        && right.ones & left.ones == left.ones;
    if all_hold && left.lo <= right.lo && right.hi <= left.hi {
        return *a;
    }
    if left.zeros & left.ones != 0 || left.hi < left.lo {
        return *b;
    }
    let lo_least = min(left.lo, right.lo);
    let hi_greatest = max(left.hi, right.hi);
    let zeros_bits = left.zeros & right.zeros;
    let choice_6 = if zeros_bits == left.zeros {
        zeros_bits
    } else {
        let bits = !(left.zeros | left.ones);
        let bits_2 = !(zeros_bits | (left.ones & right.ones));
        let bits_3 = !(bits_2 | bits_2.wrapping_neg());
        let choice_5 = if bits == 0 || bits_3 == !(bits | bits.wrapping_neg()) {
            bits_3
        } else {
            0
        };
        zeros_bits & choice_5
    };
    Aligned(
        UnsignedRangeU8 {
            lo: if lo_least == left.lo { lo_least } else { 0 },
            hi: if hi_greatest == left.hi { hi_greatest } else { u8::MAX },
        },
        Alignment(Some((!choice_6).trailing_zeros())),
    )
}
