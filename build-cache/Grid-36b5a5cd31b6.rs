// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Grid
// certificate: sound
// key: 36b5a5cd31b600c96f18e7c6851586e2
// checksum: 109e09b7290b547cba166bd7efc8a101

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

fn constant(x: &i64) -> Grid {
    Grid {
        is_empty: false,
        start: *x,
        step: 0,
    }
}

fn join(a: &Grid, b: &Grid) -> Grid {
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
    let divisor = gcd(
        gcd(i128::from(a.step), i128::from(b.step)),
        i128::from(a.start) - i128::from(b.start),
    );
    let step = if divisor <= i128::from(i64::MAX) { divisor as i64 } else { 1 };
    Grid {
        is_empty: false,
        start: if step == 0 { a.start } else { a.start.wrapping_rem_euclid(step) },
        step,
    }
}

fn meet(a: &Grid, b: &Grid) -> Grid {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let start_as_i128 = i128::from(a.start);
    let step_as_i128 = i128::from(a.step);
    let sum = start_as_i128 + step_as_i128;
    let is_empty_fails = !a.is_empty;
    let step_is_equal = a.step == 0;
    let step_is_zero = step_as_i128 == 0;
    let choice_2 = if step_is_equal {
        sum == start_as_i128
    } else {
        let difference = sum - start_as_i128;
        let choice = if step_is_zero { difference } else { difference % step_as_i128 };
        choice == 0
    };
    let is_empty_fails_2 = !b.is_empty;
    let step_is_equal_2 = b.step == 0;
    let start_as_i128_2 = i128::from(b.start);
    let step_as_i128_2 = i128::from(b.step);
    let step_is_zero_2 = step_as_i128_2 == 0;
    let choice_4 = if step_is_equal_2 {
        sum == start_as_i128_2
    } else {
        let difference_2 = sum - start_as_i128_2;
        let choice_3 = if step_is_zero_2 {
            difference_2
        } else {
            difference_2 % step_as_i128_2
        };
        choice_3 == 0
    };
    let all_hold = a.start.checked_add(a.step).is_some()
        && (is_empty_fails && choice_2 && !(is_empty_fails_2 && choice_4));
    let start_difference = start_as_i128 - start_as_i128;
    let choice_5 = if step_is_zero {
        start_difference
    } else {
        start_difference % step_as_i128
    };
    let start_difference_2 = start_as_i128 - start_as_i128_2;
    let choice_7 = if step_is_equal_2 {
        a.start == b.start
    } else {
        let choice_6 = if step_is_zero_2 {
            start_difference_2
        } else {
            start_difference_2 % step_as_i128_2
        };
        choice_6 == 0
    };
    let all_hold_2 = is_empty_fails && (step_is_equal || choice_5 == 0)
        && !(is_empty_fails_2 && choice_7);
    let difference_3 = start_as_i128 - step_as_i128;
    let choice_9 = if step_is_equal {
        difference_3 == start_as_i128
    } else {
        let difference_4 = difference_3 - start_as_i128;
        let choice_8 = if step_is_zero {
            difference_4
        } else {
            difference_4 % step_as_i128
        };
        choice_8 == 0
    };
    let choice_11 = if step_is_equal_2 {
        difference_3 == start_as_i128_2
    } else {
        let difference_5 = difference_3 - start_as_i128_2;
        let choice_10 = if step_is_zero_2 {
            difference_5
        } else {
            difference_5 % step_as_i128_2
        };
        choice_10 == 0
    };
    let all_hold_3 = a.start.checked_sub(a.step).is_some()
        && (is_empty_fails && choice_9 && !(is_empty_fails_2 && choice_11));
    let choice_13 = if !all_hold && !all_hold_2 && !all_hold_3 {
        *a
    } else {
        let step_divisor = gcd(step_as_i128, step_as_i128_2);
        let choice_12 = if step_divisor == 0 {
            start_difference_2
        } else {
            start_difference_2.rem_euclid(step_divisor)
        };
        let is_empty = choice_12 != 0;
        if is_empty {
            Grid {
                is_empty,
                start: 0,
                step: i64::MAX,
            }
        } else {
            Grid {
                is_empty,
                start: if step_is_equal_2 {
                    b.start
                } else {
                    b.start.wrapping_rem_euclid(b.step)
                },
                step: b.step,
            }
        }
    };
    if is_bottom(&choice_13) {
        return least;
    }
    choice_13
}

fn leq(a: &Grid, b: &Grid) -> bool {
    let start_as_i128 = i128::from(a.start);
    let step_as_i128 = i128::from(a.step);
    let sum = start_as_i128 + step_as_i128;
    let is_empty_fails = !a.is_empty;
    let step_is_equal = a.step == 0;
    let step_is_zero = step_as_i128 == 0;
    let choice_2 = if step_is_equal {
        sum == start_as_i128
    } else {
        let difference = sum - start_as_i128;
        let choice = if step_is_zero { difference } else { difference % step_as_i128 };
        choice == 0
    };
    let is_empty_fails_2 = !b.is_empty;
    let step_is_equal_2 = b.step == 0;
    let start_as_i128_2 = i128::from(b.start);
    let step_as_i128_2 = i128::from(b.step);
    let step_is_zero_2 = step_as_i128_2 == 0;
    let choice_4 = if step_is_equal_2 {
        sum == start_as_i128_2
    } else {
        let difference_2 = sum - start_as_i128_2;
        let choice_3 = if step_is_zero_2 {
            difference_2
        } else {
            difference_2 % step_as_i128_2
        };
        choice_3 == 0
    };
    let all_hold = a.start.checked_add(a.step).is_some()
        && (is_empty_fails && choice_2 && !(is_empty_fails_2 && choice_4));
    let start_difference = start_as_i128 - start_as_i128;
    let choice_5 = if step_is_zero {
        start_difference
    } else {
        start_difference % step_as_i128
    };
    let choice_7 = if step_is_equal_2 {
        a.start == b.start
    } else {
        let start_difference_2 = start_as_i128 - start_as_i128_2;
        let choice_6 = if step_is_zero_2 {
            start_difference_2
        } else {
            start_difference_2 % step_as_i128_2
        };
        choice_6 == 0
    };
    let all_hold_2 = is_empty_fails && (step_is_equal || choice_5 == 0)
        && !(is_empty_fails_2 && choice_7);
    let difference_3 = start_as_i128 - step_as_i128;
    let choice_9 = if step_is_equal {
        difference_3 == start_as_i128
    } else {
        let difference_4 = difference_3 - start_as_i128;
        let choice_8 = if step_is_zero {
            difference_4
        } else {
            difference_4 % step_as_i128
        };
        choice_8 == 0
    };
    let choice_11 = if step_is_equal_2 {
        difference_3 == start_as_i128_2
    } else {
        let difference_5 = difference_3 - start_as_i128_2;
        let choice_10 = if step_is_zero_2 {
            difference_5
        } else {
            difference_5 % step_as_i128_2
        };
        choice_10 == 0
    };
    let all_hold_3 = a.start.checked_sub(a.step).is_some()
        && (is_empty_fails && choice_9 && !(is_empty_fails_2 && choice_11));
    is_bottom(a) || (!is_bottom(b) && (!all_hold && !all_hold_2 && !all_hold_3))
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
