// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Known
// certificate: sound
// key: ff9a44c03df74a1fb8cd140c47c38bac
// checksum: 3236727f1eeeaf1c6285fca810993105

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
    let case_2: i64 = match b {
        Known::Never => 0,
        Known::Is(_) => 1,
        Known::IsNot(_) => 2,
        Known::Any => 3,
    };
    let fails = !matches!(b, Known::Never);
    let b_is_is = matches!(b, Known::Is(_));
    let b_is_isnot = matches!(b, Known::IsNot(_));
    let is_other = !b_is_isnot;
    let choice = if b_is_is { case_2 == b_is } else { is_other || case_2 != b_isnot };
    let fails_2 = !matches!(a, Known::Never);
    let a_is_is = matches!(a, Known::Is(_));
    let a_is_isnot = matches!(a, Known::IsNot(_));
    let is_other_2 = !a_is_isnot;
    let choice_2 = if a_is_is {
        case_2 == a_is
    } else {
        is_other_2 || case_2 != a_isnot
    };
    let choice_3 = if b_is_is { b_is == 1 } else { is_other || b_isnot != 1 };
    let all_hold = fails && choice_3;
    let differs = a_isnot != 1;
    let choice_4 = if a_is_is { a_is == 1 } else { is_other_2 || differs };
    let all_hold_2 = fails_2 && choice_4;
    let choice_5 = if a_is_is { b_is == a_is } else { is_other_2 || b_is != a_isnot };
    let all_hold_3 = !(fails && choice && !(fails_2 && choice_2))
        && !(all_hold && !all_hold_2)
        && !(fails && (b_is_is || (is_other || b_is != b_isnot))
            && !(fails_2 && choice_5));
    let choice_6 = if b_is_is {
        a_isnot == b_is
    } else {
        is_other || a_isnot != b_isnot
    };
    let choice_7 = if a_is_is { a_isnot == a_is } else { is_other_2 };
    if all_hold_3 && !(fails && choice_6 && !(fails_2 && choice_7)) {
        *a
    } else {
        let case: i64 = match a {
            Known::Never => 0,
            Known::Is(_) => 1,
            Known::IsNot(_) => 2,
            Known::Any => 3,
        };
        let choice_8 = if a_is_is {
            case == a_is
        } else {
            is_other_2 || case != a_isnot
        };
        let choice_9 = if b_is_is { case == b_is } else { is_other || case != b_isnot };
        let choice_10 = if b_is_is { a_is == b_is } else { is_other || a_is != b_isnot };
        let all_hold_4 = fails_2 && (a_is_is || (is_other_2 || a_is != a_isnot))
            && !(fails && choice_10);
        let all_hold_5 = !(fails_2 && choice_8 && !(fails && choice_9))
            && !(all_hold_2 && !all_hold) && !all_hold_4;
        let choice_11 = if a_is_is {
            b_isnot == a_is
        } else {
            is_other_2 || b_isnot != a_isnot
        };
        let choice_12 = if b_is_is { b_isnot == b_is } else { is_other };
        if all_hold_5 && !(fails_2 && choice_11 && !(fails && choice_12)) {
            *b
        } else {
            let choice_13 = if b_is_is { b_is } else { i64::MAX };
            let choice_14 = if a_is_is { a_is } else { i64::MAX };
            let greatest = max(choice_13, choice_14);
            let choice_15 = if a_is_is { a_is } else { i64::MIN };
            let choice_16 = if b_is_is { b_is } else { i64::MIN };
            let least = min(choice_15, choice_16);
            if greatest <= least {
                Known::Is(choice_15)
            } else {
                let b_is_any = matches!(b, Known::Any);
                let all_hold_6 = !b_is_any && a_isnot != choice_13 && b_isnot != a_is
                    && choice_13 != choice_14;
                if all_hold_6 {
                    Known::IsNot(
                        if least < greatest && all_hold_6 {
                            if matches!(a, Known::Any) && b_isnot < 0 {
                                1
                            } else {
                                let is_above = a_isnot >= -4;
                                let all_hold_7 = !a_is_is && b_is < b_isnot && a_isnot >= 0
                                    && b_isnot < 4 && differs;
                                let differs_2 = b_is != 0;
                                let fails_3 = !(a_is_is && a_is == 0);
                                let all_hold_8 = b_isnot <= a_is && differs_2 && least < 4
                                    && fails_3 && choice_16 > -4;
                                let all_hold_9 = choice_14 < 4 && !(b_is_is && b_is == 4)
                                    && !(a_is_is && a_is == -4);
                                if a_isnot <= -4 && is_above {
                                    1
                                } else if b_is_isnot && choice_13 <= choice_14
                                    && b_isnot == a_isnot
                                {
                                    1
                                } else if all_hold_7 {
                                    0
                                } else if b_is_any && a_isnot < a_is && is_above {
                                    1
                                } else if all_hold_8 {
                                    a_isnot
                                } else if all_hold_9 && differs_2 && fails_3 {
                                    b_isnot.div_euclid(2).div_euclid(2).div_euclid(2)
                                } else if b_is_is && a_is_isnot {
                                    a_isnot
                                } else {
                                    b_isnot
                                }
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
    let case: i64 = match b {
        Known::Never => 0,
        Known::Is(_) => 1,
        Known::IsNot(_) => 2,
        Known::Any => 3,
    };
    let fails = !matches!(b, Known::Never);
    let b_is_is = matches!(b, Known::Is(_));
    let b_is_isnot = matches!(b, Known::IsNot(_));
    let is_other = !b_is_isnot;
    let choice = if b_is_is { case == b_is } else { is_other || case != b_isnot };
    let fails_2 = !matches!(a, Known::Never);
    let a_is_is = matches!(a, Known::Is(_));
    let a_is_isnot = matches!(a, Known::IsNot(_));
    let is_other_2 = !a_is_isnot;
    let choice_2 = if a_is_is { case == a_is } else { is_other_2 || case != a_isnot };
    let differs = b_isnot != 1;
    let choice_3 = if b_is_is { b_is == 1 } else { is_other || differs };
    let all_hold = fails && choice_3;
    let differs_2 = a_isnot != 1;
    let choice_4 = if a_is_is { a_is == 1 } else { is_other_2 || differs_2 };
    let fails_3 = !(fails_2 && choice_4);
    let is_equal = b_is == a_is;
    let choice_5 = if a_is_is { is_equal } else { is_other_2 || b_is != a_isnot };
    let all_hold_2 = !(fails && choice && !(fails_2 && choice_2))
        && !(all_hold && fails_3)
        && !(fails && (b_is_is || (is_other || b_is != b_isnot))
            && !(fails_2 && choice_5));
    let choice_6 = if b_is_is {
        a_isnot == b_is
    } else {
        is_other || a_isnot != b_isnot
    };
    let choice_7 = if a_is_is { a_isnot == a_is } else { is_other_2 };
    let fails_4 = !(fails_2 && choice_7);
    let choice_39 = if all_hold_2 && !(fails && choice_6 && fails_4) {
        *b
    } else {
        let choice_8 = if b_is_is { b_is } else { i64::MAX };
        let choice_9 = if a_is_is { a_is } else { i64::MAX };
        let least_2 = min(choice_8, choice_9);
        let choice_10 = if a_is_is { a_is } else { i64::MIN };
        let choice_11 = if a_isnot <= i64::MIN {
            -9_223_372_036_854_775_807
        } else {
            choice_10
        };
        let choice_12 = if b_is_is { b_is } else { i64::MIN };
        let any_holds = least_2 < max(choice_11, choice_12)
            || (b_is != a_is && a_isnot == choice_12);
        let fails_5 = !any_holds;
        let any_holds_2 = b_is_is || a_is_is;
        let a_matches = matches!(
            (a, b), (Known::Never | Known::IsNot(_) | Known::Any, Known::Is(_)) |
            (Known::Is(_), _)
        );
        let is_other_3 = !a_matches;
        let is_above = b_isnot >= -4;
        let all_hold_3 = a_is_isnot && is_above;
        let is_below = b_isnot <= 1;
        let is_above_2 = b_isnot >= -1;
        let any_holds_3 = all_hold_3 || (b_is_isnot && is_below && is_above_2);
        let greatest = max(choice_12, choice_10);
        let any_holds_4 = any_holds || (is_other_3 || greatest == 0);
        let all_hold_4 = is_other_3 && any_holds_3;
        let all_hold_5 = choice_12 <= 4 && choice_12 >= 4;
        let b_is_any = matches!(b, Known::Any);
        let is_below_2 = greatest < least_2;
        let all_hold_6 = b_is_any && is_below_2;
        let all_hold_7 = is_other && is_equal && b_isnot == a_is && a_isnot != -1;
        let all_hold_8 = is_below_2 && choice_12 < choice_11;
        let is_above_3 = a_isnot >= -4;
        let differs_4 = b_isnot != a_is;
        let all_hold_9 = is_equal && is_below && is_above_2 && differs_2 && differs_4;
        let differs_5 = b_isnot != -1;
        let as_i128 = i128::from(a_isnot);
        let choice_14 = if all_hold_5 {
            1
        } else if all_hold_6 {
            as_i128
        } else if all_hold_7 {
            1
        } else if is_equal && b_isnot < -4 && differs_2 {
            -i128::from(choice_9)
        } else {
            let differs_3 = b_isnot != 0;
            let choice_13 = if a_isnot == 1 && differs_3 && is_above_2 {
                1
            } else if all_hold_8 {
                b_isnot
            } else if b_is_isnot && b_isnot == 0 && is_above_3 {
                0
            } else if all_hold_9 {
                b_isnot
            } else if differs && differs_5 && differs_3 && is_above {
                a_isnot
            } else {
                0
            };
            i128::from(choice_13)
        };
        let least_3 = min(choice_14, i128::from(i64::MAX));
        let is_equal_2 = least_3 == 0;
        let all_hold_10 = fails_5 && (is_other_3 && !any_holds_3) && any_holds_4
            && (any_holds || (!all_hold_4 || is_equal_2));
        let any_holds_5 = all_hold_3 || b_isnot == 1;
        let all_hold_11 = is_other_3 && any_holds_5;
        let all_hold_12 = fails_5 && (is_other_3 && !any_holds_5) && any_holds_4
            && (any_holds || (!all_hold_11 || is_equal_2));
        let all_hold_13 = a_is_isnot && a_isnot < b_isnot;
        let is_below_3 = a_isnot <= b_isnot;
        let any_holds_6 = all_hold_13 || (a_is_isnot && is_below_3 && a_isnot <= 0)
            || (is_below && b_isnot != a_isnot && b_isnot >= 0);
        let all_hold_14 = is_other_3 && any_holds_6;
        let is_equal_3 = b_isnot == b_is;
        let choice_15 = if is_below_3 && a_isnot != choice_10 && differs && differs_5
            && differs_4
        {
            a_isnot
        } else {
            0
        };
        let choice_16 = if all_hold_6 {
            a_isnot
        } else if all_hold_7 {
            1
        } else if all_hold_8 {
            b_isnot
        } else if b_is_isnot && is_equal_3 && is_above_3 {
            0
        } else if all_hold_9 {
            b_isnot
        } else {
            choice_15
        };
        let all_hold_15 = fails_5 && (is_other_3 && !any_holds_6) && any_holds_4
            && (any_holds || (!all_hold_14 || (!all_hold_5 && choice_16 == 0)));
        let any_holds_7 = least_2 < greatest || choice_8 < choice_11;
        let any_holds_8 = all_hold_13 || (a_is_isnot && is_above_2 && is_below)
            || (b_is_isnot && is_below_3 && is_below);
        let choice_17: i64 = if all_hold_10 {
            if all_hold_12 {
                if all_hold_15 {
                    if any_holds_7 {
                        0
                    } else if any_holds_2 {
                        1
                    } else if any_holds_8 {
                        2
                    } else {
                        3
                    }
                } else if any_holds {
                    0
                } else if any_holds_2 {
                    1
                } else if any_holds_6 {
                    2
                } else {
                    3
                }
            } else if any_holds {
                0
            } else if any_holds_2 {
                1
            } else if any_holds_5 {
                2
            } else {
                3
            }
        } else if any_holds {
            0
        } else if any_holds_2 {
            1
        } else if any_holds_3 {
            2
        } else {
            3
        };
        let is_equal_4 = choice_17 == 0;
        let choice_18 = if any_holds_2 { greatest } else { 0 };
        let choice_19 = if any_holds { 0 } else { choice_18 };
        let choice_20 = if all_hold_10 {
            if all_hold_12 {
                if all_hold_15 {
                    if any_holds_7 { 0 } else { choice_18 }
                } else {
                    choice_19
                }
            } else {
                choice_19
            }
        } else {
            choice_19
        };
        let as_i128_2 = i128::from(b_isnot);
        let choice_23 = if is_other_3 && any_holds_8 {
            let choice_22 = if all_hold_5 {
                1
            } else if is_equal && choice_8 != choice_9 {
                1
            } else if all_hold_6 {
                as_i128
            } else if all_hold_8 {
                as_i128_2
            } else {
                let choice_21 = if choice_8 == choice_9 && is_below && is_above_2
                    && differs_4
                {
                    b_isnot
                } else {
                    choice_15
                };
                if !b_is_any && is_equal_3 && a_isnot >= 0 {
                    i128::from(choice_12) + i128::from(choice_8) + 1
                } else {
                    i128::from(choice_21)
                }
            };
            min(max(choice_22, i128::from(i64::MIN)), i128::from(i64::MAX))
        } else {
            0
        };
        let choice_24 = if all_hold_14 {
            if all_hold_5 { 1 } else { choice_16 }
        } else {
            0
        };
        let choice_26 = if all_hold_11 { least_3 } else { 0 };
        let choice_27 = if all_hold_4 { least_3 } else { 0 };
        let choice_28 = if all_hold_10 {
            if all_hold_12 {
                if all_hold_15 {
                    if any_holds_7 { 0 } else { choice_23 }
                } else {
                    let choice_25 = if any_holds { 0 } else { choice_24 };
                    i128::from(choice_25)
                }
            } else if any_holds {
                0
            } else {
                choice_26
            }
        } else if any_holds {
            0
        } else {
            choice_27
        };
        let fails_6 = !(is_equal_4 && choice_20 == 0 && choice_28 == 0);
        let is_equal_5 = choice_17 == 1;
        let differs_6 = choice_17 != 2;
        let choice_30 = if is_equal_5 {
            choice_17 == choice_20
        } else {
            let choice_29: i128 = if all_hold_10 {
                if all_hold_12 {
                    if all_hold_15 {
                        if any_holds_7 {
                            0
                        } else if any_holds_2 {
                            1
                        } else if any_holds_8 {
                            2
                        } else {
                            3
                        }
                    } else if any_holds {
                        0
                    } else if any_holds_2 {
                        1
                    } else if any_holds_6 {
                        2
                    } else {
                        3
                    }
                } else if any_holds {
                    0
                } else if any_holds_2 {
                    1
                } else if any_holds_5 {
                    2
                } else {
                    3
                }
            } else if any_holds {
                0
            } else if any_holds_2 {
                1
            } else if any_holds_3 {
                2
            } else {
                3
            };
            differs_6 || choice_29 != choice_28
        };
        let all_hold_16 = fails_6 && choice_30;
        let choice_31 = if a_is_is {
            choice_17 == a_is
        } else {
            is_other_2 || choice_17 != a_isnot
        };
        let choice_32 = if is_equal_5 {
            choice_20 == 1
        } else {
            differs_6 || choice_28 != 1
        };
        let all_hold_17 = fails_6 && choice_32;
        let all_hold_18 = fails_6
            && (is_equal_5 || (differs_6 || i128::from(choice_20) != choice_28));
        let choice_33 = if a_is_is {
            choice_20 == a_is
        } else {
            is_other_2 || choice_20 != a_isnot
        };
        let all_hold_19 = !(all_hold_16 && !(fails_2 && choice_31))
            && !(all_hold_17 && fails_3) && !(all_hold_18 && !(fails_2 && choice_33));
        let choice_34 = if is_equal_5 {
            a_isnot == choice_20
        } else {
            differs_6 || as_i128 != choice_28
        };
        let choice_35 = if b_is_is {
            choice_17 == b_is
        } else {
            is_other || choice_17 != b_isnot
        };
        let choice_36 = if b_is_is {
            choice_20 == b_is
        } else {
            is_other || choice_20 != b_isnot
        };
        let all_hold_20 = !(all_hold_16 && !(fails && choice_35))
            && !(all_hold_17 && !all_hold) && !(all_hold_18 && !(fails && choice_36));
        let choice_37 = if is_equal_5 {
            b_isnot == choice_20
        } else {
            differs_6 || as_i128_2 != choice_28
        };
        let choice_38 = if b_is_is { is_equal_3 } else { is_other };
        let any_holds_9 = is_equal_4
            || (all_hold_19 && !(fails_6 && choice_34 && fails_4))
            || (all_hold_20 && !(fails_6 && choice_37 && !(fails && choice_38)));
        if !any_holds_9 {
            *a
        } else {
            let known = Known::Is(greatest);
            if all_hold_10 {
                if all_hold_12 {
                    if all_hold_15 {
                        if any_holds_7 {
                            Known::Never
                        } else if any_holds_2 {
                            known
                        } else if any_holds_8 {
                            Known::IsNot(choice_23 as i64)
                        } else {
                            Known::Any
                        }
                    } else if any_holds {
                        Known::Never
                    } else if any_holds_2 {
                        known
                    } else if any_holds_6 {
                        Known::IsNot(choice_24)
                    } else {
                        Known::Any
                    }
                } else if any_holds {
                    Known::Never
                } else if any_holds_2 {
                    known
                } else if any_holds_5 {
                    Known::IsNot(choice_26 as i64)
                } else {
                    Known::Any
                }
            } else if any_holds {
                Known::Never
            } else if any_holds_2 {
                known
            } else if any_holds_3 {
                Known::IsNot(choice_27 as i64)
            } else {
                Known::Any
            }
        }
    };
    if is_bottom(&choice_39) {
        return least;
    }
    choice_39
}

fn leq(a: &Known, b: &Known) -> bool {
    let a_is = if let Known::Is(payload) = *a { payload } else { 0 };
    let a_isnot = if let Known::IsNot(payload) = *a { payload } else { 0 };
    let b_is = if let Known::Is(payload) = *b { payload } else { 0 };
    let b_isnot = if let Known::IsNot(payload) = *b { payload } else { 0 };
    let case: i64 = match a {
        Known::Never => 0,
        Known::Is(_) => 1,
        Known::IsNot(_) => 2,
        Known::Any => 3,
    };
    let fails = !matches!(a, Known::Never);
    let a_is_is = matches!(a, Known::Is(_));
    let is_other = !matches!(a, Known::IsNot(_));
    let choice = if a_is_is { case == a_is } else { is_other || case != a_isnot };
    let fails_2 = !matches!(b, Known::Never);
    let b_is_is = matches!(b, Known::Is(_));
    let is_other_2 = !matches!(b, Known::IsNot(_));
    let choice_2 = if b_is_is { case == b_is } else { is_other_2 || case != b_isnot };
    let choice_3 = if a_is_is { a_is == 1 } else { is_other || a_isnot != 1 };
    let choice_4 = if b_is_is { b_is == 1 } else { is_other_2 || b_isnot != 1 };
    let all_hold = !(fails && choice && !(fails_2 && choice_2))
        && !(fails && choice_3 && !(fails_2 && choice_4));
    let choice_5 = if b_is_is { a_is == b_is } else { is_other_2 || a_is != b_isnot };
    let all_hold_2 = all_hold
        && !(fails && (a_is_is || (is_other || a_is != a_isnot))
            && !(fails_2 && choice_5));
    let choice_6 = if a_is_is {
        b_isnot == a_is
    } else {
        is_other || b_isnot != a_isnot
    };
    let choice_7 = if b_is_is { b_isnot == b_is } else { is_other_2 };
    is_bottom(a)
        || (!is_bottom(b)
            && (all_hold_2 && !(fails && choice_6 && !(fails_2 && choice_7))))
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
