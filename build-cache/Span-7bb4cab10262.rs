// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Span
// certificate: sound
// key: 7bb4cab10262fc65d25c46bb0a56617f
// checksum: d29bbacb16746ddb57f72845c4be826c

fn top() -> Span {
    Span::Anything
}

fn bottom() -> Span {
    Span::Nothing
}

fn is_bottom(a: &Span) -> bool {
    matches!(a, Span::Nothing)
}

fn constant(x: &i64) -> Span {
    if *x <= i64::MIN {
        Span::AtMost(*x)
    } else {
        Span::Is(if *x > i64::MIN { *x } else { 0 })
    }
}

fn join(a: &Span, b: &Span) -> Span {
    let a_is_bottom = is_bottom(a);
    let b_is_bottom = is_bottom(b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return *b;
    }
    if b_is_bottom {
        return *a;
    }
    let a_atleast = if let Span::AtLeast(payload) = *a { payload } else { 0 };
    let a_atmost = if let Span::AtMost(payload) = *a { payload } else { 0 };
    let a_is = if let Span::Is(payload) = *a { payload } else { 0 };
    let a_between_0 = if let Span::Between(payload, ..) = *a { payload } else { 0 };
    let a_between_1 = if let Span::Between(_, payload) = *a { payload } else { 0 };
    let b_atleast = if let Span::AtLeast(payload) = *b { payload } else { 0 };
    let b_atmost = if let Span::AtMost(payload) = *b { payload } else { 0 };
    let b_is = if let Span::Is(payload) = *b { payload } else { 0 };
    let b_between_0 = if let Span::Between(payload, ..) = *b { payload } else { 0 };
    let b_between_1 = if let Span::Between(_, payload) = *b { payload } else { 0 };
    let b_is_is = matches!(b, Span::Is(_));
    let b_is_between = matches!(b, Span::Between(..));
    let choice = if b_is_is {
        b_is
    } else if matches!(b, Span::AtMost(_)) {
        b_atmost
    } else if b_is_between {
        b_between_1
    } else {
        i64::MAX
    };
    let a_is_is = matches!(a, Span::Is(_));
    let a_is_between = matches!(a, Span::Between(..));
    let choice_2 = if a_is_is {
        a_is
    } else if matches!(a, Span::AtMost(_)) {
        a_atmost
    } else if a_is_between {
        a_between_1
    } else {
        i64::MAX
    };
    let greatest = max(choice, choice_2);
    let choice_3 = if matches!(a, Span::AtLeast(_)) {
        a_atleast
    } else if a_is_is {
        a_is
    } else if a_is_between {
        a_between_0
    } else {
        i64::MIN
    };
    let choice_4 = if b_is_is {
        b_is
    } else if matches!(b, Span::AtLeast(_)) {
        b_atleast
    } else if b_is_between {
        b_between_0
    } else {
        i64::MIN
    };
    let least = min(choice_3, choice_4);
    if greatest <= least {
        Span::Is(choice_3)
    } else {
        let is_below = least < greatest;
        let all_hold = least > i64::MIN && is_below;
        if all_hold {
            let all_hold_2 = is_below && all_hold;
            Span::Between(
                if all_hold_2 { least } else { 0 },
                if all_hold_2 { greatest } else { 0 },
            )
        } else {
            let least_3 = min(b_is, i64::MIN);
            let greatest_3 = max(b_is, i64::MAX);
            let is_above = least_3 > i64::MIN;
            let least_4 = min(b_between_0, i64::MIN);
            let greatest_4 = max(b_between_1, i64::MAX);
            let is_above_2 = least_4 > i64::MIN;
            let least_9 = min(a_is, i64::MIN);
            let greatest_9 = max(a_is, i64::MAX);
            let is_above_3 = least_9 > i64::MIN;
            let least_13 = min(a_between_0, i64::MIN);
            let greatest_13 = max(a_between_1, i64::MAX);
            let is_above_4 = least_13 > i64::MIN;
            match (a, b) {
                (Span::Nothing, Span::Nothing) => Span::AtMost(i64::MAX),
                (Span::Nothing, Span::AtLeast(_)) => {
                    let least_2 = min(b_atleast, i64::MIN);
                    let is_below_2 = least_2 < i64::MAX;
                    Span::AtLeast(
                        if is_below_2 && !(least_2 > i64::MIN && is_below_2) {
                            least_2
                        } else {
                            0
                        },
                    )
                }
                (Span::Nothing, Span::AtMost(_)) => {
                    let greatest_2 = max(b_atmost, i64::MAX);
                    Span::AtMost(if greatest_2 > i64::MIN { greatest_2 } else { 0 })
                }
                (Span::Nothing, Span::Is(_)) => {
                    let is_below_3 = least_3 < greatest_3;
                    Span::AtMost(
                        if is_below_3 && !(is_above && is_below_3) {
                            greatest_3
                        } else {
                            0
                        },
                    )
                }
                (Span::Nothing, Span::Between(..)) => {
                    let is_below_4 = least_4 < greatest_4;
                    Span::AtMost(
                        if is_below_4 && !(is_above_2 && is_below_4) {
                            greatest_4
                        } else {
                            0
                        },
                    )
                }
                (Span::AtLeast(_), Span::Nothing) => {
                    let least_5 = min(a_atleast, i64::MIN);
                    let is_below_5 = least_5 < i64::MAX;
                    Span::AtLeast(
                        if is_below_5 && !(least_5 > i64::MIN && is_below_5) {
                            least_5
                        } else {
                            0
                        },
                    )
                }
                (Span::AtLeast(_), Span::AtLeast(_)) => {
                    let least_6 = min(a_atleast, b_atleast);
                    let is_below_6 = least_6 < i64::MAX;
                    Span::AtLeast(
                        if is_below_6 && !(least_6 > i64::MIN && is_below_6) {
                            least_6
                        } else {
                            0
                        },
                    )
                }
                (Span::AtLeast(_), Span::Is(_)) => {
                    let least_7 = min(a_atleast, b_is);
                    let is_below_7 = least_7 < greatest_3;
                    Span::AtLeast(
                        if is_below_7 && !(least_7 > i64::MIN && is_below_7) {
                            least_7
                        } else {
                            0
                        },
                    )
                }
                (Span::AtLeast(_), Span::Between(..)) => {
                    let least_8 = min(a_atleast, b_between_0);
                    let is_below_8 = least_8 < greatest_4;
                    Span::AtLeast(
                        if is_below_8 && !(least_8 > i64::MIN && is_below_8) {
                            least_8
                        } else {
                            0
                        },
                    )
                }
                (Span::AtMost(_), Span::Nothing) => {
                    let greatest_5 = max(a_atmost, i64::MAX);
                    Span::AtMost(if greatest_5 > i64::MIN { greatest_5 } else { 0 })
                }
                (Span::AtMost(_), Span::AtMost(_)) => {
                    let greatest_6 = max(b_atmost, a_atmost);
                    Span::AtMost(if greatest_6 > i64::MIN { greatest_6 } else { 0 })
                }
                (Span::AtMost(_), Span::Is(_)) => {
                    let greatest_7 = max(b_is, a_atmost);
                    let is_below_9 = least_3 < greatest_7;
                    Span::AtMost(
                        if is_below_9 && !(is_above && is_below_9) {
                            greatest_7
                        } else {
                            0
                        },
                    )
                }
                (Span::AtMost(_), Span::Between(..)) => {
                    let greatest_8 = max(b_between_1, a_atmost);
                    let is_below_10 = least_4 < greatest_8;
                    Span::AtMost(
                        if is_below_10 && !(is_above_2 && is_below_10) {
                            greatest_8
                        } else {
                            0
                        },
                    )
                }
                (Span::Is(_), Span::Nothing) => {
                    let is_below_11 = least_9 < greatest_9;
                    Span::AtMost(
                        if is_below_11 && !(is_above_3 && is_below_11) {
                            greatest_9
                        } else {
                            0
                        },
                    )
                }
                (Span::Is(_), Span::AtLeast(_)) => {
                    let least_10 = min(a_is, b_atleast);
                    let is_below_12 = least_10 < greatest_9;
                    Span::AtLeast(
                        if is_below_12 && !(least_10 > i64::MIN && is_below_12) {
                            least_10
                        } else {
                            0
                        },
                    )
                }
                (Span::Is(_), Span::AtMost(_)) => {
                    let greatest_10 = max(b_atmost, a_is);
                    let is_below_13 = least_9 < greatest_10;
                    Span::AtMost(
                        if is_below_13 && !(is_above_3 && is_below_13) {
                            greatest_10
                        } else {
                            0
                        },
                    )
                }
                (Span::Is(_), Span::Is(_)) => {
                    let least_11 = min(a_is, b_is);
                    let greatest_11 = max(b_is, a_is);
                    let is_below_14 = least_11 < greatest_11;
                    Span::AtMost(
                        if is_below_14 && !(least_11 > i64::MIN && is_below_14) {
                            greatest_11
                        } else {
                            0
                        },
                    )
                }
                (Span::Is(_), Span::Between(..)) => {
                    let least_12 = min(a_is, b_between_0);
                    let greatest_12 = max(b_between_1, a_is);
                    let is_below_15 = least_12 < greatest_12;
                    Span::AtMost(
                        if is_below_15 && !(least_12 > i64::MIN && is_below_15) {
                            greatest_12
                        } else {
                            0
                        },
                    )
                }
                (Span::Between(..), Span::Nothing) => {
                    let is_below_16 = least_13 < greatest_13;
                    Span::AtMost(
                        if is_below_16 && !(is_above_4 && is_below_16) {
                            greatest_13
                        } else {
                            0
                        },
                    )
                }
                (Span::Between(..), Span::AtLeast(_)) => {
                    let least_14 = min(a_between_0, b_atleast);
                    let is_below_17 = least_14 < greatest_13;
                    Span::AtLeast(
                        if is_below_17 && !(least_14 > i64::MIN && is_below_17) {
                            least_14
                        } else {
                            0
                        },
                    )
                }
                (Span::Between(..), Span::AtMost(_)) => {
                    let greatest_14 = max(b_atmost, a_between_1);
                    let is_below_18 = least_13 < greatest_14;
                    Span::AtMost(
                        if is_below_18 && !(is_above_4 && is_below_18) {
                            greatest_14
                        } else {
                            0
                        },
                    )
                }
                (Span::Between(..), Span::Is(_)) => {
                    let least_15 = min(a_between_0, b_is);
                    let greatest_15 = max(b_is, a_between_1);
                    let is_below_19 = least_15 < greatest_15;
                    Span::AtMost(
                        if is_below_19 && !(least_15 > i64::MIN && is_below_19) {
                            greatest_15
                        } else {
                            0
                        },
                    )
                }
                (Span::Between(..), Span::Between(..)) => {
                    let least_16 = min(a_between_0, b_between_0);
                    let greatest_16 = max(b_between_1, a_between_1);
                    let is_below_20 = least_16 < greatest_16;
                    Span::AtMost(
                        if is_below_20 && !(least_16 > i64::MIN && is_below_20) {
                            greatest_16
                        } else {
                            0
                        },
                    )
                }
                _ => Span::Anything,
            }
        }
    }
}

