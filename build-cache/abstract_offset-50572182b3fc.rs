// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_offset
// certificate: sound
// key: 50572182b3fceb9c71b7dc3063ef5640
// checksum: ccfae64df301ac0205a70871ef067be4

fn top() -> Index {
    Index {
        range: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        class: Congruence { r: 0, m: 1 },
    }
}

fn describe_index() -> floor::Domain {
    floor::Domain {
        member: &[floor::I64],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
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
                fields: &[4, 5],
                gamma: &|v| {
                    let [class_r, class_m] = v.fields();
                    let [x] = v.members();
                    x.rem_euclid(class_m).eq(class_r)
                },
                valid: Some(&|v| {
                    let [class_r, class_m] = v.fields();
                    class_m.eq(0) | (class_r.ge(0) & class_r.lt(class_m))
                }),
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        let step = x.step();
                        v.answer([x.least().rem_euclid(step), step]);
                    }),
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([
                            x.ones(),
                            v
                                .int(1)
                                .shl(x.step().trailing_zeros(floor::U128), floor::U128),
                        ]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([2, 0, 0, 0, 0, 1]);
        }),
        wanted: floor::Wanted {
            bits: true,
            step: true,
            gaps: false,
        },
    }
}

fn abstract_offset(base: &Index, index: &Index) -> Index {
    floor::transform(
        &[
            floor::argument(base, describe_index()),
            floor::argument(index, describe_index()),
        ],
        describe_index(),
        top(),
        &|v| {
            let [base, index] = v.members();
            let product = index * 4;
            let sum = base + product;
            v.assume(product.fits(floor::I64));
            v.assume(sum.fits(floor::I64));
            v.answer([sum]);
        },
    )
}
