// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_above8
// certificate: sound
// key: e8f17f5c4e3928ea9955d49a45e0b35a
// checksum: d9b40416ddf9aa3721a6a6f4737d9c7a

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

fn abstract_above8(x: &Bits8, y: &Bits8) -> Bits8 {
    floor::transform(
        &[floor::argument(x, describe_bits8()), floor::argument(y, describe_bits8())],
        describe_bits8(),
        *x,
        &|v| {
            let [x, y] = v.members();
            v.assume(y.lt(x));
            v.answer([x]);
        },
    )
}