fn meet(a: &Span, b: &Span) -> Span {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let a_atleast = if let Span::AtLeast(payload) = *a { payload } else { 0 };
    let a_atmost = if let Span::AtMost(payload) = *a { payload } else { 0 };
    let a_is = if let Span::Is(payload) = *a { payload } else { 0 };
    let a_between_0 = if let Span::Between(payload, ..) = *a { payload } else { 0 };
    let a_between_1 = if let Span::Between(_, payload) = *a { payload } else { 0 };
    let b_atleast = if let Span::AtLeast(payload) = *b { payload } else { 0 };
    let b_atmost = if let Span::AtMost(payload) = *b { payload } else { 0 };
    let b_is = if let Span::Is(payload) = *b { payload } else { 0 };
    let b_between_0 = if let Span::Between(payload, ..) = *b { payload } else { 0 };
    let b_between_1 = if let Span::Between(_, payload) = *b { payload } else { 0 };
    let fails = !matches!(b, Span::Nothing);
    let b_is_atleast = matches!(b, Span::AtLeast(_));
    let b_is_atmost = matches!(b, Span::AtMost(_));
    let b_is_is = matches!(b, Span::Is(_));
    let b_is_between = matches!(b, Span::Between(..));
    let is_other = !b_is_between;
    let choice = if b_is_atleast {
        b_atleast <= b_is
    } else if b_is_atmost {
        b_is <= b_atmost
    } else {
        b_is_is || (is_other || (b_between_0 <= b_is && b_is <= b_between_1))
    };
    let fails_2 = !matches!(a, Span::Nothing);
    let a_is_atleast = matches!(a, Span::AtLeast(_));
    let a_is_atmost = matches!(a, Span::AtMost(_));
    let a_is_is = matches!(a, Span::Is(_));
    let a_is_between = matches!(a, Span::Between(..));
    let is_other_2 = !a_is_between;
    let choice_2 = if a_is_atleast {
        a_atleast <= b_is
    } else if a_is_atmost {
        b_is <= a_atmost
    } else if a_is_is {
        b_is == a_is
    } else {
        is_other_2 || (a_between_0 <= b_is && b_is <= a_between_1)
    };
    let is_below = b_atleast <= b_atmost;
    let is_below_2 = b_between_0 <= b_atmost;
    let choice_4 = if b_is_atleast {
        is_below
    } else {
        let choice_3 = if b_is_is {
            b_atmost == b_is
        } else {
            is_other || (is_below_2 && b_atmost <= b_between_1)
        };
        b_is_atmost || choice_3
    };
    let is_below_3 = a_atleast <= b_atmost;
    let is_below_4 = a_between_0 <= b_atmost;
    let choice_5 = if a_is_atleast {
        is_below_3
    } else if a_is_atmost {
        b_atmost <= a_atmost
    } else if a_is_is {
        b_atmost == a_is
    } else {
        is_other_2 || (is_below_4 && b_atmost <= a_between_1)
    };
    let all_hold = !(fails && choice && !(fails_2 && choice_2))
        && !(fails && choice_4 && !(fails_2 && choice_5));
    let is_below_5 = b_atleast <= b_between_1;
    let any_holds = is_other || b_between_0 <= b_between_1;
    let choice_6 = if b_is_atleast {
        is_below_5
    } else if b_is_atmost {
        b_between_1 <= b_atmost
    } else if b_is_is {
        b_between_1 == b_is
    } else {
        any_holds
    };
    let is_below_6 = a_atleast <= b_between_1;
    let is_below_7 = a_between_0 <= b_between_1;
    let choice_7 = if a_is_atleast {
        is_below_6
    } else if a_is_atmost {
        b_between_1 <= a_atmost
    } else if a_is_is {
        b_between_1 == a_is
    } else {
        is_other_2 || (is_below_7 && b_between_1 <= a_between_1)
    };
    let as_i128 = i128::from(a_between_0);
    let difference = as_i128 - 1;
    let as_i128_2 = i128::from(b_atleast);
    let as_i128_3 = i128::from(b_atmost);
    let as_i128_4 = i128::from(b_is);
    let as_i128_5 = i128::from(b_between_0);
    let as_i128_6 = i128::from(b_between_1);
    let choice_8 = if b_is_atleast {
        as_i128_2 <= difference
    } else if b_is_atmost {
        difference <= as_i128_3
    } else if b_is_is {
        difference == as_i128_4
    } else {
        is_other || (as_i128_5 <= difference && difference <= as_i128_6)
    };
    let as_i128_7 = i128::from(a_atleast);
    let as_i128_8 = i128::from(a_atmost);
    let as_i128_9 = i128::from(a_is);
    let as_i128_10 = i128::from(a_between_1);
    let choice_9 = if a_is_atleast {
        as_i128_7 <= difference
    } else if a_is_atmost {
        difference <= as_i128_8
    } else if a_is_is {
        difference == as_i128_9
    } else {
        is_other_2 || (as_i128 <= difference && difference <= as_i128_10)
    };
    let all_hold_2 = a_between_0.checked_add(-1).is_some()
        && (fails && choice_8 && !(fails_2 && choice_9));
    let difference_2 = as_i128_3 - 1;
    let choice_10 = if b_is_atleast {
        as_i128_2 <= difference_2
    } else if b_is_atmost {
        difference_2 <= as_i128_3
    } else if b_is_is {
        difference_2 == as_i128_4
    } else {
        is_other || (as_i128_5 <= difference_2 && difference_2 <= as_i128_6)
    };
    let choice_11 = if a_is_atleast {
        as_i128_7 <= difference_2
    } else if a_is_atmost {
        difference_2 <= as_i128_8
    } else if a_is_is {
        difference_2 == as_i128_9
    } else {
        is_other_2 || (as_i128 <= difference_2 && difference_2 <= as_i128_10)
    };
    let all_hold_3 = b_atmost.checked_add(-1).is_some()
        && (fails && choice_10 && !(fails_2 && choice_11));
    let all_hold_4 = all_hold && !(fails && choice_6 && !(fails_2 && choice_7))
        && !all_hold_2 && !all_hold_3;
    let choice_12 = if b_is_atleast {
        b_atleast <= b_between_0
    } else if b_is_atmost {
        is_below_2
    } else if b_is_is {
        b_between_0 == b_is
    } else {
        any_holds
    };
    let is_below_8 = b_between_0 <= a_atmost;
    let is_below_9 = b_between_0 <= a_between_1;
    let choice_13 = if a_is_atleast {
        a_atleast <= b_between_0
    } else if a_is_atmost {
        is_below_8
    } else if a_is_is {
        b_between_0 == a_is
    } else {
        is_other_2 || (a_between_0 <= b_between_0 && is_below_9)
    };
    let choice_14 = if b_is_atmost {
        is_below
    } else if b_is_is {
        b_atleast == b_is
    } else {
        is_other || (b_between_0 <= b_atleast && is_below_5)
    };
    let is_below_10 = b_atleast <= a_atmost;
    let is_below_11 = b_atleast <= a_between_1;
    let choice_15 = if a_is_atleast {
        a_atleast <= b_atleast
    } else if a_is_atmost {
        is_below_10
    } else if a_is_is {
        b_atleast == a_is
    } else {
        is_other_2 || (a_between_0 <= b_atleast && is_below_11)
    };
    let all_hold_5 = all_hold_4 && !(fails && choice_12 && !(fails_2 && choice_13))
        && !(fails && (b_is_atleast || choice_14) && !(fails_2 && choice_15));
    let difference_3 = as_i128_7 - 1;
    let choice_16 = if b_is_atleast {
        as_i128_2 <= difference_3
    } else if b_is_atmost {
        difference_3 <= as_i128_3
    } else if b_is_is {
        difference_3 == as_i128_4
    } else {
        is_other || (as_i128_5 <= difference_3 && difference_3 <= as_i128_6)
    };
    let choice_17 = if a_is_atleast {
        as_i128_7 <= difference_3
    } else if a_is_atmost {
        difference_3 <= as_i128_8
    } else if a_is_is {
        difference_3 == as_i128_9
    } else {
        is_other_2 || (as_i128 <= difference_3 && difference_3 <= as_i128_10)
    };
    let all_hold_6 = a_atleast.checked_add(-1).is_some()
        && (fails && choice_16 && !(fails_2 && choice_17));
    let sum = as_i128_2 + 1;
    let choice_18 = if b_is_atleast {
        as_i128_2 <= sum
    } else if b_is_atmost {
        sum <= as_i128_3
    } else if b_is_is {
        sum == as_i128_4
    } else {
        is_other || (as_i128_5 <= sum && sum <= as_i128_6)
    };
    let choice_19 = if a_is_atleast {
        as_i128_7 <= sum
    } else if a_is_atmost {
        sum <= as_i128_8
    } else if a_is_is {
        sum == as_i128_9
    } else {
        is_other_2 || (as_i128 <= sum && sum <= as_i128_10)
    };
    let all_hold_7 = b_atleast.checked_add(1).is_some()
        && (fails && choice_18 && !(fails_2 && choice_19));
    let sum_2 = as_i128_8 + 1;
    let choice_20 = if b_is_atleast {
        as_i128_2 <= sum_2
    } else if b_is_atmost {
        sum_2 <= as_i128_3
    } else if b_is_is {
        sum_2 == as_i128_4
    } else {
        is_other || (as_i128_5 <= sum_2 && sum_2 <= as_i128_6)
    };
    let choice_21 = if a_is_atleast {
        as_i128_7 <= sum_2
    } else if a_is_atmost {
        sum_2 <= as_i128_8
    } else if a_is_is {
        sum_2 == as_i128_9
    } else {
        is_other_2 || (as_i128 <= sum_2 && sum_2 <= as_i128_10)
    };
    let all_hold_8 = a_atmost.checked_add(1).is_some()
        && (fails && choice_20 && !(fails_2 && choice_21));
    let sum_3 = as_i128_10 + 1;
    let choice_22 = if b_is_atleast {
        as_i128_2 <= sum_3
    } else if b_is_atmost {
        sum_3 <= as_i128_3
    } else if b_is_is {
        sum_3 == as_i128_4
    } else {
        is_other || (as_i128_5 <= sum_3 && sum_3 <= as_i128_6)
    };
    let choice_23 = if a_is_atleast {
        as_i128_7 <= sum_3
    } else if a_is_atmost {
        sum_3 <= as_i128_8
    } else if a_is_is {
        sum_3 == as_i128_9
    } else {
        is_other_2 || (as_i128 <= sum_3 && sum_3 <= as_i128_10)
    };
    let all_hold_9 = a_between_1.checked_add(1).is_some()
        && (fails && choice_22 && !(fails_2 && choice_23));
    let choice_54 = if all_hold_5 && !all_hold_6 && !all_hold_7 && !all_hold_8
        && !all_hold_9
    {
        *b
    } else {
        let choice_24 = if a_is_atleast {
            a_atleast <= a_is
        } else if a_is_atmost {
            a_is <= a_atmost
        } else {
            a_is_is || (is_other_2 || (a_between_0 <= a_is && a_is <= a_between_1))
        };
        let choice_25 = if b_is_atleast {
            b_atleast <= a_is
        } else if b_is_atmost {
            a_is <= b_atmost
        } else if b_is_is {
            a_is == b_is
        } else {
            is_other || (b_between_0 <= a_is && a_is <= b_between_1)
        };
        let is_below_12 = a_atleast <= a_atmost;
        let is_below_13 = a_between_0 <= a_atmost;
        let choice_27 = if a_is_atleast {
            is_below_12
        } else {
            let choice_26 = if a_is_is {
                a_atmost == a_is
            } else {
                is_other_2 || (is_below_13 && a_atmost <= a_between_1)
            };
            a_is_atmost || choice_26
        };
        let choice_28 = if b_is_atleast {
            is_below_10
        } else if b_is_atmost {
            a_atmost <= b_atmost
        } else if b_is_is {
            a_atmost == b_is
        } else {
            is_other || (is_below_8 && a_atmost <= b_between_1)
        };
        let all_hold_10 = !(fails_2 && choice_24 && !(fails && choice_25))
            && !(fails_2 && choice_27 && !(fails && choice_28));
        let is_below_14 = a_atleast <= a_between_1;
        let any_holds_2 = is_other_2 || a_between_0 <= a_between_1;
        let choice_29 = if a_is_atleast {
            is_below_14
        } else if a_is_atmost {
            a_between_1 <= a_atmost
        } else if a_is_is {
            a_between_1 == a_is
        } else {
            any_holds_2
        };
        let choice_30 = if b_is_atleast {
            is_below_11
        } else if b_is_atmost {
            a_between_1 <= b_atmost
        } else if b_is_is {
            a_between_1 == b_is
        } else {
            is_other || (is_below_9 && a_between_1 <= b_between_1)
        };
        let difference_4 = as_i128_5 - 1;
        let choice_31 = if a_is_atleast {
            as_i128_7 <= difference_4
        } else if a_is_atmost {
            difference_4 <= as_i128_8
        } else if a_is_is {
            difference_4 == as_i128_9
        } else {
            is_other_2 || (as_i128 <= difference_4 && difference_4 <= as_i128_10)
        };
        let choice_32 = if b_is_atleast {
            as_i128_2 <= difference_4
        } else if b_is_atmost {
            difference_4 <= as_i128_3
        } else if b_is_is {
            difference_4 == as_i128_4
        } else {
            is_other || (as_i128_5 <= difference_4 && difference_4 <= as_i128_6)
        };
        let all_hold_11 = b_between_0.checked_add(-1).is_some()
            && (fails_2 && choice_31 && !(fails && choice_32));
        let all_hold_12 = all_hold_10 && !(fails_2 && choice_29 && !(fails && choice_30))
            && !all_hold_11;
        let difference_5 = as_i128_8 - 1;
        let choice_33 = if a_is_atleast {
            as_i128_7 <= difference_5
        } else if a_is_atmost {
            difference_5 <= as_i128_8
        } else if a_is_is {
            difference_5 == as_i128_9
        } else {
            is_other_2 || (as_i128 <= difference_5 && difference_5 <= as_i128_10)
        };
        let choice_34 = if b_is_atleast {
            as_i128_2 <= difference_5
        } else if b_is_atmost {
            difference_5 <= as_i128_3
        } else if b_is_is {
            difference_5 == as_i128_4
        } else {
            is_other || (as_i128_5 <= difference_5 && difference_5 <= as_i128_6)
        };
        let all_hold_13 = a_atmost.checked_add(-1).is_some()
            && (fails_2 && choice_33 && !(fails && choice_34));
        let choice_35 = if a_is_atleast {
            a_atleast <= a_between_0
        } else if a_is_atmost {
            is_below_13
        } else if a_is_is {
            a_between_0 == a_is
        } else {
            any_holds_2
        };
        let choice_36 = if b_is_atleast {
            b_atleast <= a_between_0
        } else if b_is_atmost {
            is_below_4
        } else if b_is_is {
            a_between_0 == b_is
        } else {
            is_other || (b_between_0 <= a_between_0 && is_below_7)
        };
        let all_hold_14 = all_hold_12 && !all_hold_13
            && !(fails_2 && choice_35 && !(fails && choice_36));
        let choice_37 = if a_is_atmost {
            is_below_12
        } else if a_is_is {
            a_atleast == a_is
        } else {
            is_other_2 || (a_between_0 <= a_atleast && is_below_14)
        };
        let choice_38 = if b_is_atleast {
            b_atleast <= a_atleast
        } else if b_is_atmost {
            is_below_3
        } else if b_is_is {
            a_atleast == b_is
        } else {
            is_other || (b_between_0 <= a_atleast && is_below_6)
        };
        let all_hold_15 = all_hold_14
            && !(fails_2 && (a_is_atleast || choice_37) && !(fails && choice_38));
        let difference_6 = as_i128_2 - 1;
        let choice_39 = if a_is_atleast {
            as_i128_7 <= difference_6
        } else if a_is_atmost {
            difference_6 <= as_i128_8
        } else if a_is_is {
            difference_6 == as_i128_9
        } else {
            is_other_2 || (as_i128 <= difference_6 && difference_6 <= as_i128_10)
        };
        let choice_40 = if b_is_atleast {
            as_i128_2 <= difference_6
        } else if b_is_atmost {
            difference_6 <= as_i128_3
        } else if b_is_is {
            difference_6 == as_i128_4
        } else {
            is_other || (as_i128_5 <= difference_6 && difference_6 <= as_i128_6)
        };
        let all_hold_16 = b_atleast.checked_add(-1).is_some()
            && (fails_2 && choice_39 && !(fails && choice_40));
        let sum_4 = as_i128_7 + 1;
        let choice_41 = if a_is_atleast {
            as_i128_7 <= sum_4
        } else if a_is_atmost {
            sum_4 <= as_i128_8
        } else if a_is_is {
            sum_4 == as_i128_9
        } else {
            is_other_2 || (as_i128 <= sum_4 && sum_4 <= as_i128_10)
        };
        let choice_42 = if b_is_atleast {
            as_i128_2 <= sum_4
        } else if b_is_atmost {
            sum_4 <= as_i128_3
        } else if b_is_is {
            sum_4 == as_i128_4
        } else {
            is_other || (as_i128_5 <= sum_4 && sum_4 <= as_i128_6)
        };
        let all_hold_17 = a_atleast.checked_add(1).is_some()
            && (fails_2 && choice_41 && !(fails && choice_42));
        let sum_5 = as_i128_3 + 1;
        let choice_43 = if a_is_atleast {
            as_i128_7 <= sum_5
        } else if a_is_atmost {
            sum_5 <= as_i128_8
        } else if a_is_is {
            sum_5 == as_i128_9
        } else {
            is_other_2 || (as_i128 <= sum_5 && sum_5 <= as_i128_10)
        };
        let choice_44 = if b_is_atleast {
            as_i128_2 <= sum_5
        } else if b_is_atmost {
            sum_5 <= as_i128_3
        } else if b_is_is {
            sum_5 == as_i128_4
        } else {
            is_other || (as_i128_5 <= sum_5 && sum_5 <= as_i128_6)
        };
        let all_hold_18 = b_atmost.checked_add(1).is_some()
            && (fails_2 && choice_43 && !(fails && choice_44));
        let sum_6 = as_i128_6 + 1;
        let choice_45 = if a_is_atleast {
            as_i128_7 <= sum_6
        } else if a_is_atmost {
            sum_6 <= as_i128_8
        } else if a_is_is {
            sum_6 == as_i128_9
        } else {
            is_other_2 || (as_i128 <= sum_6 && sum_6 <= as_i128_10)
        };
        let choice_46 = if b_is_atleast {
            as_i128_2 <= sum_6
        } else if b_is_atmost {
            sum_6 <= as_i128_3
        } else if b_is_is {
            sum_6 == as_i128_4
        } else {
            is_other || (as_i128_5 <= sum_6 && sum_6 <= as_i128_6)
        };
        let all_hold_19 = b_between_1.checked_add(1).is_some()
            && (fails_2 && choice_45 && !(fails && choice_46));
        let all_hold_20 = all_hold_15 && !all_hold_16 && !all_hold_17 && !all_hold_18
            && !all_hold_19;
        if all_hold_20 {
            *a
        } else {
            let choice_47 = if b_is_is {
                b_is
            } else if b_is_atmost {
                b_atmost
            } else if b_is_between {
                b_between_1
            } else {
                i64::MAX
            };
            let choice_48 = if a_is_is {
                a_is
            } else if a_is_atmost {
                a_atmost
            } else if a_is_between {
                a_between_1
            } else {
                i64::MAX
            };
            let least_2 = min(choice_47, choice_48);
            let choice_49 = if b_is_is {
                b_is
            } else if b_is_atleast {
                b_atleast
            } else if b_is_between {
                b_between_0
            } else {
                i64::MIN
            };
            let choice_50 = if a_is_is {
                a_is
            } else if a_is_atleast {
                a_atleast
            } else if a_is_between {
                a_between_0
            } else {
                i64::MIN
            };
            let greatest = max(choice_49, choice_50);
            if least_2 < greatest {
                Span::Nothing
            } else {
                let is_below_15 = greatest < least_2;
                if least_2 <= greatest {
                    let all_hold_21 = is_below_15 && a_atleast > -6 && choice_47 != -1
                        && a_between_1 < choice_47;
                    let choice_51 = if all_hold_21 {
                        as_i128_10 + as_i128_5
                    } else {
                        let all_hold_22 = !matches!(a, Span::Anything) && is_below_15
                            && b_atmost >= -1 && choice_50 <= -6;
                        let as_i128_11 = i128::from(least_2);
                        if all_hold_22 && a_between_1 <= 0 && a_atmost <= 1 {
                            as_i128_11 + as_i128_3
                        } else {
                            as_i128_11
                        }
                    };
                    Span::Is(
                        min(max(choice_51, i128::from(i64::MIN)), i128::from(i64::MAX))
                            as i64,
                    )
                } else {
                    let any_holds_3 = (b_is_between && is_below_15)
                        || (a_is_between && is_below_15 && choice_48 < i64::MAX);
                    let any_holds_4 = any_holds_3
                        || (is_below_15 && greatest >= -6 && choice_47 != choice_48);
                    if any_holds_4 {
                        let all_hold_23 = is_below_15 && any_holds_4;
                        let choice_53 = if all_hold_23 {
                            let as_i128_12 = i128::from(greatest);
                            let choice_52 = if !a_is_is {
                                as_i128_12
                            } else {
                                as_i128_12 - 1
                            };
                            max(choice_52, i128::from(i64::MIN))
                        } else {
                            0
                        };
                        Span::Between(
                            choice_53 as i64,
                            if all_hold_23 { least_2 } else { 0 },
                        )
                    } else {
                        let greatest_2 = max(b_atleast, i64::MIN);
                        let least_3 = min(b_atmost, i64::MAX);
                        let greatest_3 = max(b_is, i64::MIN);
                        let least_4 = min(b_is, i64::MAX);
                        let is_above = greatest_3 >= -6;
                        let differs = b_is != i64::MAX;
                        let greatest_4 = max(b_between_0, i64::MIN);
                        let least_5 = min(b_between_1, i64::MAX);
                        let is_above_2 = greatest_4 >= -6;
                        let differs_2 = b_between_1 != i64::MAX;
                        let greatest_5 = max(a_atleast, i64::MIN);
                        let least_6 = min(a_atmost, i64::MAX);
                        let greatest_9 = max(a_is, i64::MIN);
                        let least_10 = min(a_is, i64::MAX);
                        let is_above_3 = greatest_9 >= -6;
                        let differs_3 = a_is != i64::MAX;
                        let greatest_13 = max(a_between_0, i64::MIN);
                        let least_12 = min(a_between_1, i64::MAX);
                        let is_below_30 = a_between_1 < i64::MAX;
                        let is_above_4 = greatest_13 >= -6;
                        let differs_4 = a_between_1 != i64::MAX;
                        match (a, b) {
                            (Span::Nothing, Span::Nothing | Span::Anything) => {
                                Span::AtLeast(i64::MIN)
                            }
                            (Span::Nothing, Span::AtLeast(_)) => {
                                Span::AtLeast(
                                    if greatest_2 < i64::MAX { greatest_2 } else { 0 },
                                )
                            }
                            (Span::Nothing | Span::Anything, Span::AtMost(_)) => {
                                Span::AtMost(if least_3 > i64::MIN { least_3 } else { 0 })
                            }
                            (Span::Nothing, Span::Is(_)) => {
                                let is_below_16 = greatest_3 < least_4;
                                Span::AtLeast(
                                    if is_below_16 && !(is_below_16 && is_above && differs) {
                                        greatest_3
                                    } else {
                                        0
                                    },
                                )
                            }
                            (Span::Nothing, Span::Between(..)) => {
                                let is_below_17 = greatest_4 < least_5;
                                Span::AtLeast(
                                    if is_below_17
                                        && !(is_below_17
                                            || (is_below_17 && is_above_2 && differs_2))
                                    {
                                        greatest_4
                                    } else {
                                        0
                                    },
                                )
                            }
                            (Span::AtLeast(_), Span::Nothing | Span::Anything) => {
                                Span::AtLeast(
                                    if greatest_5 < i64::MAX { greatest_5 } else { 0 },
                                )
                            }
                            (Span::AtLeast(_), Span::AtLeast(_)) => {
                                let greatest_6 = max(b_atleast, a_atleast);
                                Span::AtLeast(
                                    if greatest_6 < i64::MAX { greatest_6 } else { 0 },
                                )
                            }
                            (Span::AtLeast(_), Span::AtMost(_)) => {
                                let is_below_18 = greatest_5 < least_3;
                                let all_hold_24 = is_below_18
                                    && !(is_below_18 && greatest_5 >= -6
                                        && b_atmost != i64::MAX);
                                Span::AtMost(if all_hold_24 { least_3 } else { 0 })
                            }
                            (Span::AtLeast(_), Span::Is(_)) => {
                                let greatest_7 = max(b_is, a_atleast);
                                let is_below_19 = greatest_7 < least_4;
                                Span::AtLeast(
                                    if is_below_19
                                        && !(is_below_19 && greatest_7 >= -6 && differs)
                                    {
                                        greatest_7
                                    } else {
                                        0
                                    },
                                )
                            }
                            (Span::AtLeast(_), Span::Between(..)) => {
                                let greatest_8 = max(b_between_0, a_atleast);
                                let is_below_20 = greatest_8 < least_5;
                                let all_hold_25 = is_below_20
                                    && !(is_below_20
                                        || (is_below_20 && greatest_8 >= -6 && differs_2));
                                Span::AtLeast(if all_hold_25 { greatest_8 } else { 0 })
                            }
                            (Span::AtMost(_), Span::Nothing | Span::Anything) => {
                                Span::AtMost(if least_6 > i64::MIN { least_6 } else { 0 })
                            }
                            (Span::AtMost(_), Span::AtLeast(_)) => {
                                let is_below_21 = greatest_2 < least_6;
                                let all_hold_26 = is_below_21
                                    && !(is_below_21 && greatest_2 >= -6
                                        && a_atmost != i64::MAX);
                                Span::AtMost(if all_hold_26 { least_6 } else { 0 })
                            }
                            (Span::AtMost(_), Span::AtMost(_)) => {
                                let least_7 = min(b_atmost, a_atmost);
                                Span::AtMost(if least_7 > i64::MIN { least_7 } else { 0 })
                            }
                            (Span::AtMost(_), Span::Is(_)) => {
                                let least_8 = min(b_is, a_atmost);
                                let is_below_22 = greatest_3 < least_8;
                                Span::AtMost(
                                    if is_below_22
                                        && !(is_below_22 && is_above && b_is != a_atmost)
                                    {
                                        least_8
                                    } else {
                                        0
                                    },
                                )
                            }
                            (Span::AtMost(_), Span::Between(..)) => {
                                let least_9 = min(b_between_1, a_atmost);
                                let is_below_23 = greatest_4 < least_9;
                                let all_hold_27 = is_below_23
                                    && !(is_below_23
                                        || (is_below_23 && is_above_2 && b_between_1 != a_atmost));
                                Span::AtMost(if all_hold_27 { least_9 } else { 0 })
                            }
                            (Span::Is(_), Span::Nothing | Span::Anything) => {
                                let is_below_24 = greatest_9 < least_10;
                                Span::AtLeast(
                                    if is_below_24 && !(is_below_24 && is_above_3 && differs_3)
                                    {
                                        greatest_9
                                    } else {
                                        0
                                    },
                                )
                            }
                            (Span::Is(_), Span::AtLeast(_)) => {
                                let greatest_10 = max(b_atleast, a_is);
                                let is_below_25 = greatest_10 < least_10;
                                Span::AtLeast(
                                    if is_below_25
                                        && !(is_below_25 && greatest_10 >= -6 && differs_3)
                                    {
                                        greatest_10
                                    } else {
                                        0
                                    },
                                )
                            }
                            (Span::Is(_), Span::AtMost(_)) => {
                                let least_11 = min(b_atmost, a_is);
                                let is_below_26 = greatest_9 < least_11;
                                Span::AtMost(
                                    if is_below_26
                                        && !(is_below_26 && is_above_3 && b_atmost != a_is)
                                    {
                                        least_11
                                    } else {
                                        0
                                    },
                                )
                            }
                            (Span::Is(_), Span::Is(_)) => {
                                let greatest_11 = max(b_is, a_is);
                                let is_below_27 = greatest_11 < min(b_is, a_is);
                                Span::AtLeast(
                                    if is_below_27
                                        && !(is_below_27 && greatest_11 >= -6 && b_is != a_is)
                                    {
                                        greatest_11
                                    } else {
                                        0
                                    },
                                )
                            }
                            (Span::Is(_), Span::Between(..)) => {
                                let greatest_12 = max(b_between_0, a_is);
                                let is_below_28 = greatest_12 < min(b_between_1, a_is);
                                let any_holds_5 = is_below_28
                                    || (is_below_28 && greatest_12 >= -6
                                        && b_between_1 != a_is);
                                Span::AtLeast(
                                    if is_below_28 && !any_holds_5 { greatest_12 } else { 0 },
                                )
                            }
                            (Span::Between(..), Span::Nothing | Span::Anything) => {
                                let is_below_29 = greatest_13 < least_12;
                                let all_hold_28 = is_below_29
                                    && !((is_below_29 && is_below_30)
                                        || (is_below_29 && is_above_4 && differs_4));
                                Span::AtLeast(if all_hold_28 { greatest_13 } else { 0 })
                            }
                            (Span::Between(..), Span::AtLeast(_)) => {
                                let greatest_14 = max(b_atleast, a_between_0);
                                let is_below_31 = greatest_14 < least_12;
                                let any_holds_6 = (is_below_31 && is_below_30)
                                    || (is_below_31 && greatest_14 >= -6 && differs_4);
                                Span::AtLeast(
                                    if is_below_31 && !any_holds_6 { greatest_14 } else { 0 },
                                )
                            }
                            (Span::Between(..), Span::AtMost(_)) => {
                                let least_13 = min(b_atmost, a_between_1);
                                let is_below_32 = greatest_13 < least_13;
                                let any_holds_7 = (is_below_32 && is_below_30)
                                    || (is_below_32 && is_above_4 && b_atmost != a_between_1);
                                Span::AtMost(
                                    if is_below_32 && !any_holds_7 { least_13 } else { 0 },
                                )
                            }
                            (Span::Between(..), Span::Is(_)) => {
                                let greatest_15 = max(b_is, a_between_0);
                                let is_below_33 = greatest_15 < min(b_is, a_between_1);
                                let any_holds_8 = (is_below_33 && is_below_30)
                                    || (is_below_33 && greatest_15 >= -6
                                        && b_is != a_between_1);
                                Span::AtLeast(
                                    if is_below_33 && !any_holds_8 { greatest_15 } else { 0 },
                                )
                            }
                            (Span::Between(..), Span::Between(..)) => {
                                let greatest_16 = max(b_between_0, a_between_0);
                                let is_below_34 = greatest_16
                                    < min(b_between_1, a_between_1);
                                let any_holds_9 = is_below_34
                                    || (is_below_34 && is_below_30)
                                    || (is_below_34 && greatest_16 >= -6
                                        && b_between_1 != a_between_1);
                                Span::AtLeast(
                                    if is_below_34 && !any_holds_9 { greatest_16 } else { 0 },
                                )
                            }
                            _ => Span::Anything,
                        }
                    }
                }
            }
        }
    };
    if is_bottom(&choice_54) {
        return least;
    }
    choice_54
}

