// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_quotient
// certificate: sound
// key: 4a292fdf507416c9bade40bbd9be7307
// checksum: 542f72952d34f264c3391058c3b6e70d

fn top() -> SignedRangeU32 {
    SignedRangeU32 {
        lo: 2_147_483_648,
        hi: 2_147_483_647,
    }
}

fn describe_signed_range_u32() -> floor::Domain {
    floor::Domain {
        member: &[floor::U32],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
            v.observe(x.wrap(floor::I32));
        },
        parts: &[
            floor::Part {
                fields: &[0],
                gamma: &|v| {
                    let [lo] = v.fields();
                    let [x] = v.members();
                    lo.wrap(floor::I32).le(x.wrap(floor::I32))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [_, quantity] = v.observed();
                        v.answer([quantity.least().wrap(floor::U32)]);
                    }),
                ],
            },
            floor::Part {
                fields: &[1],
                gamma: &|v| {
                    let [hi] = v.fields();
                    let [x] = v.members();
                    x.wrap(floor::I32).le(hi.wrap(floor::I32))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [_, quantity] = v.observed();
                        v.answer([quantity.greatest().wrap(floor::U32)]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([2147483647, 2147483648]);
        }),
        wanted: floor::Wanted {
            bits: false,
            step: false,
            gaps: false,
        },
    }
}

fn abstract_quotient(x: &SignedRangeU32, y: &SignedRangeU32) -> SignedRangeU32 {
    floor::transform(
        &[
            floor::argument(x, describe_signed_range_u32()),
            floor::argument(y, describe_signed_range_u32()),
        ],
        describe_signed_range_u32(),
        top(),
        &|v| {
            let [x, y] = v.members();
            let wrapped = y.wrap(floor::I32);
            let wrapped_2 = x.wrap(floor::I32);
            v.assume(wrapped.ne(0));
            v.assume(!(wrapped.eq(-1) & wrapped_2.eq(-2147483648)));
            v.answer([(wrapped_2 / wrapped).wrap(floor::U32)]);
        },
    )
}
