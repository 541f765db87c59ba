// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_at_least
// certificate: sound
// key: 5b942b56fb1cefae23a57be614d6d3c6
// checksum: 8739266a33019471c323147eebd58e3c

fn describe_number() -> floor::Domain {
    floor::Domain {
        member: &[floor::I64],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
            v.observe(x.rem_euclid(3));
        },
        parts: &[
            floor::Part {
                fields: &[0, 1],
                gamma: &|v| {
                    let [range_lo_variant, range_lo] = v.fields();
                    let [x] = v.members();
                    range_lo_variant.eq(0) | (range_lo_variant.ne(2) & range_lo.le(x))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([v.int(1), x.least()]);
                    }),
                ],
            },
            floor::Part {
                fields: &[2, 3],
                gamma: &|v| {
                    let [range_hi_variant, range_hi] = v.fields();
                    let [x] = v.members();
                    range_hi_variant.eq(2) | (range_hi_variant.ne(0) & x.le(range_hi))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([v.int(1), x.greatest()]);
                    }),
                ],
            },
            floor::Part {
                fields: &[4, 5, 6],
                gamma: &|v| {
                    let [thirds_zero, thirds_one, thirds_two] = v.fields();
                    let [x] = v.members();
                    let remainder = x.rem_euclid(3);
                    remainder
                        .eq(0)
                        .select(
                            thirds_zero,
                            remainder.eq(1).select(thirds_one, thirds_two),
                        )
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [_, quantity] = v.observed();
                        let least = quantity.least();
                        v.answer([
                            v.int(1) - least,
                            least,
                            least.lt(quantity.greatest()),
                        ]);
                    }),
                    floor::Offer(&|v| {
                        let [_, quantity] = v.observed();
                        let least = quantity.least();
                        let step = quantity.step();
                        v.answer([
                            least.lt(quantity.greatest()),
                            step,
                            least.gcd(step).trailing_zeros(floor::U128),
                        ]);
                    }),
                    floor::TryAll(0, 2, None),
                    floor::TryAll(1, 2, None),
                    floor::TryAll(2, 2, None),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([2, 0, 0, 0, 0, 0, 0]);
        }),
        wanted: floor::Wanted {
            bits: false,
            step: true,
            gaps: false,
        },
    }
}

fn abstract_at_least(x: &Number, y: &Number) -> Number {
    floor::transform(
        &[floor::argument(x, describe_number()), floor::argument(y, describe_number())],
        describe_number(),
        *x,
        &|v| {
            let [x, y] = v.members();
            v.assume(y.le(x));
            v.answer([x]);
        },
    )
}
