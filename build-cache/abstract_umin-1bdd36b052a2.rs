// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_umin
// certificate: sound
// key: 1bdd36b052a24d21e95edce1975d66ee
// checksum: 9d61c983381e9b9d6e5c72cbc056042a

fn top() -> Bits64 {
    Bits64 {
        bits: KnownBitsU64 { zeros: 0, ones: 0 },
        range: UnsignedRangeU64 {
            lo: 0,
            hi: u64::MAX,
        },
    }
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

fn abstract_umin(x: &Bits64, y: &Bits64) -> Bits64 {
    floor::transform(
        &[floor::argument(x, describe_bits64()), floor::argument(y, describe_bits64())],
        describe_bits64(),
        top(),
        &|v| {
            let [x, y] = v.members();
            v.answer([x.min(y)]);
        },
    )
}
