// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Known
// certificate: sound
// key: ff9a44c03df74a1fb8cd140c47c38bac
// checksum: 42ec10ac7f1719d682157257de9d400f

fn top() -> Known {
    Known::Any
}

fn bottom() -> Known {
    Known::Never
}

fn is_bottom(a: &Known) -> bool {
    matches!(a, Known::Never)
}

fn constant(x: &i64) -> Known {
    Known::Is(*x)
}

fn join(a: &Known, b: &Known) -> Known {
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
    let a_is = if let Known::Is(payload) = *a { payload } else { 0 };
    let a_isnot = if let Known::IsNot(payload) = *a { payload } else { 0 };
    let b_is = if let Known::Is(payload) = *b { payload } else { 0 };
    let b_isnot = if let Known::IsNot(payload) = *b { payload } else { 0 };
    let fails = !matches!(b, Known::Never);
    let b_is_is = matches!(b, Known::Is(_));
    let is_other = !matches!(b, Known::IsNot(_));
    let choice = if b_is_is { b_is == 1 } else { is_other || b_isnot != 1 };
    let all_hold = fails && choice;
    let fails_2 = !matches!(a, Known::Never);
    let a_is_is = matches!(a, Known::Is(_));
    let is_other_2 = !matches!(a, Known::IsNot(_));
    let choice_2 = if a_is_is { a_is == 1 } else { is_other_2 || a_isnot != 1 };
    let all_hold_2 = fails_2 && choice_2;
    let choice_3 = if a_is_is { b_is == a_is } else { is_other_2 || b_is != a_isnot };
    let all_hold_3 = !(all_hold && !all_hold_2)
        && !(fails && (b_is_is || (is_other || b_is != b_isnot))
            && !(fails_2 && choice_3));
    let choice_4 = if b_is_is { b_is == 2 } else { is_other || b_isnot != 2 };
    let all_hold_4 = fails && choice_4;
    let choice_5 = if a_is_is { a_is == 2 } else { is_other_2 || a_isnot != 2 };
    let all_hold_5 = fails_2 && choice_5;
    let choice_6 = if b_is_is {
        a_isnot == b_is
    } else {
        is_other || a_isnot != b_isnot
    };
    let choice_7 = if a_is_is { a_isnot == a_is } else { is_other_2 };
    let all_hold_6 = all_hold_3 && !(all_hold_4 && !all_hold_5)
        && !(fails && choice_6 && !(fails_2 && choice_7));
    if all_hold_6 {
        *a
    } else {
        let choice_8 = if b_is_is { a_is == b_is } else { is_other || a_is != b_isnot };
        let all_hold_7 = fails_2 && (a_is_is || (is_other_2 || a_is != a_isnot))
            && !(fails && choice_8);
        let choice_9 = if a_is_is {
            b_isnot == a_is
        } else {
            is_other_2 || b_isnot != a_isnot
        };
        let choice_10 = if b_is_is { b_isnot == b_is } else { is_other };
        let all_hold_8 = !(all_hold_2 && !all_hold) && !all_hold_7
            && !(all_hold_5 && !all_hold_4)
            && !(fails_2 && choice_9 && !(fails && choice_10));
        if all_hold_8 {
            *b
        } else {
            let choice_11 = if a_is_is { a_is } else { i64::MAX };
            let choice_12 = if b_is_is { b_is } else { i64::MAX };
            let greatest = max(choice_11, choice_12);
            let choice_13 = if b_is_is { b_is } else { i64::MIN };
            let choice_14 = if a_is_is { a_is } else { i64::MIN };
            let least = min(choice_13, choice_14);
            if greatest <= least {
                Known::Is(choice_14)
            } else {
                let is_below = a_isnot < 4;
                let all_hold_9 = !matches!(a, Known::Any) && !matches!(b, Known::Any)
                    && is_below && b_isnot != choice_14;
                let differs = choice_13 != choice_14;
                let any_holds = (all_hold_9 && a_isnot != choice_12 && differs)
                    || (b_isnot >= 4 && b_isnot == a_isnot);
                if any_holds {
                    let choice_16 = if least < greatest && any_holds {
                        let all_hold_10 = b_is_is && a_isnot >= 4 && choice_13 < 4
                            && !(b_is_is && b_is == -4);
                        let as_i128 = i128::from(a_isnot);
                        let choice_15 = if all_hold_10 {
                            as_i128
                        } else {
                            let as_i128_2 = i128::from(b_isnot);
                            if differs && greatest >= 4 && is_below && choice_14 <= 1 {
                                as_i128 + as_i128_2
                            } else {
                                as_i128_2
                            }
                        };
                        min(max(choice_15, i128::from(i64::MIN)), i128::from(i64::MAX))
                    } else {
                        0
                    };
                    Known::IsNot(choice_16 as i64)
                } else {
                    Known::Any
                }
            }
        }
    }
}

