// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Known
// certificate: sound
// key: ff9a44c03df74a1fb8cd140c47c38bac
// checksum: a7a9fb85b028b9fd7201cac334d381a1

fn top() -> Known {
    Known::Any
}

fn bottom() -> Known {
    Known::Never
}

fn is_bottom(a: &Known) -> bool {
    matches!(a, Known::Never)
}

fn describe_known() -> floor::Domain {
    floor::Domain {
        member: &[floor::I64],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
        },
        parts: &[
            floor::Part {
                fields: &[0, 1, 2],
                gamma: &|v| {
                    let [variant, is_0, isnot_0] = v.fields();
                    let [x] = v.members();
                    !(variant.eq(0) & is_0.eq(0) & isnot_0.eq(0))
                        & variant.eq(1).select(x.eq(is_0), variant.ne(2) | x.ne(isnot_0))
                },
                valid: None,
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([v.int(1), x.least(), v.int(0)]);
                    }),
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([v.int(2), v.int(0), x.gap(0, 1) + 1]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([0, 0, 0]);
        }),
        wanted: floor::Wanted {
            bits: false,
            step: false,
            gaps: true,
        },
    }
}

fn constant(x: &i64) -> Known {
    floor::constant(x, describe_known(), top())
}

fn join(a: &Known, b: &Known) -> Known {
    floor::join(a, b, describe_known(), top())
}

fn meet(a: &Known, b: &Known) -> Known {
    floor::meet(a, b, describe_known())
}

fn leq(a: &Known, b: &Known) -> bool {
    floor::leq(a, b, describe_known())
}

fn widen(a: &Known, b: &Known) -> Known {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let joined_is = if let Known::Is(payload) = joined { payload } else { 0 };
    let joined_isnot = if let Known::IsNot(payload) = joined { payload } else { 0 };
    let old = join(a, a);
    let old_is = if let Known::Is(payload) = old { payload } else { 0 };
    let old_isnot = if let Known::IsNot(payload) = old { payload } else { 0 };
    let joined_is_is = matches!(joined, Known::Is(_));
    let joined_matches = matches!(
        (joined, old), (Known::Never, Known::Never) | (Known::Is(_), Known::Is(_)) |
        (Known::IsNot(_), Known::IsNot(_)) | (Known::Any, Known::Any)
    );
    let all_hold = joined_matches && old_is == joined_is && old_isnot == joined_isnot;
    let is_0_moved = joined_is_is && !(matches!(old, Known::Is(_)) && all_hold);
    let all_hold_2 = joined_is_is && is_0_moved;
    let joined_is_isnot = matches!(joined, Known::IsNot(_));
    let isnot_0_moved = joined_is_isnot && !(matches!(old, Known::IsNot(_)) && all_hold);
    if !all_hold_2 && joined_is_isnot && isnot_0_moved {
        Known::Any
    } else if all_hold_2 {
        Known::Any
    } else {
        joined
    }
}
