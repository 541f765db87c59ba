// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: triple_add
// certificate: sound
// key: 6891a2ebefff8faf21993f25c03f5d9d
// checksum: 2b2f4b16b16a1b9141da1b9205e888da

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

fn describe_triple() -> floor::Domain {
    floor::Domain {
        member: &[floor::U8],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
            v.observe(x.wrap(floor::I8));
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
                    let [unsigned_lo] = v.fields();
                    let [x] = v.members();
                    unsigned_lo.le(x)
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
                    let [unsigned_hi] = v.fields();
                    let [x] = v.members();
                    x.le(unsigned_hi)
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.greatest()]);
                    }),
                ],
            },
            floor::Part {
                fields: &[4],
                gamma: &|v| {
                    let [signed_lo] = v.fields();
                    let [x] = v.members();
                    signed_lo.wrap(floor::I8).le(x.wrap(floor::I8))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [_, quantity] = v.observed();
                        v.answer([quantity.least().wrap(floor::U8)]);
                    }),
                ],
            },
            floor::Part {
                fields: &[5],
                gamma: &|v| {
                    let [signed_hi] = v.fields();
                    let [x] = v.members();
                    x.wrap(floor::I8).le(signed_hi.wrap(floor::I8))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [_, quantity] = v.observed();
                        v.answer([quantity.greatest().wrap(floor::U8)]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([255, 255, 255, 0, 127, 128]);
        }),
        wanted: floor::Wanted {
            bits: true,
            step: false,
            gaps: false,
        },
    }
}

fn triple_add(x: &Triple, y: &Triple) -> Triple {
    floor::transform(
        &[floor::argument(x, describe_triple()), floor::argument(y, describe_triple())],
        describe_triple(),
        top(),
        &|v| {
            let [x, y] = v.members();
            v.answer([(x + y).wrap(floor::U8)]);
        },
    )
}
