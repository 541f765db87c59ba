// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: range_xor
// certificate: sound
// key: 11dafb9dd2ad00e8698783db67effdc3
// checksum: 456e370786b646506f65a75921e46fb1

fn top() -> UnsignedRangeU8 {
    UnsignedRangeU8 {
        lo: 0,
        hi: u8::MAX,
    }
}

fn describe_unsigned_range_u8() -> floor::Domain {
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
                    let [lo] = v.fields();
                    let [x] = v.members();
                    lo.le(x)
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
                fields: &[1],
                gamma: &|v| {
                    let [hi] = v.fields();
                    let [x] = v.members();
                    x.le(hi)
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
            v.answer([255, 0]);
        }),
        wanted: floor::Wanted {
            bits: false,
            step: false,
            gaps: false,
        },
    }
}

fn range_xor(x: &UnsignedRangeU8, y: &UnsignedRangeU8) -> UnsignedRangeU8 {
    floor::transform(
        &[
            floor::argument(x, describe_unsigned_range_u8()),
            floor::argument(y, describe_unsigned_range_u8()),
        ],
        describe_unsigned_range_u8(),
        top(),
        &|v| {
            let [x, y] = v.members();
            v.answer([x.bit_xor(y, floor::U8)]);
        },
    )
}
