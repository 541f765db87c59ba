// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Bits64
// certificate: sound
// key: 9c607a82dea58de6a777531ca12b472a
// checksum: 70e693a52a31e682d37ba9c761adcc2e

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

fn quick_is_bottom(a: &Bits64) -> bool {
    a.bits.zeros & a.bits.ones != 0 || a.range.hi < a.range.lo
}

fn quick_reduce(a: &Bits64) -> Bits64 {
    *a
}

fn describe_bits64() -> floor::Domain {
    floor::Domain {
        member: &[floor::U64],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
        },
        parts: &[
            floor::Part {
                fields: &[0],
                gamma: &|v| {
                    let [bits_zeros] = v.fields();
                    let [x] = v.members();
                    x.bit_and(bits_zeros, floor::U64).eq(0)
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.zeros().wrap(floor::U64)]);
                    }),
                ],
            },
            floor::Part {
                fields: &[1],
                gamma: &|v| {
                    let [bits_ones] = v.fields();
                    let [x] = v.members();
                    x.bit_and(bits_ones, floor::U64).eq(bits_ones)
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.ones()]);
                    }),
                ],
            },
            floor::Part {
                fields: &[2],
                gamma: &|v| {
                    let [range_lo] = v.fields();
                    let [x] = v.members();
                    range_lo.le(x)
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.least()]);
                    }),
                ],
            },
            floor::Part {
                fields: &[3],
                gamma: &|v| {
                    let [range_hi] = v.fields();
                    let [x] = v.members();
                    x.le(range_hi)
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.greatest()]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([
                18446744073709551615, 18446744073709551615, 18446744073709551615, 0,
            ]);
        }),
        wanted: floor::Wanted {
            bits: true,
            step: false,
            gaps: false,
        },
    }
}

fn is_bottom(a: &Bits64) -> bool {
    floor::is_bottom(a, describe_bits64())
}

fn reduce(a: &Bits64) -> Bits64 {
    floor::reduce(a, describe_bits64())
}

fn constant(x: &u64) -> Bits64 {
    floor::constant(x, describe_bits64(), top())
}

fn join(a: &Bits64, b: &Bits64) -> Bits64 {
    floor::join(a, b, describe_bits64(), top())
}

fn meet(a: &Bits64, b: &Bits64) -> Bits64 {
    floor::meet(a, b, describe_bits64())
}

fn leq(a: &Bits64, b: &Bits64) -> bool {
    floor::leq(a, b, describe_bits64())
}

fn widen(a: &Bits64, b: &Bits64) -> Bits64 {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let unsignedrangeu64 = UnsignedRangeU64 {
        lo: 0,
        hi: u64::MAX,
    };
    let bits64 = Bits64 {
        bits: KnownBitsU64 {
            zeros: joined.bits.zeros,
            ones: 0,
        },
        range: unsignedrangeu64,
    };
    let from_bits_zeros = reduce(&bits64);
    let bits64_2 = Bits64 {
        bits: KnownBitsU64 {
            zeros: 0,
            ones: joined.bits.ones,
        },
        range: unsignedrangeu64,
    };
    let from_bits_ones = reduce(&bits64_2);
    let knownbitsu64 = KnownBitsU64 { zeros: 0, ones: 0 };
    let bits64_3 = Bits64 {
        bits: knownbitsu64,
        range: UnsignedRangeU64 {
            lo: joined.range.lo,
            hi: u64::MAX,
        },
    };
    let from_range_lo = reduce(&bits64_3);
    let bits64_4 = Bits64 {
        bits: knownbitsu64,
        range: UnsignedRangeU64 {
            lo: 0,
            hi: joined.range.hi,
        },
    };
    let from_range_hi = reduce(&bits64_4);
    let bits_zeros_moved = old.bits.zeros != joined.bits.zeros;
    let range_lo_moved = old.range.lo != joined.range.lo;
    let range_hi_moved = old.range.hi != joined.range.hi;
    let any_holds = (range_lo_moved && from_bits_zeros.range.lo != 0)
        || (range_hi_moved && from_bits_zeros.range.hi != u64::MAX);
    let bits_zeros_goes = bits_zeros_moved || any_holds;
    let bits_ones_moved = old.bits.ones != joined.bits.ones;
    let any_holds_2 = (range_lo_moved && from_bits_ones.range.lo != 0)
        || (range_hi_moved && from_bits_ones.range.hi != u64::MAX);
    let bits_ones_goes = bits_ones_moved || any_holds_2;
    let any_holds_3 = (bits_zeros_moved && from_range_lo.bits.zeros != 0)
        || (bits_ones_moved && from_range_lo.bits.ones != 0);
    let range_lo_goes = range_lo_moved || any_holds_3;
    let any_holds_4 = (bits_zeros_moved && from_range_hi.bits.zeros != 0)
        || (bits_ones_moved && from_range_hi.bits.ones != 0);
    let range_hi_goes = range_hi_moved || any_holds_4;
    let bits64_5 = Bits64 {
        bits: KnownBitsU64 {
            zeros: if bits_zeros_goes { 0 } else { joined.bits.zeros },
            ones: if bits_ones_goes { 0 } else { joined.bits.ones },
        },
        range: UnsignedRangeU64 {
            lo: if range_lo_goes { 0 } else { joined.range.lo },
            hi: if range_hi_goes { u64::MAX } else { joined.range.hi },
        },
    };
    let implied = reduce(&bits64_5);
    let any_holds_5 = (bits_zeros_moved && implied.bits.zeros != 0)
        || (bits_ones_moved && implied.bits.ones != 0);
    let is_undone = any_holds_5 || (range_lo_moved && implied.range.lo != 0)
        || (range_hi_moved && implied.range.hi != u64::MAX);
    Bits64 {
        bits: KnownBitsU64 {
            zeros: if bits_zeros_goes || is_undone { 0 } else { joined.bits.zeros },
            ones: if bits_ones_goes || is_undone { 0 } else { joined.bits.ones },
        },
        range: UnsignedRangeU64 {
            lo: if range_lo_goes || is_undone { 0 } else { joined.range.lo },
            hi: if range_hi_goes || is_undone { u64::MAX } else { joined.range.hi },
        },
    }
}
