// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Span
// certificate: sound
// key: 7bb4cab10262fc65d25c46bb0a56617f
// checksum: 48a1eef26d8d6f2a9eb2a80b75b7f192

fn top() -> Span {
    Span::Anything
}

fn bottom() -> Span {
    Span::Nothing
}

fn is_bottom(a: &Span) -> bool {
    matches!(a, Span::Nothing)
}

fn describe_span() -> floor::Domain {
    floor::Domain {
        member: &[floor::I64],
        observe: &|v| {
            let [x] = v.members();
            v.observe(x);
        },
        parts: &[
            floor::Part {
                fields: &[0, 1, 2, 3, 4, 5],
                gamma: &|v| {
                    let [variant, atleast_0, atmost_0, is_0, between_0, between_1] = v
                        .fields();
                    let [x] = v.members();
                    !(variant.eq(0) & atleast_0.eq(0) & atmost_0.eq(0) & is_0.eq(0)
                        & between_0.eq(0) & between_1.eq(0))
                        & variant
                            .eq(1)
                            .select(
                                atleast_0.le(x),
                                variant
                                    .eq(2)
                                    .select(
                                        x.le(atmost_0),
                                        variant
                                            .eq(3)
                                            .select(
                                                x.eq(is_0),
                                                variant.ne(4) | (between_0.le(x) & x.le(between_1)),
                                            ),
                                    ),
                            )
                },
                valid: Some(&|v| {
                    let [variant, _, _, _, between_0, between_1] = v.fields();
                    !(variant.eq(4) & between_1.le(between_0))
                }),
                back: &[
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([
                            v.int(3),
                            v.int(0),
                            v.int(0),
                            x.least(),
                            v.int(0),
                            v.int(0),
                        ]);
                    }),
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([
                            v.int(2),
                            v.int(0),
                            x.greatest(),
                            v.int(0),
                            v.int(0),
                            v.int(0),
                        ]);
                    }),
                    floor::Offer(&|v| {
                        let [x] = v.observed();
                        v.answer([
                            v.int(4),
                            v.int(0),
                            v.int(0),
                            v.int(0),
                            x.least(),
                            x.greatest(),
                        ]);
                    }),
                ],
            },
        ],
        bottom: Some(&|v| {
            v.answer([0, 0, 0, 0, 0, 0]);
        }),
        wanted: floor::Wanted {
            bits: false,
            step: false,
            gaps: false,
        },
    }
}

fn constant(x: &i64) -> Span {
    floor::constant(x, describe_span(), top())
}

fn join(a: &Span, b: &Span) -> Span {
    floor::join(a, b, describe_span(), top())
}

fn meet(a: &Span, b: &Span) -> Span {
    floor::meet(a, b, describe_span())
}

fn leq(a: &Span, b: &Span) -> bool {
    floor::leq(a, b, describe_span())
}

fn widen(a: &Span, b: &Span) -> Span {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let joined_atleast = if let Span::AtLeast(payload) = joined { payload } else { 0 };
    let joined_atmost = if let Span::AtMost(payload) = joined { payload } else { 0 };
    let joined_is = if let Span::Is(payload) = joined { payload } else { 0 };
    let joined_between_0 = if let Span::Between(payload, ..) = joined {
        payload
    } else {
        0
    };
    let joined_between_1 = if let Span::Between(_, payload) = joined {
        payload
    } else {
        0
    };
    let old = join(a, a);
    let old_atleast = if let Span::AtLeast(payload) = old { payload } else { 0 };
    let old_atmost = if let Span::AtMost(payload) = old { payload } else { 0 };
    let old_is = if let Span::Is(payload) = old { payload } else { 0 };
    let old_between_0 = if let Span::Between(payload, ..) = old { payload } else { 0 };
    let old_between_1 = if let Span::Between(_, payload) = old { payload } else { 0 };
    let joined_is_is = matches!(joined, Span::Is(_));
    let old_is_is = matches!(old, Span::Is(_));
    let joined_matches = matches!(
        (joined, old), (Span::Nothing, Span::Nothing) | (Span::AtLeast(_),
        Span::AtLeast(_)) | (Span::AtMost(_), Span::AtMost(_)) | (Span::Is(_),
        Span::Is(_)) | (Span::Between(..), Span::Between(..)) | (Span::Anything,
        Span::Anything)
    );
    let is_equal = old_atleast == joined_atleast;
    let is_equal_2 = old_atmost == joined_atmost;
    let is_equal_3 = old_between_0 == joined_between_0;
    let all_hold = joined_matches && is_equal && is_equal_2 && old_is == joined_is
        && is_equal_3;
    let is_equal_4 = old_between_1 == joined_between_1;
    let is_0_moved = joined_is_is && !(old_is_is && (all_hold && is_equal_4));
    if joined_is_is && is_0_moved {
        Span::Anything
    } else {
        let old_is_atleast = matches!(old, Span::AtLeast(_));
        let old_is_atmost = matches!(old, Span::AtMost(_));
        let old_is_between = matches!(old, Span::Between(..));
        match joined {
            Span::Nothing => Span::Nothing,
            Span::AtLeast(_) => {
                let choice = if old_is_atleast {
                    is_equal
                } else {
                    let any_holds = (old_is_atleast && is_equal)
                        || (old_is_atmost && old_atmost == joined_atleast);
                    let any_holds_2 = any_holds
                        || (old_is_is && old_is == joined_atleast)
                        || (old_is_between && old_between_0 == joined_atleast);
                    any_holds_2 || (old_is_between && old_between_1 == joined_atleast)
                };
                Span::AtLeast(if !choice { i64::MIN } else { joined_atleast })
            }
            Span::AtMost(_) => {
                let choice_2 = if old_is_atmost {
                    is_equal_2
                } else {
                    let any_holds_3 = (old_is_atleast && old_atleast == joined_atmost)
                        || (old_is_atmost && is_equal_2);
                    let any_holds_4 = any_holds_3
                        || (old_is_is && old_is == joined_atmost)
                        || (old_is_between && old_between_0 == joined_atmost);
                    any_holds_4 || (old_is_between && old_between_1 == joined_atmost)
                };
                Span::AtMost(if !choice_2 { i64::MAX } else { joined_atmost })
            }
            Span::Is(_) => Span::Is(joined_is),
            Span::Between(..) => {
                let choice_3 = if old_is_between {
                    is_equal_3
                } else {
                    let any_holds_5 = (old_is_atleast && old_atleast == joined_between_0)
                        || (old_is_atmost && old_atmost == joined_between_0);
                    let any_holds_6 = any_holds_5
                        || (old_is_is && old_is == joined_between_0)
                        || (old_is_between && is_equal_3);
                    any_holds_6 || (old_is_between && old_between_1 == joined_between_0)
                };
                let choice_4 = if old_is_between {
                    is_equal_4
                } else {
                    let any_holds_7 = (old_is_atleast && old_atleast == joined_between_1)
                        || (old_is_atmost && old_atmost == joined_between_1);
                    let any_holds_8 = any_holds_7
                        || (old_is_is && old_is == joined_between_1)
                        || (old_is_between && old_between_0 == joined_between_1);
                    any_holds_8 || (old_is_between && is_equal_4)
                };
                Span::Between(
                    if !choice_3 { i64::MIN } else { joined_between_0 },
                    if !choice_4 { i64::MAX } else { joined_between_1 },
                )
            }
            Span::Anything => Span::Anything,
        }
    }
}
