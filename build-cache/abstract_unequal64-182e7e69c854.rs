// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_unequal64
// certificate: sound
// key: 182e7e69c85449935c374381c954e2b0
// checksum: e61fbf1d917bb123e6f321d6bc0cb65c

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

fn abstract_unequal64(x: &Bits64, y: &Bits64) -> Bits64 {
    floor::transform(
        &[floor::argument(x, describe_bits64()), floor::argument(y, describe_bits64())],
        describe_bits64(),
        *x,
        &|v| {
            let [x, y] = v.members();
            v.assume(x.ne(y));
            v.answer([x]);
        },
    )
}
