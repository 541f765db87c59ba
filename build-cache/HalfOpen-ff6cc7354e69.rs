// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: HalfOpen
// certificate: sound
// key: ff6cc7354e699c25e368aaaab2a058ec
// checksum: b2f8da20e2c37ab3991e22ea2dc02e14

fn top() -> HalfOpen {
    HalfOpen { start: None, end: None }
}

fn bottom() -> HalfOpen {
    let option = Some(i64::MAX);
    HalfOpen {
        start: option,
        end: option,
    }
}

fn is_bottom(a: &HalfOpen) -> bool {
    let end = if matches!(a.end, Some(_)) {
        let a_end_some = if let Some(payload) = a.end { payload } else { 0 };
        i128::from(a_end_some) - 1
    } else {
        i128::from(i64::MAX)
    };
    let start = if matches!(a.start, Some(_)) {
        let a_start_some = if let Some(payload) = a.start { payload } else { 0 };
        a_start_some
    } else {
        i64::MIN
    };
    end < i128::from(start)
}

fn constant(x: &i64) -> HalfOpen {
    let sum = (*x).saturating_add(1);
    HalfOpen {
        start: Some(*x),
        end: if *x < sum { Some(sum) } else { None },
    }
}

fn join(a: &HalfOpen, b: &HalfOpen) -> HalfOpen {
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
    let a_end_some = if let Some(payload) = a.end { payload } else { 0 };
    let b_end_some = if let Some(payload) = b.end { payload } else { 0 };
    let start = if matches!(a.start, Some(_)) {
        let a_start_some = if let Some(payload) = a.start { payload } else { 0 };
        a_start_some
    } else {
        i64::MIN
    };
    let start_2 = if matches!(b.start, Some(_)) {
        let b_start_some = if let Some(payload) = b.start { payload } else { 0 };
        b_start_some
    } else {
        i64::MIN
    };
    let start_least = min(start, start_2);
    let end_is_other = !matches!((a.end, b.end), (Some(_), Some(_)));
    let end_greatest = max(b_end_some, a_end_some);
    HalfOpen {
        start: if start_least == i64::MIN { None } else { Some(start_least) },
        end: if end_is_other && (end_is_other || end_greatest == 0) {
            None
        } else if matches!(b.end, Some(_)) && matches!(a.end, Some(_)) {
            Some(end_greatest)
        } else {
            None
        },
    }
}

fn meet(a: &HalfOpen, b: &HalfOpen) -> HalfOpen {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let a_end_some = if let Some(payload) = a.end { payload } else { 0 };
    let b_end_some = if let Some(payload) = b.end { payload } else { 0 };
    let start = if matches!(a.start, Some(_)) {
        let a_start_some = if let Some(payload) = a.start { payload } else { 0 };
        a_start_some
    } else {
        i64::MIN
    };
    let start_2 = if matches!(b.start, Some(_)) {
        let b_start_some = if let Some(payload) = b.start { payload } else { 0 };
        b_start_some
    } else {
        i64::MIN
    };
    let start_greatest = max(start, start_2);
    let a_end_is_some = matches!(a.end, Some(_));
    let b_end_is_some = matches!(b.end, Some(_));
    let a_end_matches = matches!((a.end, b.end), (None, None));
    let end_as_i128 = i128::from(a_end_some);
    let end = if a_end_is_some { end_as_i128 - 1 } else { i128::from(i64::MAX) };
    let end_as_i128_2 = i128::from(b_end_some);
    let end_2 = if b_end_is_some { end_as_i128_2 - 1 } else { i128::from(i64::MAX) };
    let end_least = min(max(end_as_i128, end), max(end_as_i128_2, end_2));
    let halfopen = HalfOpen {
        start: if start_greatest == i64::MIN { None } else { Some(start_greatest) },
        end: if a_end_matches && (a_end_matches || end_least == 0) {
            None
        } else if a_end_is_some || b_end_is_some {
            Some(end_least as i64)
        } else {
            None
        },
    };
    if is_bottom(&halfopen) {
        return least;
    }
    halfopen
}

fn leq(a: &HalfOpen, b: &HalfOpen) -> bool {
    let a_end_some = if let Some(payload) = a.end { payload } else { 0 };
    let b_start_some = if let Some(payload) = b.start { payload } else { 0 };
    let b_end_some = if let Some(payload) = b.end { payload } else { 0 };
    let start = if matches!(a.start, Some(_)) {
        let a_start_some = if let Some(payload) = a.start { payload } else { 0 };
        a_start_some
    } else {
        i64::MIN
    };
    let start_2 = if matches!(b.start, Some(_)) { b_start_some } else { i64::MIN };
    let start_least = min(start, start_2);
    let start_is_equal = start_least == i64::MIN;
    let choice: i64 = if start_is_equal { 0 } else { 1 };
    let start_any_holds = matches!(b.start, None) || b_start_some == i64::MIN;
    let choice_2: i64 = if start_any_holds { 0 } else { 1 };
    let start_3 = if start_is_equal { 0 } else { start_least };
    let start_4 = if start_any_holds { 0 } else { start_2 };
    let b_end_is_some = matches!(b.end, Some(_));
    let end_all_hold = b_end_is_some && matches!(a.end, Some(_));
    let end_is_other = !matches!((a.end, b.end), (Some(_), Some(_)));
    let end_greatest = max(b_end_some, a_end_some);
    let end_all_hold_2 = end_is_other && (end_is_other || end_greatest == 0);
    let choice_3: i64 = if end_all_hold_2 { 0 } else if end_all_hold { 1 } else { 0 };
    let b_end_is_none = matches!(b.end, None);
    let end_all_hold_3 = b_end_is_none && (b_end_is_none || b_end_some == 0);
    let choice_4: i64 = if end_all_hold_3 { 0 } else if b_end_is_some { 1 } else { 0 };
    let end = if end_all_hold_2 { 0 } else if end_all_hold { end_greatest } else { 0 };
    let end_2 = if end_all_hold_3 { 0 } else if b_end_is_some { b_end_some } else { 0 };
    let all_hold = choice == choice_2 && start_3 == start_4 && choice_3 == choice_4
        && end == end_2;
    is_bottom(a) || (!is_bottom(b) && all_hold)
}

fn widen(a: &HalfOpen, b: &HalfOpen) -> HalfOpen {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let joined_start_some = if let Some(payload) = joined.start { payload } else { 0 };
    let joined_end_some = if let Some(payload) = joined.end { payload } else { 0 };
    let old = join(a, a);
    let old_start_some = if let Some(payload) = old.start { payload } else { 0 };
    let old_end_some = if let Some(payload) = old.end { payload } else { 0 };
    let start_all_hold = matches!(
        (joined.start, old.start), (None, None) | (Some(_), Some(_))
    ) && old_start_some == joined_start_some;
    let start_moved = !start_all_hold;
    let end_all_hold = matches!((joined.end, old.end), (None, None) | (Some(_), Some(_)))
        && old_end_some == joined_end_some;
    let end_moved = !end_all_hold;
    HalfOpen {
        start: if start_moved { None } else { joined.start },
        end: if end_moved { None } else { joined.end },
    }
}
