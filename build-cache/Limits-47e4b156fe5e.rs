// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Limits
// certificate: sound
// key: 47e4b156fe5e1cee5b77be4e5dfee7c9
// checksum: 369c1ce4a326915cc4d9df04b5110ecf

fn top() -> Limits {
    Limits { min: None, max: None }
}

fn bottom() -> Limits {
    Limits {
        min: Some(i64::MAX),
        max: Some(i64::MIN),
    }
}

fn is_bottom(a: &Limits) -> bool {
    let max_2 = if matches!(a.max, Some(_)) {
        let a_max_some = if let Some(payload) = a.max { payload } else { 0 };
        a_max_some
    } else {
        i64::MAX
    };
    let min_2 = if matches!(a.min, Some(_)) {
        let a_min_some = if let Some(payload) = a.min { payload } else { 0 };
        a_min_some
    } else {
        i64::MIN
    };
    max_2 < min_2
}

fn constant(x: &i64) -> Limits {
    let option = Some(*x);
    Limits { min: option, max: option }
}

fn join(a: &Limits, b: &Limits) -> Limits {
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
    let min_2 = if matches!(a.min, Some(_)) {
        let a_min_some = if let Some(payload) = a.min { payload } else { 0 };
        a_min_some
    } else {
        i64::MIN
    };
    let min_3 = if matches!(b.min, Some(_)) {
        let b_min_some = if let Some(payload) = b.min { payload } else { 0 };
        b_min_some
    } else {
        i64::MIN
    };
    let min_least = min(min_2, min_3);
    let max_2 = if matches!(a.max, Some(_)) {
        let a_max_some = if let Some(payload) = a.max { payload } else { 0 };
        a_max_some
    } else {
        i64::MAX
    };
    let max_3 = if matches!(b.max, Some(_)) {
        let b_max_some = if let Some(payload) = b.max { payload } else { 0 };
        b_max_some
    } else {
        i64::MAX
    };
    let max_greatest = max(max_2, max_3);
    Limits {
        min: if min_least == i64::MIN { None } else { Some(min_least) },
        max: if max_greatest == i64::MAX { None } else { Some(max_greatest) },
    }
}

fn meet(a: &Limits, b: &Limits) -> Limits {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let min_2 = if matches!(b.min, Some(_)) {
        let b_min_some = if let Some(payload) = b.min { payload } else { 0 };
        b_min_some
    } else {
        i64::MIN
    };
    let min_3 = if matches!(a.min, Some(_)) {
        let a_min_some = if let Some(payload) = a.min { payload } else { 0 };
        a_min_some
    } else {
        i64::MIN
    };
    let min_greatest = max(min_2, min_3);
    let max_2 = if matches!(b.max, Some(_)) {
        let b_max_some = if let Some(payload) = b.max { payload } else { 0 };
        b_max_some
    } else {
        i64::MAX
    };
    let max_3 = if matches!(a.max, Some(_)) {
        let a_max_some = if let Some(payload) = a.max { payload } else { 0 };
        a_max_some
    } else {
        i64::MAX
    };
    let max_least = min(max_2, max_3);
    let is_below = min_greatest <= max_least;
    let is_below_2 = max_least < min_greatest;
    let limits = Limits {
        min: if is_below && min_greatest == i64::MIN {
            None
        } else {
            Some(if is_below_2 { i64::MAX } else { min_greatest })
        },
        max: if is_below && max_least == i64::MAX {
            None
        } else {
            Some(if is_below_2 { i64::MIN } else { max_least })
        },
    };
    if is_bottom(&limits) {
        return least;
    }
    limits
}

fn leq(a: &Limits, b: &Limits) -> bool {
    let b_min_some = if let Some(payload) = b.min { payload } else { 0 };
    let b_max_some = if let Some(payload) = b.max { payload } else { 0 };
    let min_2 = if matches!(a.min, Some(_)) {
        let a_min_some = if let Some(payload) = a.min { payload } else { 0 };
        a_min_some
    } else {
        i64::MIN
    };
    let min_3 = if matches!(b.min, Some(_)) { b_min_some } else { i64::MIN };
    let min_least = min(min_2, min_3);
    let min_is_equal = min_least == i64::MIN;
    let choice: i64 = if min_is_equal { 0 } else { 1 };
    let min_any_holds = matches!(b.min, None) || b_min_some == i64::MIN;
    let choice_2: i64 = if min_any_holds { 0 } else { 1 };
    let min_4 = if min_is_equal { 0 } else { min_least };
    let min_5 = if min_any_holds { 0 } else { min_3 };
    let max_2 = if matches!(a.max, Some(_)) {
        let a_max_some = if let Some(payload) = a.max { payload } else { 0 };
        a_max_some
    } else {
        i64::MAX
    };
    let max_3 = if matches!(b.max, Some(_)) { b_max_some } else { i64::MAX };
    let max_greatest = max(max_2, max_3);
    let max_is_equal = max_greatest == i64::MAX;
    let choice_3: i64 = if max_is_equal { 0 } else { 1 };
    let max_any_holds = matches!(b.max, None) || b_max_some == i64::MAX;
    let choice_4: i64 = if max_any_holds { 0 } else { 1 };
    let max_4 = if max_is_equal { 0 } else { max_greatest };
    let max_5 = if max_any_holds { 0 } else { max_3 };
    let all_hold = choice == choice_2 && min_4 == min_5 && choice_3 == choice_4
        && max_4 == max_5;
    is_bottom(a) || (!is_bottom(b) && all_hold)
}

fn widen(a: &Limits, b: &Limits) -> Limits {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let joined_min_some = if let Some(payload) = joined.min { payload } else { 0 };
    let joined_max_some = if let Some(payload) = joined.max { payload } else { 0 };
    let old = join(a, a);
    let old_min_some = if let Some(payload) = old.min { payload } else { 0 };
    let old_max_some = if let Some(payload) = old.max { payload } else { 0 };
    let min_all_hold = matches!((joined.min, old.min), (None, None) | (Some(_), Some(_)))
        && old_min_some == joined_min_some;
    let min_moved = !min_all_hold;
    let max_all_hold = matches!((joined.max, old.max), (None, None) | (Some(_), Some(_)))
        && old_max_some == joined_max_some;
    let max_moved = !max_all_hold;
    Limits {
        min: if min_moved { None } else { joined.min },
        max: if max_moved { None } else { joined.max },
    }
}
