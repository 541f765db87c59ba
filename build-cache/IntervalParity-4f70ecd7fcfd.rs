// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: IntervalParity
// certificate: sound
// key: 4f70ecd7fcfdd42c0acdf43aeeb4253e
// checksum: 6f89fbd1a40c36c74109678975af9717

fn top() -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        parity: Parity::Top,
    }
}

fn bottom() -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        parity: Parity::Bottom,
    }
}

fn is_bottom(a: &IntervalParity) -> bool {
    let a_parity_is_odd = matches!(a.parity, Parity::Odd);
    let a_parity_is_even = matches!(a.parity, Parity::Even);
    let hi = if a_parity_is_odd {
        a.interval.hi - (a.interval.hi - 1).rem_euclid(2)
    } else if a_parity_is_even {
        a.interval.hi - a.interval.hi.rem_euclid(2)
    } else {
        a.interval.hi
    };
    let lo = if a_parity_is_odd {
        a.interval.lo + (Wide::from(1) - a.interval.lo).rem_euclid(2)
    } else if a_parity_is_even {
        a.interval.lo + (-a.interval.lo).rem_euclid(2)
    } else {
        a.interval.lo
    };
    matches!(a.parity, Parity::Bottom) || hi < lo || lo == Wide::PosInf
        || hi == Wide::NegInf
}

fn reduce(a: &IntervalParity) -> IntervalParity {
    let a_parity_is_odd = matches!(a.parity, Parity::Odd);
    let a_parity_is_even = matches!(a.parity, Parity::Even);
    let hi = if a_parity_is_odd {
        a.interval.hi - (a.interval.hi - 1).rem_euclid(2)
    } else if a_parity_is_even {
        a.interval.hi - a.interval.hi.rem_euclid(2)
    } else {
        a.interval.hi
    };
    let lo = if a_parity_is_odd {
        a.interval.lo + (Wide::from(1) - a.interval.lo).rem_euclid(2)
    } else if a_parity_is_even {
        a.interval.lo + (-a.interval.lo).rem_euclid(2)
    } else {
        a.interval.lo
    };
    let any_holds = matches!(a.parity, Parity::Bottom) || hi < lo || lo == Wide::PosInf
        || hi == Wide::NegInf;
    let lo_2 = if any_holds { Wide::PosInf } else { lo };
    let hi_2 = if any_holds { Wide::NegInf } else { hi };
    IntervalParity {
        interval: Interval {
            lo: fit(lo_2, a.interval.lo),
            hi: fit(hi_2, a.interval.hi),
        },
        parity: if any_holds {
            Parity::Bottom
        } else {
            let is_below = hi <= a.interval.lo;
            let lo_remainder = lo.rem_euclid(2);
            if a_parity_is_odd || (is_below && lo_remainder == 1) {
                Parity::Odd
            } else if a_parity_is_even || (is_below && lo_remainder == 0) {
                Parity::Even
            } else {
                Parity::Top
            }
        },
    }
}

fn constant(x: &i64) -> IntervalParity {
    let hi = Wide::from(*x);
    let remainder = (*x).rem_euclid(2);
    IntervalParity {
        interval: Interval { lo: hi, hi },
        parity: if remainder == 1 {
            Parity::Odd
        } else if remainder == 0 {
            Parity::Even
        } else {
            Parity::Top
        },
    }
}

fn join(a: &IntervalParity, b: &IntervalParity) -> IntervalParity {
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
    IntervalParity {
        interval: Interval {
            lo: min(b.interval.lo, a.interval.lo),
            hi: max(a.interval.hi, b.interval.hi),
        },
        parity: match (a.parity, b.parity) {
            (Parity::Even, Parity::Even) => Parity::Even,
            (Parity::Odd, Parity::Odd) => Parity::Odd,
            _ => Parity::Top,
        },
    }
}

fn meet(a: &IntervalParity, b: &IntervalParity) -> IntervalParity {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let intervalparity = IntervalParity {
        interval: Interval {
            lo: max(a.interval.lo, b.interval.lo),
            hi: min(b.interval.hi, a.interval.hi),
        },
        parity: match (a.parity, b.parity) {
            (Parity::Bottom | Parity::Top, Parity::Bottom | Parity::Top) => Parity::Top,
            (Parity::Bottom | Parity::Top, Parity::Even)
            | (Parity::Even, Parity::Bottom | Parity::Even | Parity::Top) => Parity::Even,
            (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Bottom,
            _ => Parity::Odd,
        },
    };
    if is_bottom(&intervalparity) {
        return least;
    }
    let common = reduce(&intervalparity);
    common
}

fn leq(a: &IntervalParity, b: &IntervalParity) -> bool {
    let a = reduce(a);
    let b_parity_matches = matches!(
        (b.parity, a.parity), (Parity::Even, Parity::Even) | (Parity::Odd, Parity::Odd) |
        (Parity::Top, _)
    );
    let all_hold = b.interval.lo <= a.interval.lo && a.interval.hi <= b.interval.hi
        && b_parity_matches;
    is_bottom(&a) || (!is_bottom(b) && all_hold)
}

fn widen(a: &IntervalParity, b: &IntervalParity) -> IntervalParity {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let interval_lo_moved = old.interval.lo != joined.interval.lo;
    let interval_hi_moved = old.interval.hi != joined.interval.hi;
    IntervalParity {
        interval: Interval {
            lo: if interval_lo_moved { Wide::NegInf } else { joined.interval.lo },
            hi: if interval_hi_moved { Wide::PosInf } else { joined.interval.hi },
        },
        parity: joined.parity,
    }
}
