// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Index
// certificate: sound
// key: 13380c94a0ce491a33424769b34624f8
// checksum: 02ea4641feffaa55f7f77db83041e967

fn top() -> Index {
    Index {
        range: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        class: Congruence { r: 0, m: 1 },
    }
}

fn bottom() -> Index {
    Index {
        range: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        class: Congruence { r: 0, m: 1 },
    }
}

fn is_bottom(a: &Index) -> bool {
    let m_is_below = a.class.m <= 0;
    let r_bound = Wide::from(a.class.r);
    let choice = if m_is_below {
        r_bound
    } else {
        a.range.hi - (a.range.hi - a.class.r).rem_euclid(a.class.m)
    };
    let choice_2 = if m_is_below {
        r_bound
    } else {
        a.range.lo + (r_bound - a.range.lo).rem_euclid(a.class.m)
    };
    choice < a.range.lo || a.range.hi < choice_2 || choice_2 == Wide::PosInf
        || choice == Wide::NegInf
}

fn quick_reduce(a: &Index) -> Index {
    *a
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

fn reduce(a: &Index) -> Index {
    floor::reduce(a, describe_index())
}

fn constant(x: &i64) -> Index {
    floor::constant(x, describe_index(), top())
}

fn join(a: &Index, b: &Index) -> Index {
    floor::join(a, b, describe_index(), top())
}

fn meet(a: &Index, b: &Index) -> Index {
    floor::meet(a, b, describe_index())
}

fn leq(a: &Index, b: &Index) -> bool {
    floor::leq(a, b, describe_index())
}

fn widen(a: &Index, b: &Index) -> Index {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let range_lo_moved = old.range.lo != joined.range.lo;
    let range_hi_moved = old.range.hi != joined.range.hi;
    Index {
        range: Interval {
            lo: if range_lo_moved { Wide::NegInf } else { joined.range.lo },
            hi: if range_hi_moved { Wide::PosInf } else { joined.range.hi },
        },
        class: joined.class,
    }
}