fn leq(a: &Span, b: &Span) -> bool {
    let a_atleast = if let Span::AtLeast(payload) = *a { payload } else { 0 };
    let a_atmost = if let Span::AtMost(payload) = *a { payload } else { 0 };
    let a_is = if let Span::Is(payload) = *a { payload } else { 0 };
    let a_between_0 = if let Span::Between(payload, ..) = *a { payload } else { 0 };
    let a_between_1 = if let Span::Between(_, payload) = *a { payload } else { 0 };
    let b_atleast = if let Span::AtLeast(payload) = *b { payload } else { 0 };
    let b_atmost = if let Span::AtMost(payload) = *b { payload } else { 0 };
    let b_is = if let Span::Is(payload) = *b { payload } else { 0 };
    let b_between_0 = if let Span::Between(payload, ..) = *b { payload } else { 0 };
    let b_between_1 = if let Span::Between(_, payload) = *b { payload } else { 0 };
    let fails = !matches!(a, Span::Nothing);
    let a_is_atleast = matches!(a, Span::AtLeast(_));
    let a_is_atmost = matches!(a, Span::AtMost(_));
    let a_is_is = matches!(a, Span::Is(_));
    let is_other = !matches!(a, Span::Between(..));
    let choice = if a_is_atleast {
        a_atleast <= a_is
    } else if a_is_atmost {
        a_is <= a_atmost
    } else {
        a_is_is || (is_other || (a_between_0 <= a_is && a_is <= a_between_1))
    };
    let fails_2 = !matches!(b, Span::Nothing);
    let b_is_atleast = matches!(b, Span::AtLeast(_));
    let b_is_atmost = matches!(b, Span::AtMost(_));
    let b_is_is = matches!(b, Span::Is(_));
    let is_other_2 = !matches!(b, Span::Between(..));
    let choice_2 = if b_is_atleast {
        b_atleast <= a_is
    } else if b_is_atmost {
        a_is <= b_atmost
    } else if b_is_is {
        a_is == b_is
    } else {
        is_other_2 || (b_between_0 <= a_is && a_is <= b_between_1)
    };
    let is_below = a_atleast <= a_atmost;
    let is_below_2 = a_between_0 <= a_atmost;
    let choice_4 = if a_is_atleast {
        is_below
    } else {
        let choice_3 = if a_is_is {
            a_atmost == a_is
        } else {
            is_other || (is_below_2 && a_atmost <= a_between_1)
        };
        a_is_atmost || choice_3
    };
    let choice_5 = if b_is_atleast {
        b_atleast <= a_atmost
    } else if b_is_atmost {
        a_atmost <= b_atmost
    } else if b_is_is {
        a_atmost == b_is
    } else {
        is_other_2 || (b_between_0 <= a_atmost && a_atmost <= b_between_1)
    };
    let all_hold = !(fails && choice && !(fails_2 && choice_2))
        && !(fails && choice_4 && !(fails_2 && choice_5));
    let is_below_3 = a_atleast <= a_between_1;
    let any_holds = is_other || a_between_0 <= a_between_1;
    let choice_6 = if a_is_atleast {
        is_below_3
    } else if a_is_atmost {
        a_between_1 <= a_atmost
    } else if a_is_is {
        a_between_1 == a_is
    } else {
        any_holds
    };
    let choice_7 = if b_is_atleast {
        b_atleast <= a_between_1
    } else if b_is_atmost {
        a_between_1 <= b_atmost
    } else if b_is_is {
        a_between_1 == b_is
    } else {
        is_other_2 || (b_between_0 <= a_between_1 && a_between_1 <= b_between_1)
    };
    let as_i128 = i128::from(b_between_0);
    let difference = as_i128 - 1;
    let as_i128_2 = i128::from(a_atleast);
    let as_i128_3 = i128::from(a_atmost);
    let as_i128_4 = i128::from(a_is);
    let as_i128_5 = i128::from(a_between_0);
    let as_i128_6 = i128::from(a_between_1);
    let choice_8 = if a_is_atleast {
        as_i128_2 <= difference
    } else if a_is_atmost {
        difference <= as_i128_3
    } else if a_is_is {
        difference == as_i128_4
    } else {
        is_other || (as_i128_5 <= difference && difference <= as_i128_6)
    };
    let as_i128_7 = i128::from(b_atleast);
    let as_i128_8 = i128::from(b_atmost);
    let as_i128_9 = i128::from(b_is);
    let as_i128_10 = i128::from(b_between_1);
    let choice_9 = if b_is_atleast {
        as_i128_7 <= difference
    } else if b_is_atmost {
        difference <= as_i128_8
    } else if b_is_is {
        difference == as_i128_9
    } else {
        is_other_2 || (as_i128 <= difference && difference <= as_i128_10)
    };
    let all_hold_2 = b_between_0.checked_add(-1).is_some()
        && (fails && choice_8 && !(fails_2 && choice_9));
    let difference_2 = as_i128_3 - 1;
    let choice_10 = if a_is_atleast {
        as_i128_2 <= difference_2
    } else if a_is_atmost {
        difference_2 <= as_i128_3
    } else if a_is_is {
        difference_2 == as_i128_4
    } else {
        is_other || (as_i128_5 <= difference_2 && difference_2 <= as_i128_6)
    };
    let choice_11 = if b_is_atleast {
        as_i128_7 <= difference_2
    } else if b_is_atmost {
        difference_2 <= as_i128_8
    } else if b_is_is {
        difference_2 == as_i128_9
    } else {
        is_other_2 || (as_i128 <= difference_2 && difference_2 <= as_i128_10)
    };
    let all_hold_3 = a_atmost.checked_add(-1).is_some()
        && (fails && choice_10 && !(fails_2 && choice_11));
    let all_hold_4 = all_hold && !(fails && choice_6 && !(fails_2 && choice_7))
        && !all_hold_2 && !all_hold_3;
    let choice_12 = if a_is_atleast {
        a_atleast <= a_between_0
    } else if a_is_atmost {
        is_below_2
    } else if a_is_is {
        a_between_0 == a_is
    } else {
        any_holds
    };
    let choice_13 = if b_is_atleast {
        b_atleast <= a_between_0
    } else if b_is_atmost {
        a_between_0 <= b_atmost
    } else if b_is_is {
        a_between_0 == b_is
    } else {
        is_other_2 || (b_between_0 <= a_between_0 && a_between_0 <= b_between_1)
    };
    let choice_14 = if a_is_atmost {
        is_below
    } else if a_is_is {
        a_atleast == a_is
    } else {
        is_other || (a_between_0 <= a_atleast && is_below_3)
    };
    let choice_15 = if b_is_atleast {
        b_atleast <= a_atleast
    } else if b_is_atmost {
        a_atleast <= b_atmost
    } else if b_is_is {
        a_atleast == b_is
    } else {
        is_other_2 || (b_between_0 <= a_atleast && a_atleast <= b_between_1)
    };
    let all_hold_5 = all_hold_4 && !(fails && choice_12 && !(fails_2 && choice_13))
        && !(fails && (a_is_atleast || choice_14) && !(fails_2 && choice_15));
    let difference_3 = as_i128_7 - 1;
    let choice_16 = if a_is_atleast {
        as_i128_2 <= difference_3
    } else if a_is_atmost {
        difference_3 <= as_i128_3
    } else if a_is_is {
        difference_3 == as_i128_4
    } else {
        is_other || (as_i128_5 <= difference_3 && difference_3 <= as_i128_6)
    };
    let choice_17 = if b_is_atleast {
        as_i128_7 <= difference_3
    } else if b_is_atmost {
        difference_3 <= as_i128_8
    } else if b_is_is {
        difference_3 == as_i128_9
    } else {
        is_other_2 || (as_i128 <= difference_3 && difference_3 <= as_i128_10)
    };
    let all_hold_6 = b_atleast.checked_add(-1).is_some()
        && (fails && choice_16 && !(fails_2 && choice_17));
    let sum = as_i128_2 + 1;
    let choice_18 = if a_is_atleast {
        as_i128_2 <= sum
    } else if a_is_atmost {
        sum <= as_i128_3
    } else if a_is_is {
        sum == as_i128_4
    } else {
        is_other || (as_i128_5 <= sum && sum <= as_i128_6)
    };
    let choice_19 = if b_is_atleast {
        as_i128_7 <= sum
    } else if b_is_atmost {
        sum <= as_i128_8
    } else if b_is_is {
        sum == as_i128_9
    } else {
        is_other_2 || (as_i128 <= sum && sum <= as_i128_10)
    };
    let all_hold_7 = a_atleast.checked_add(1).is_some()
        && (fails && choice_18 && !(fails_2 && choice_19));
    let sum_2 = as_i128_8 + 1;
    let choice_20 = if a_is_atleast {
        as_i128_2 <= sum_2
    } else if a_is_atmost {
        sum_2 <= as_i128_3
    } else if a_is_is {
        sum_2 == as_i128_4
    } else {
        is_other || (as_i128_5 <= sum_2 && sum_2 <= as_i128_6)
    };
    let choice_21 = if b_is_atleast {
        as_i128_7 <= sum_2
    } else if b_is_atmost {
        sum_2 <= as_i128_8
    } else if b_is_is {
        sum_2 == as_i128_9
    } else {
        is_other_2 || (as_i128 <= sum_2 && sum_2 <= as_i128_10)
    };
    let all_hold_8 = b_atmost.checked_add(1).is_some()
        && (fails && choice_20 && !(fails_2 && choice_21));
    let sum_3 = as_i128_10 + 1;
    let choice_22 = if a_is_atleast {
        as_i128_2 <= sum_3
    } else if a_is_atmost {
        sum_3 <= as_i128_3
    } else if a_is_is {
        sum_3 == as_i128_4
    } else {
        is_other || (as_i128_5 <= sum_3 && sum_3 <= as_i128_6)
    };
    let choice_23 = if b_is_atleast {
        as_i128_7 <= sum_3
    } else if b_is_atmost {
        sum_3 <= as_i128_8
    } else if b_is_is {
        sum_3 == as_i128_9
    } else {
        is_other_2 || (as_i128 <= sum_3 && sum_3 <= as_i128_10)
    };
    let all_hold_9 = b_between_1.checked_add(1).is_some()
        && (fails && choice_22 && !(fails_2 && choice_23));
    let all_hold_10 = !is_bottom(b)
        && (all_hold_5 && !all_hold_6 && !all_hold_7 && !all_hold_8 && !all_hold_9);
    is_bottom(a) || all_hold_10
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
