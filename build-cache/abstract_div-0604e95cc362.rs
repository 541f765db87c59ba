// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_div
// certificate: sound
// key: 0604e95cc3621fa483c960184ff4925f
// checksum: c87ce042e334806614973145c67b9ecf

fn top() -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        parity: Parity::Top,
    }
}

fn describe_interval_parity() -> floor::Domain {
    floor::Domain {
        member: &[floor::I64],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
            v.observe(x % 2);
        },
        parts: &[
            floor::Part {
                fields: &[0, 1],
                gamma: &|v| {
                    let [interval_lo_variant, interval_lo] = v.fields();
                    let [x] = v.members();
                    interval_lo_variant.eq(0)
                        | (interval_lo_variant.ne(2) & interval_lo.le(x))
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
                    let [interval_hi_variant, interval_hi] = v.fields();
                    let [x] = v.members();
                    interval_hi_variant.eq(2)
                        | (interval_hi_variant.ne(0) & x.le(interval_hi))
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
                fields: &[4],
                gamma: &|v| {
                    let [parity_variant] = v.fields();
                    let [x] = v.members();
                    let test = (x % 2).eq(0);
                    parity_variant.ne(0)
                        & parity_variant.eq(1).select(test, parity_variant.ne(2) | !test)
                },
                valid: None,
                back: &[floor::TryAll(0, 4, None)],
            },
        ],
        bottom: Some(&|v| {
            v.answer([2, 0, 0, 0, 0]);
        }),
        wanted: floor::Wanted {
            bits: false,
            step: true,
            gaps: false,
        },
    }
}

fn abstract_div(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    floor::transform(
        &[
            floor::argument(x, describe_interval_parity()),
            floor::argument(y, describe_interval_parity()),
        ],
        describe_interval_parity(),
        top(),
        &|v| {
            let [x, y] = v.members();
            v.assume(y.ne(0));
            v.assume(!(y.eq(-1) & x.eq(-9223372036854775808)));
            v.answer([x / y]);
        },
    )
}
