// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Strict
// certificate: sound
// key: 22dfd0f747a875cbfebc2ca4b6c9c969
// checksum: 04da191cb3e4b01f011a9a0301a4db53

fn top() -> Strict {
    Strict(NeverEmpty(i64::MIN, i64::MAX), Parity::Top)
}

fn bottom() -> Strict {
    Strict(NeverEmpty(i64::MIN, i64::MAX), Parity::Bottom)
}

fn is_bottom(a: &Strict) -> bool {
    let is_other = !matches!(a.1, Parity::Bottom);
    let a_1_is_even = matches!(a.1, Parity::Even);
    let remainder = a.0.0 % 2;
    let is_other_2 = !matches!(a.1, Parity::Odd);
    let choice = if a_1_is_even { remainder == 0 } else { is_other_2 || remainder != 0 };
    let as_i128 = i128::from(a.0.0);
    let sum = as_i128 + 1;
    let remainder_2 = sum % 2;
    let choice_2 = if a_1_is_even {
        remainder_2 == 0
    } else {
        is_other_2 || remainder_2 != 0
    };
    let all_hold = a.0.0.checked_add(1).is_some()
        && (as_i128 <= sum && sum <= i128::from(a.0.1) && (is_other && choice_2));
    !(a.0.0 <= a.0.1 && (is_other && choice)) && !all_hold
}

fn reduce(a: &Strict) -> Strict {
    let is_other = !matches!(a.1, Parity::Bottom);
    let a_1_is_even = matches!(a.1, Parity::Even);
    let remainder = a.0.0 % 2;
    let a_1_is_odd = matches!(a.1, Parity::Odd);
    let is_other_2 = !a_1_is_odd;
    let choice = if a_1_is_even { remainder == 0 } else { is_other_2 || remainder != 0 };
    let as_i128 = i128::from(a.0.0);
    let sum = as_i128 + 1;
    let as_i128_2 = i128::from(a.0.1);
    let remainder_2 = sum % 2;
    let choice_2 = if a_1_is_even {
        remainder_2 == 0
    } else {
        is_other_2 || remainder_2 != 0
    };
    let all_hold = a.0.0.checked_add(1).is_some()
        && (as_i128 <= sum && sum <= as_i128_2 && (is_other && choice_2));
    if !(a.0.0 <= a.0.1 && (is_other && choice)) && !all_hold {
        Strict(NeverEmpty(i64::MIN, i64::MAX), Parity::Bottom)
    } else {
        let choice_3 = if a_1_is_even {
            as_i128 + (-as_i128).rem_euclid(2)
        } else if a_1_is_odd {
            as_i128 + (1 - as_i128).rem_euclid(2)
        } else {
            as_i128
        };
        let choice_4 = if a_1_is_even {
            as_i128_2 - i128::from(a.0.1.rem_euclid(2))
        } else if a_1_is_odd {
            as_i128_2 - (as_i128_2 - 1).rem_euclid(2)
        } else {
            as_i128_2
        };
        let remainder_3 = choice_3.rem_euclid(2);
        Strict(
            NeverEmpty(
                min(choice_3, i128::from(i64::MAX)) as i64,
                max(choice_4, i128::from(i64::MIN)) as i64,
            ),
            if a_1_is_even || (choice_4 <= as_i128 && remainder_3 == 0) {
                Parity::Even
            } else if a_1_is_odd || (as_i128_2 <= choice_3 && remainder_3 == 1) {
                Parity::Odd
            } else {
                Parity::Top
            },
        )
    }
}

fn constant(x: &i64) -> Strict {
    let remainder = (*x).rem_euclid(2);
    Strict(
        NeverEmpty(*x, *x),
        if remainder == 1 {
            Parity::Odd
        } else if remainder == 0 {
            Parity::Even
        } else {
            Parity::Top
        },
    )
}

fn join(a: &Strict, b: &Strict) -> Strict {
    let a = reduce(a);
    let b = reduce(b);
    let a_is_bottom = is_bottom(&a);
    let b_is_bottom = is_bottom(&b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return b;
    }
    if b_is_bottom {
        return a;
    }
    Strict(
        NeverEmpty(min(b.0.0, a.0.0), max(a.0.1, b.0.1)),
        match (a.1, b.1) {
            (Parity::Even, Parity::Even) => Parity::Even,
            (Parity::Odd, Parity::Odd) => Parity::Odd,
            _ => Parity::Top,
        },
    )
}

fn meet(a: &Strict, b: &Strict) -> Strict {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) || (a.0.1 < b.0.0 || b.0.1 < a.0.0) {
        return least;
    }
    let greatest = max(b.0.0, a.0.0);
    let strict = Strict(
        NeverEmpty(greatest, max(min(b.0.1, a.0.1), greatest)),
        match (a.1, b.1) {
            (Parity::Bottom | Parity::Top, Parity::Bottom | Parity::Top) => Parity::Top,
            (Parity::Bottom | Parity::Top, Parity::Even)
            | (Parity::Even, Parity::Bottom | Parity::Even | Parity::Top) => Parity::Even,
            (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Bottom,
            _ => Parity::Odd,
        },
    );
    if is_bottom(&strict) {
        return least;
    }
    let common = reduce(&strict);
    common
}

fn leq(a: &Strict, b: &Strict) -> bool {
    let a = reduce(a);
    let b_1_matches = matches!(
        (b.1, a.1), (Parity::Even, Parity::Even) | (Parity::Odd, Parity::Odd) |
        (Parity::Top, _)
    );
    is_bottom(&a) || (!is_bottom(b) && (b.0.0 <= a.0.0 && a.0.1 <= b.0.1 && b_1_matches))
}

fn widen(a: &Strict, b: &Strict) -> Strict {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let value0_0_moved = old.0.0 != joined.0.0;
    let value0_1_moved = old.0.1 != joined.0.1;
    Strict(
        NeverEmpty(
            if value0_0_moved { i64::MIN } else { joined.0.0 },
            if value0_1_moved { i64::MAX } else { joined.0.1 },
        ),
        joined.1,
    )
}
