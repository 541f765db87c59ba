// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_and
// certificate: sound
// key: be6b0966790aefbad1c7b0e6f0f3bdb9
// checksum: ebb3b12c20d3953fae369d0222f46c25

fn top() -> Bits8 {
    Bits8 {
        bits: KnownBitsU8 { zeros: 0, ones: 0 },
        range: UnsignedRangeU8 {
            lo: 0,
            hi: u8::MAX,
        },
    }
}

fn describe_bits8() -> floor::Domain {
    floor::Domain {
        member: &[floor::U8],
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
                    x.bit_and(bits_zeros, floor::U8).eq(0)
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.zeros().wrap(floor::U8)]);
                    }),
                ],
            },
            floor::Part {
                fields: &[1],
                gamma: &|v| {
                    let [bits_ones] = v.fields();
                    let [x] = v.members();
                    x.bit_and(bits_ones, floor::U8).eq(bits_ones)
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
            v.answer([255, 255, 255, 0]);
        }),
        wanted: floor::Wanted {
            bits: true,
            step: false,
            gaps: false,
        },
    }
}

fn abstract_and(x: &Bits8, y: &Bits8) -> Bits8 {
    floor::transform(
        &[floor::argument(x, describe_bits8()), floor::argument(y, describe_bits8())],
        describe_bits8(),
        top(),
        &|v| {
            let [x, y] = v.members();
            v.answer([x.bit_and(y, floor::U8)]);
        },
    )
}
