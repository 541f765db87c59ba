// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_rem
// certificate: sound
// key: 465526a552166b1a8467c004bfbc33be
// checksum: de81457f9c2faa0fc6e301d8c50492c0

fn top() -> Interval {
    Interval {
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}

fn describe_interval() -> floor::Domain {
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
                    let [lo_variant, lo] = v.fields();
                    let [x] = v.members();
                    lo_variant.eq(0) | (lo_variant.ne(2) & lo.le(x))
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
                    let [hi_variant, hi] = v.fields();
                    let [x] = v.members();
                    hi_variant.eq(2) | (hi_variant.ne(0) & x.le(hi))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([v.int(1), x.greatest()]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([2, 0, 0, 0]);
        }),
        wanted: floor::Wanted {
            bits: false,
            step: false,
            gaps: false,
        },
    }
}

fn abstract_rem(x: &Interval, y: &Interval) -> Interval {
    floor::transform(
        &[
            floor::argument(x, describe_interval()),
            floor::argument(y, describe_interval()),
        ],
        describe_interval(),
        top(),
        &|v| {
            let [x, y] = v.members();
            v.assume(y.ne(0));
            v.assume(!(y.eq(-1) & x.eq(-9223372036854775808)));
            v.answer([x % y]);
        },
    )
}
