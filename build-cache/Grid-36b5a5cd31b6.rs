// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Grid
// certificate: sound
// key: 36b5a5cd31b600c96f18e7c6851586e2
// checksum: 1327cbe9cf15d131731abf19dfac4a0f

fn top() -> Grid {
    Grid {
        is_empty: false,
        start: 0,
        step: 1,
    }
}

fn bottom() -> Grid {
    Grid {
        is_empty: true,
        start: 0,
        step: i64::MAX,
    }
}

fn is_bottom(a: &Grid) -> bool {
    a.is_empty
}

fn describe_grid() -> floor::Domain {
    floor::Domain {
        member: &[floor::I64],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
        },
        parts: &[
            floor::Part {
                fields: &[0],
                gamma: &|v| {
                    let [is_empty] = v.fields();
                    !is_empty
                },
                valid: None,
                back: &[],
            },
            floor::Part {
                fields: &[1, 2],
                gamma: &|v| {
                    let [start, step] = v.fields();
                    let [x] = v.members();
                    step.eq(0).select(x.eq(start), ((x - start) % step).eq(0))
                },
                valid: Some(&|v| {
                    let [_, step] = v.fields();
                    step.ge(0)
                }),
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([x.after(-1), x.step()]);
                    }),
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([
                            x.after(-1),
                            (x.greatest() - x.least()).div_euclid(2),
                        ]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([1, 0, 9223372036854775807]);
        }),
        wanted: floor::Wanted {
            bits: false,
            step: true,
            gaps: true,
        },
    }
}

fn constant(x: &i64) -> Grid {
    floor::constant(x, describe_grid(), top())
}

fn join(a: &Grid, b: &Grid) -> Grid {
    floor::join(a, b, describe_grid(), top())
}

fn meet(a: &Grid, b: &Grid) -> Grid {
    floor::meet(a, b, describe_grid())
}

fn leq(a: &Grid, b: &Grid) -> bool {
    floor::leq(a, b, describe_grid())
}

fn reduce(a: &Grid) -> Grid {
    floor::reduce(a, describe_grid())
}

fn widen(a: &Grid, b: &Grid) -> Grid {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    joined
}
