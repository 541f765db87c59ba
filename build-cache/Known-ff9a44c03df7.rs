// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Known
// certificate: sound
// key: ff9a44c03df74a1fb8cd140c47c38bac
// checksum: 906be9d8bc461ac742ef20520b282a15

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
    let b_is_isnot = matches!(b, Known::IsNot(_));
    let is_other = !b_is_isnot;
    let choice = if b_is_is { b_is == 1 } else { is_other || b_isnot != 1 };
    let all_hold = fails && choice;
    let fails_2 = !matches!(a, Known::Never);
    let a_is_is = matches!(a, Known::Is(_));
    let a_is_isnot = matches!(a, Known::IsNot(_));
    let is_other_2 = !a_is_isnot;
    let differs = a_isnot != 1;
    let choice_2 = if a_is_is { a_is == 1 } else { is_other_2 || differs };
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
            let choice_11 = if b_is_is { b_is } else { i64::MAX };
            let choice_12 = if a_is_is { a_is } else { i64::MAX };
            let greatest = max(choice_11, choice_12);
            let choice_13 = if a_is_is { a_is } else { i64::MIN };
            let choice_14 = if b_is_is { b_is } else { i64::MIN };
            let least = min(choice_13, choice_14);
            if greatest <= least {
                Known::Is(choice_13)
            } else {
                let b_is_any = matches!(b, Known::Any);
                let all_hold_9 = !b_is_any && a_isnot != choice_11 && b_isnot != a_is
                    && choice_11 != choice_12;
                if all_hold_9 {
                    Known::IsNot(
                        if least < greatest && all_hold_9 {
                            if matches!(a, Known::Any) && b_isnot < 0 {
                                1
                            } else {
                                let is_above = a_isnot >= -4;
                                let all_hold_10 = !a_is_is && b_is < b_isnot && a_isnot >= 0
                                    && b_isnot < 4 && differs;
                                let differs_2 = b_is != 0;
                                let fails_3 = !(a_is_is && a_is == 0);
                                let all_hold_11 = b_isnot <= a_is && differs_2 && least < 4
                                    && fails_3 && choice_14 > -4;
                                let all_hold_12 = choice_12 < 4 && !(b_is_is && b_is == 4)
                                    && !(a_is_is && a_is == -4);
                                if a_isnot <= -4 && is_above {
                                    1
                                } else if b_is_isnot && choice_11 <= choice_12
                                    && b_isnot == a_isnot
                                {
                                    1
                                } else if all_hold_10 {
                                    0
                                } else if b_is_any && a_isnot < a_is && is_above {
                                    1
                                } else if all_hold_11 {
                                    a_isnot
                                } else if all_hold_12 && differs_2 && fails_3 {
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
    let fails = !matches!(b, Known::Never);
    let b_is_is = matches!(b, Known::Is(_));
    let b_is_isnot = matches!(b, Known::IsNot(_));
    let is_other = !b_is_isnot;
    let differs = b_isnot != 1;
    let choice = if b_is_is { b_is == 1 } else { is_other || differs };
    let all_hold = fails && choice;
    let fails_2 = !matches!(a, Known::Never);
    let a_is_is = matches!(a, Known::Is(_));
    let a_is_isnot = matches!(a, Known::IsNot(_));
    let is_other_2 = !a_is_isnot;
    let differs_2 = a_isnot != 1;
    let choice_2 = if a_is_is { a_is == 1 } else { is_other_2 || differs_2 };
    let all_hold_2 = fails_2 && choice_2;
    let fails_3 = !all_hold_2;
    let all_hold_3 = fails && (b_is_is || (is_other || b_is != b_isnot));
    let is_equal = b_is == a_is;
    let choice_3 = if a_is_is { is_equal } else { is_other_2 || b_is != a_isnot };
    let all_hold_4 = fails_2 && choice_3;
    let choice_4 = if b_is_is { b_is == 2 } else { is_other || b_isnot != 2 };
    let all_hold_5 = fails && choice_4;
    let choice_5 = if a_is_is { a_is == 2 } else { is_other_2 || a_isnot != 2 };
    let all_hold_6 = fails_2 && choice_5;
    let fails_4 = !all_hold_6;
    let all_hold_7 = !(all_hold && fails_3) && !(all_hold_3 && !all_hold_4)
        && !(all_hold_5 && fails_4);
    let choice_6 = if b_is_is {
        a_isnot == b_is
    } else {
        is_other || a_isnot != b_isnot
    };
    let choice_7 = if a_is_is { a_isnot == a_is } else { is_other_2 };
    let fails_5 = !(fails_2 && choice_7);
    let choice_37 = if all_hold_7 && !(fails && choice_6 && fails_5) {
        *b
    } else {
        let choice_8 = if b_is_is { a_is == b_is } else { is_other || a_is != b_isnot };
        let fails_6 = !(fails_2 && (a_is_is || (is_other_2 || a_is != a_isnot))
            && (fails && choice_8));
        let all_hold_8 = !(all_hold_2 && all_hold) && !(all_hold_6 && all_hold_5)
            && fails_6 && !(all_hold_4 && all_hold_3);
        if all_hold_8 {
            Known::Never
        } else {
            let choice_9 = if b_is_is { b_is } else { i64::MAX };
            let choice_10 = if a_is_is { a_is } else { i64::MAX };
            let least_2 = min(choice_9, choice_10);
            let choice_11 = if a_is_is { a_is } else { i64::MIN };
            let choice_12 = if a_isnot <= i64::MIN {
                -9_223_372_036_854_775_807
            } else {
                choice_11
            };
            let choice_13 = if b_is_is { b_is } else { i64::MIN };
            let any_holds = least_2 < max(choice_12, choice_13)
                || (b_is != a_is && a_isnot == choice_13);
            let fails_7 = !any_holds;
            let any_holds_2 = b_is_is || a_is_is;
            let a_matches = matches!(
                (a, b), (Known::Never | Known::IsNot(_) | Known::Any, Known::Is(_)) |
                (Known::Is(_), _)
            );
            let is_other_3 = !a_matches;
            let is_above = b_isnot >= -4;
            let all_hold_9 = a_is_isnot && is_above;
            let is_below = b_isnot <= 1;
            let is_above_2 = b_isnot >= -1;
            let any_holds_3 = all_hold_9 || (b_is_isnot && is_below && is_above_2);
            let greatest = max(choice_13, choice_11);
            let any_holds_4 = any_holds || (is_other_3 || greatest == 0);
            let all_hold_10 = is_other_3 && any_holds_3;
            let all_hold_11 = choice_13 <= 4 && choice_13 >= 4;
            let b_is_any = matches!(b, Known::Any);
            let is_below_2 = greatest < least_2;
            let all_hold_12 = b_is_any && is_below_2;
            let all_hold_13 = is_other && is_equal && b_isnot == a_is && a_isnot != -1;
            let all_hold_14 = is_below_2 && choice_13 < choice_12;
            let is_above_3 = a_isnot >= -4;
            let differs_4 = b_isnot != a_is;
            let all_hold_15 = is_equal && is_below && is_above_2 && differs_2
                && differs_4;
            let differs_5 = b_isnot != -1;
            let as_i128 = i128::from(a_isnot);
            let choice_15 = if all_hold_11 {
                1
            } else if all_hold_12 {
                as_i128
            } else if all_hold_13 {
                1
            } else if is_equal && b_isnot < -4 && differs_2 {
                -i128::from(choice_10)
            } else {
                let differs_3 = b_isnot != 0;
                let choice_14 = if a_isnot == 1 && differs_3 && is_above_2 {
                    1
                } else if all_hold_14 {
                    b_isnot
                } else if b_is_isnot && b_isnot == 0 && is_above_3 {
                    0
                } else if all_hold_15 {
                    b_isnot
                } else if differs && differs_5 && differs_3 && is_above {
                    a_isnot
                } else {
                    0
                };
                i128::from(choice_14)
            };
            let least_3 = min(choice_15, i128::from(i64::MAX));
            let is_equal_2 = least_3 == 0;
            let all_hold_16 = fails_7 && (is_other_3 && !any_holds_3) && any_holds_4
                && (any_holds || (!all_hold_10 || is_equal_2));
            let any_holds_5 = all_hold_9 || b_isnot == 1;
            let all_hold_17 = is_other_3 && any_holds_5;
            let all_hold_18 = fails_7 && (is_other_3 && !any_holds_5) && any_holds_4
                && (any_holds || (!all_hold_17 || is_equal_2));
            let all_hold_19 = a_is_isnot && a_isnot < b_isnot;
            let is_below_3 = a_isnot <= b_isnot;
            let any_holds_6 = all_hold_19 || (a_is_isnot && is_below_3 && a_isnot <= 0)
                || (is_below && b_isnot != a_isnot && b_isnot >= 0);
            let all_hold_20 = is_other_3 && any_holds_6;
            let is_equal_3 = b_isnot == b_is;
            let choice_16 = if is_below_3 && a_isnot != choice_11 && differs && differs_5
                && differs_4
            {
                a_isnot
            } else {
                0
            };
            let choice_17 = if all_hold_12 {
                a_isnot
            } else if all_hold_13 {
                1
            } else if all_hold_14 {
                b_isnot
            } else if b_is_isnot && is_equal_3 && is_above_3 {
                0
            } else if all_hold_15 {
                b_isnot
            } else {
                choice_16
            };
            let all_hold_21 = fails_7 && (is_other_3 && !any_holds_6) && any_holds_4
                && (any_holds || (!all_hold_20 || (!all_hold_11 && choice_17 == 0)));
            let any_holds_7 = least_2 < greatest || choice_9 < choice_12;
            let any_holds_8 = all_hold_19 || (a_is_isnot && is_above_2 && is_below)
                || (b_is_isnot && is_below_3 && is_below);
            let choice_18: i64 = if all_hold_16 {
                if all_hold_18 {
                    if all_hold_21 {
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
            let is_equal_4 = choice_18 == 0;
            let choice_19 = if any_holds_2 { greatest } else { 0 };
            let choice_20 = if any_holds { 0 } else { choice_19 };
            let choice_21 = if all_hold_16 {
                if all_hold_18 {
                    if all_hold_21 {
                        if any_holds_7 { 0 } else { choice_19 }
                    } else {
                        choice_20
                    }
                } else {
                    choice_20
                }
            } else {
                choice_20
            };
            let as_i128_2 = i128::from(b_isnot);
            let choice_24 = if is_other_3 && any_holds_8 {
                let choice_23 = if all_hold_11 {
                    1
                } else if is_equal && choice_9 != choice_10 {
                    1
                } else if all_hold_12 {
                    as_i128
                } else {
                    let choice_22 = if choice_9 == choice_10 && is_below && is_above_2
                        && differs_4
                    {
                        b_isnot
                    } else {
                        choice_16
                    };
                    if all_hold_14 {
                        as_i128_2
                    } else if !b_is_any && is_equal_3 && a_isnot >= 0 {
                        i128::from(choice_13) + i128::from(choice_9) + 1
                    } else {
                        i128::from(choice_22)
                    }
                };
                min(max(choice_23, i128::from(i64::MIN)), i128::from(i64::MAX))
            } else {
                0
            };
            let choice_25 = if all_hold_20 {
                if all_hold_11 { 1 } else { choice_17 }
            } else {
                0
            };
            let choice_27 = if all_hold_17 { least_3 } else { 0 };
            let choice_28 = if all_hold_10 { least_3 } else { 0 };
            let choice_29 = if all_hold_16 {
                if all_hold_18 {
                    if all_hold_21 {
                        if any_holds_7 { 0 } else { choice_24 }
                    } else {
                        let choice_26 = if any_holds { 0 } else { choice_25 };
                        i128::from(choice_26)
                    }
                } else if any_holds {
                    0
                } else {
                    choice_27
                }
            } else if any_holds {
                0
            } else {
                choice_28
            };
            let fails_8 = !(is_equal_4 && choice_21 == 0 && choice_29 == 0);
            let is_equal_5 = choice_18 == 1;
            let differs_6 = choice_18 != 2;
            let choice_30 = if is_equal_5 {
                choice_21 == 1
            } else {
                differs_6 || choice_29 != 1
            };
            let all_hold_22 = fails_8 && choice_30;
            let all_hold_23 = fails_8
                && (is_equal_5 || (differs_6 || i128::from(choice_21) != choice_29));
            let choice_31 = if a_is_is {
                choice_21 == a_is
            } else {
                is_other_2 || choice_21 != a_isnot
            };
            let choice_32 = if is_equal_5 {
                choice_21 == 2
            } else {
                differs_6 || choice_29 != 2
            };
            let all_hold_24 = fails_8 && choice_32;
            let all_hold_25 = !(all_hold_22 && fails_3)
                && !(all_hold_23 && !(fails_2 && choice_31))
                && !(all_hold_24 && fails_4);
            let choice_33 = if is_equal_5 {
                a_isnot == choice_21
            } else {
                differs_6 || as_i128 != choice_29
            };
            let choice_34 = if b_is_is {
                choice_21 == b_is
            } else {
                is_other || choice_21 != b_isnot
            };
            let all_hold_26 = !(all_hold_22 && !all_hold)
                && !(all_hold_23 && !(fails && choice_34))
                && !(all_hold_24 && !all_hold_5);
            let choice_35 = if is_equal_5 {
                b_isnot == choice_21
            } else {
                differs_6 || as_i128_2 != choice_29
            };
            let choice_36 = if b_is_is { is_equal_3 } else { is_other };
            let any_holds_9 = is_equal_4
                || (all_hold_25 && !(fails_8 && choice_33 && fails_5))
                || (all_hold_26 && !(fails_8 && choice_35 && !(fails && choice_36)));
            if !any_holds_9 {
                *a
            } else {
                let known = Known::Is(greatest);
                if all_hold_16 {
                    if all_hold_18 {
                        if all_hold_21 {
                            if any_holds_7 {
                                Known::Never
                            } else if any_holds_2 {
                                known
                            } else if any_holds_8 {
                                Known::IsNot(choice_24 as i64)
                            } else {
                                Known::Any
                            }
                        } else if any_holds {
                            Known::Never
                        } else if any_holds_2 {
                            known
                        } else if any_holds_6 {
                            Known::IsNot(choice_25)
                        } else {
                            Known::Any
                        }
                    } else if any_holds {
                        Known::Never
                    } else if any_holds_2 {
                        known
                    } else if any_holds_5 {
                        Known::IsNot(choice_27 as i64)
                    } else {
                        Known::Any
                    }
                } else if any_holds {
                    Known::Never
                } else if any_holds_2 {
                    known
                } else if any_holds_3 {
                    Known::IsNot(choice_28 as i64)
                } else {
                    Known::Any
                }
            }
        }
    };
    if is_bottom(&choice_37) {
        return least;
    }
    choice_37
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