fn meet(a: &Known, b: &Known) -> Known {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let a_is = if let Known::Is(payload) = *a { payload } else { 0 };
    let a_isnot = if let Known::IsNot(payload) = *a { payload } else { 0 };
    let b_is = if let Known::Is(payload) = *b { payload } else { 0 };
    let b_isnot = if let Known::IsNot(payload) = *b { payload } else { 0 };
    let fails = !matches!(a, Known::Never);
    let a_is_is = matches!(a, Known::Is(_));
    let a_is_isnot = matches!(a, Known::IsNot(_));
    let is_other = !a_is_isnot;
    let choice = if a_is_is { a_is == 1 } else { is_other || a_isnot != 1 };
    let all_hold = fails && choice;
    let fails_2 = !matches!(b, Known::Never);
    let b_is_is = matches!(b, Known::Is(_));
    let b_is_isnot = matches!(b, Known::IsNot(_));
    let is_other_2 = !b_is_isnot;
    let differs = b_isnot != 1;
    let choice_2 = if b_is_is { b_is == 1 } else { is_other_2 || differs };
    let all_hold_2 = fails_2 && choice_2;
    let all_hold_3 = fails && (a_is_is || (is_other || a_is != a_isnot));
    let choice_3 = if b_is_is { a_is == b_is } else { is_other_2 || a_is != b_isnot };
    let all_hold_4 = fails_2 && choice_3;
    let choice_4 = if a_is_is { a_is == 2 } else { is_other || a_isnot != 2 };
    let all_hold_5 = fails && choice_4;
    let choice_5 = if b_is_is { b_is == 2 } else { is_other_2 || b_isnot != 2 };
    let all_hold_6 = fails_2 && choice_5;
    let all_hold_7 = !(all_hold && !all_hold_2) && !(all_hold_3 && !all_hold_4)
        && !(all_hold_5 && !all_hold_6);
    let choice_6 = if a_is_is {
        b_isnot == a_is
    } else {
        is_other || b_isnot != a_isnot
    };
    let choice_7 = if b_is_is { b_isnot == b_is } else { is_other_2 };
    let choice_13 = if all_hold_7 && !(fails && choice_6 && !(fails_2 && choice_7)) {
        *a
    } else {
        let choice_8 = if a_is_is { b_is == a_is } else { is_other || b_is != a_isnot };
        let fails_3 = !(fails && choice_8
            && (fails_2 && (b_is_is || (is_other_2 || b_is != b_isnot))));
        let all_hold_8 = !(all_hold && all_hold_2) && fails_3
            && !(all_hold_5 && all_hold_6) && !(all_hold_3 && all_hold_4);
        if all_hold_8 {
            Known::Never
        } else {
            let choice_9 = if b_is_is { b_is } else { i64::MAX };
            let choice_10 = if a_is_is { a_is } else { i64::MAX };
            let choice_11 = if b_is_is { b_is } else { i64::MIN };
            let choice_12 = if a_is_is { a_is } else { i64::MIN };
            if min(choice_9, choice_10) < max(choice_11, choice_12) {
                Known::Never
            } else if b_is_is || a_is_is {
                Known::Is(max(choice_12, choice_11))
            } else {
                let is_above = a_isnot >= -4;
                let any_holds = b_is_isnot || (a_is_isnot && is_above && a_isnot <= 1);
                if any_holds {
                    let a_matches = matches!(
                        (a, b), (Known::Never | Known::IsNot(_) | Known::Any,
                        Known::Is(_)) | (Known::Is(_), _)
                    );
                    Known::IsNot(
                        if !a_matches && any_holds {
                            if matches!(a, Known::Any) {
                                b_isnot
                            } else if a_is_isnot && differs && is_above && a_isnot < 4 {
                                a_isnot
                            } else {
                                b_isnot
                            }
                        } else {
                            0
                        },
                    )
                } else {
                    Known::Any
                }
            }
        }
    };
    if is_bottom(&choice_13) {
        return least;
    }
    choice_13
}

fn leq(a: &Known, b: &Known) -> bool {
    let a_is = if let Known::Is(payload) = *a { payload } else { 0 };
    let a_isnot = if let Known::IsNot(payload) = *a { payload } else { 0 };
    let b_is = if let Known::Is(payload) = *b { payload } else { 0 };
    let b_isnot = if let Known::IsNot(payload) = *b { payload } else { 0 };
    let fails = !matches!(a, Known::Never);
    let a_is_is = matches!(a, Known::Is(_));
    let is_other = !matches!(a, Known::IsNot(_));
    let choice = if a_is_is { a_is == 1 } else { is_other || a_isnot != 1 };
    let fails_2 = !matches!(b, Known::Never);
    let b_is_is = matches!(b, Known::Is(_));
    let is_other_2 = !matches!(b, Known::IsNot(_));
    let choice_2 = if b_is_is { b_is == 1 } else { is_other_2 || b_isnot != 1 };
    let choice_3 = if b_is_is { a_is == b_is } else { is_other_2 || a_is != b_isnot };
    let all_hold = !(fails && choice && !(fails_2 && choice_2))
        && !(fails && (a_is_is || (is_other || a_is != a_isnot))
            && !(fails_2 && choice_3));
    let choice_4 = if a_is_is { a_is == 2 } else { is_other || a_isnot != 2 };
    let choice_5 = if b_is_is { b_is == 2 } else { is_other_2 || b_isnot != 2 };
    let choice_6 = if a_is_is {
        b_isnot == a_is
    } else {
        is_other || b_isnot != a_isnot
    };
    let choice_7 = if b_is_is { b_isnot == b_is } else { is_other_2 };
    let all_hold_2 = all_hold && !(fails && choice_4 && !(fails_2 && choice_5))
        && !(fails && choice_6 && !(fails_2 && choice_7));
    is_bottom(a) || (!is_bottom(b) && all_hold_2)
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
