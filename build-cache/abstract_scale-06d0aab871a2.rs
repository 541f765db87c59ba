// amurth2 cache entry, format 2
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_scale
// certificate: Unproved
// reason: the search for a formula used up its budget, so this is the floor, of which no proof of precision is tried
// best on: 93 of 96 sample inputs (96.9%)
// key: 06d0aab871a24244a3592d2d5aa9f071
// checksum: ac1a52705d8edfda2df8d4a290dd2c01

fn top() -> Arc {
    Arc { from: 1, to: 0 }
}

fn describe_arc() -> floor::Domain {
    floor::Domain {
        member: &[floor::U32],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
        },
        parts: &[
            floor::Part {
                fields: &[0, 1],
                gamma: &|v| {
                    let [from, to] = v.fields();
                    let [x] = v.members();
                    (x - from).wrap(floor::U32).le((to - from).wrap(floor::U32))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.after(x.gap(0, 1)), x.gap(0, 1)]);
                    }),
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.least(), x.greatest()]);
                    }),
                ],
            },
        ],
        bottom: None,
        wanted: floor::Wanted {
            bits: false,
            step: false,
            gaps: true,
        },
    }
}

fn abstract_scale(x: &Arc, y: &Arc) -> Arc {
    floor::transform(
        &[floor::argument(x, describe_arc()), floor::argument(y, describe_arc())],
        describe_arc(),
        top(),
        &|v| {
            let [x, y] = v.members();
            v.answer([(x * y).wrap(floor::U32)]);
        },
    )
}
