// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Index
// certificate: sound
// key: 13380c94a0ce491a33424769b34624f8
// checksum: 7f28328747c1573ead495fee15759e02

fn top() -> Index {
    Index {
        range: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        class: Congruence { r: 0, m: 1 },
    }
}

fn bottom() -> Index {
    Index {
        range: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        class: Congruence { r: 0, m: 1 },
    }
}

fn is_bottom(a: &Index) -> bool {
    let m_is_below = a.class.m <= 0;
    let r_bound = Wide::from(a.class.r);
    let choice = if m_is_below {
        r_bound
    } else {
        a.range.hi - (a.range.hi - a.class.r).rem_euclid(a.class.m)
    };
    let choice_2 = if m_is_below {
        r_bound
    } else {
        a.range.lo + (r_bound - a.range.lo).rem_euclid(a.class.m)
    };
    choice < a.range.lo || a.range.hi < choice_2 || choice_2 == Wide::PosInf
        || choice == Wide::NegInf
}

fn reduce(a: &Index) -> Index {
    let m_is_below = a.class.m <= 0;
    let r_bound = Wide::from(a.class.r);
    let choice = if m_is_below {
        r_bound
    } else {
        a.range.hi - (a.range.hi - a.class.r).rem_euclid(a.class.m)
    };
    let choice_2 = if m_is_below {
        r_bound
    } else {
        a.range.lo + (r_bound - a.range.lo).rem_euclid(a.class.m)
    };
    let any_holds = choice < a.range.lo || a.range.hi < choice_2
        || choice_2 == Wide::PosInf || choice == Wide::NegInf;
    let choice_3 = if any_holds { Wide::PosInf } else { choice_2 };
    let choice_4 = if any_holds { Wide::NegInf } else { choice };
    let is_below = choice <= choice_2;
    let choice_5 = if any_holds {
        0
    } else if is_below {
        choice_2.integer()
    } else {
        i128::from(a.class.r)
    };
    Index {
        range: Interval {
            lo: fit(choice_3, a.range.lo),
            hi: fit(choice_4, a.range.hi),
        },
        class: Congruence {
            r: fit(choice_5, a.class.r),
            m: if any_holds { 1 } else if is_below { 0 } else { a.class.m },
        },
    }
}

fn constant(x: &i64) -> Index {
    let hi = Wide::from(*x);
    Index {
        range: Interval { lo: hi, hi },
        class: Congruence { r: *x, m: 0 },
    }
}

fn join(a: &Index, b: &Index) -> Index {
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
    let divisor = gcd(
        gcd(i128::from(a.class.m), i128::from(b.class.m)),
        i128::from(a.class.r) - i128::from(b.class.r),
    );
    let m = if divisor <= i128::from(i64::MAX) { divisor as i64 } else { 1 };
    Index {
        range: Interval {
            lo: min(b.range.lo, a.range.lo),
            hi: max(a.range.hi, b.range.hi),
        },
        class: Congruence {
            r: if m == 0 { a.class.r } else { a.class.r.wrapping_rem_euclid(m) },
            m,
        },
    }
}

fn meet(a: &Index, b: &Index) -> Index {
    let least = bottom();
    let r_as_i128 = i128::from(a.class.r);
    let r_as_i128_2 = i128::from(b.class.r);
    let r_difference = r_as_i128 - r_as_i128_2;
    let m_as_i128 = i128::from(a.class.m);
    let m_as_i128_2 = i128::from(b.class.m);
    let m_divisor = gcd(m_as_i128, m_as_i128_2);
    let choice = if m_divisor == 0 {
        r_difference
    } else {
        r_difference.rem_euclid(m_divisor)
    };
    if is_bottom(a) || is_bottom(b) || choice != 0 {
        return least;
    }
    let choice_2 = if a.class.m == 0 {
        b.class.r
    } else {
        b.class.r.wrapping_rem_euclid(a.class.m)
    };
    let difference = r_as_i128_2 - m_as_i128_2;
    let choice_3 = if m_as_i128 == 0 {
        difference
    } else {
        difference.rem_euclid(m_as_i128)
    };
    let index = Index {
        range: Interval {
            lo: max(a.range.lo, b.range.lo),
            hi: min(b.range.hi, a.range.hi),
        },
        class: if choice_2 == a.class.r && choice_3 == r_as_i128 {
            b.class
        } else {
            a.class
        },
    };
    if is_bottom(&index) {
        return least;
    }
    let common = reduce(&index);
    common
}

fn leq(a: &Index, b: &Index) -> bool {
    let a = reduce(a);
    let choice = if b.class.m == 0 {
        a.class.r
    } else {
        a.class.r.wrapping_rem_euclid(b.class.m)
    };
    let difference = i128::from(a.class.r) - i128::from(a.class.m);
    let m_as_i128 = i128::from(b.class.m);
    let choice_2 = if m_as_i128 == 0 {
        difference
    } else {
        difference.rem_euclid(m_as_i128)
    };
    let all_hold = b.range.lo <= a.range.lo && a.range.hi <= b.range.hi
        && (choice == b.class.r && choice_2 == i128::from(b.class.r));
    is_bottom(&a) || (!is_bottom(b) && all_hold)
}

fn widen(a: &Index, b: &Index) -> Index {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let range_lo_moved = old.range.lo != joined.range.lo;
    let range_hi_moved = old.range.hi != joined.range.hi;
    Index {
        range: Interval {
            lo: if range_lo_moved { Wide::NegInf } else { joined.range.lo },
            hi: if range_hi_moved { Wide::PosInf } else { joined.range.hi },
        },
        class: joined.class,
    }
}
