// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_times
// certificate: sound
// key: 4436e49fea6b3e868f53ac5e40cd006a
// checksum: 540470376c4eac28cbc6fc8fc1f13ac8

fn top() -> Congruence {
    Congruence { r: 0, m: 1 }
}

fn describe_congruence() -> floor::Domain {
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
                    let [r, m] = v.fields();
                    let [x] = v.members();
                    x.rem_euclid(m).eq(r)
                },
                valid: Some(&|v| {
                    let [r, m] = v.fields();
                    m.eq(0) | (r.ge(0) & r.lt(m))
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
        bottom: None,
        wanted: floor::Wanted {
            bits: true,
            step: true,
            gaps: false,
        },
    }
}

fn abstract_times(x: &Congruence, y: &Congruence) -> Congruence {
    floor::transform(
        &[
            floor::argument(x, describe_congruence()),
            floor::argument(y, describe_congruence()),
        ],
        describe_congruence(),
        top(),
        &|v| {
            let [x, y] = v.members();
            let product = x * y;
            v.assume(product.fits(floor::I64));
            v.answer([product]);
        },
    )
}
