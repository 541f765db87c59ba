// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: bits_at_most
// certificate: sound
// key: e2d82b61534c51709a1ffb310818c38e
// checksum: 3643631360b324906c3df8eedb1d00f9

fn describe_known_bits_u64() -> floor::Domain {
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
                    let [zeros] = v.fields();
                    let [x] = v.members();
                    x.bit_and(zeros, floor::U64).eq(0)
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
                    let [ones] = v.fields();
                    let [x] = v.members();
                    x.bit_and(ones, floor::U64).eq(ones)
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.ones()]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([18446744073709551615, 18446744073709551615]);
        }),
        wanted: floor::Wanted {
            bits: true,
            step: false,
            gaps: false,
        },
    }
}

fn bits_at_most(x: &KnownBitsU64, y: &KnownBitsU64) -> KnownBitsU64 {
    floor::transform(
        &[
            floor::argument(x, describe_known_bits_u64()),
            floor::argument(y, describe_known_bits_u64()),
        ],
        describe_known_bits_u64(),
        *x,
        &|v| {
            let [x, y] = v.members();
            v.assume(x.le(y));
            v.answer([x]);
        },
    )
}
