// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Value
// certificate: sound
// key: f1459299bee1d2d735b74d3ffde76e3c
// checksum: a2bc8c92d722e54158640f6f106a21f6

fn top() -> Value {
    Value {
        range: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        parity: Parity::Top,
    }
}

fn bottom() -> Value {
    Value {
        range: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        parity: Parity::Bottom,
    }
}

fn is_bottom(a: &Value) -> bool {
    let a_parity_is_odd = matches!(a.parity, Parity::Odd);
    let a_parity_is_even = matches!(a.parity, Parity::Even);
    let hi = if a_parity_is_odd {
        a.range.hi - (a.range.hi - 1).rem_euclid(2)
    } else if a_parity_is_even {
        a.range.hi - a.range.hi.rem_euclid(2)
    } else {
        a.range.hi
    };
    let lo = if a_parity_is_odd {
        a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(2)
    } else if a_parity_is_even {
        a.range.lo + (-a.range.lo).rem_euclid(2)
    } else {
        a.range.lo
    };
    matches!(a.parity, Parity::Bottom) || hi < lo || lo == Wide::PosInf
        || hi == Wide::NegInf
}

fn reduce(a: &Value) -> Value {
    let a_parity_is_odd = matches!(a.parity, Parity::Odd);
    let a_parity_is_even = matches!(a.parity, Parity::Even);
    let hi = if a_parity_is_odd {
        a.range.hi - (a.range.hi - 1).rem_euclid(2)
    } else if a_parity_is_even {
        a.range.hi - a.range.hi.rem_euclid(2)
    } else {
        a.range.hi
    };
    let lo = if a_parity_is_odd {
        a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(2)
    } else if a_parity_is_even {
        a.range.lo + (-a.range.lo).rem_euclid(2)
    } else {
        a.range.lo
    };
    let any_holds = matches!(a.parity, Parity::Bottom) || hi < lo || lo == Wide::PosInf
        || hi == Wide::NegInf;
    let lo_2 = if any_holds { Wide::PosInf } else { lo };
    let hi_2 = if any_holds { Wide::NegInf } else { hi };
    Value {
        range: Interval {
            lo: fit(lo_2, a.range.lo),
            hi: fit(hi_2, a.range.hi),
        },
        parity: if any_holds {
            Parity::Bottom
        } else {
            let is_below = hi <= a.range.lo;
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

fn constant(x: &i64) -> Value {
    let hi = Wide::from(*x);
    let remainder = (*x).rem_euclid(2);
    Value {
        range: Interval { lo: hi, hi },
        parity: if remainder == 1 {
            Parity::Odd
        } else if remainder == 0 {
            Parity::Even
        } else {
            Parity::Top
        },
    }
}

fn join(a: &Value, b: &Value) -> Value {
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
    Value {
        range: Interval {
            lo: min(b.range.lo, a.range.lo),
            hi: max(a.range.hi, b.range.hi),
        },
        parity: match (a.parity, b.parity) {
            (Parity::Even, Parity::Even) => Parity::Even,
            (Parity::Odd, Parity::Odd) => Parity::Odd,
            _ => Parity::Top,
        },
    }
}

fn meet(a: &Value, b: &Value) -> Value {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let value = Value {
        range: Interval {
            lo: max(a.range.lo, b.range.lo),
            hi: min(b.range.hi, a.range.hi),
        },
        parity: match (a.parity, b.parity) {
            (Parity::Bottom | Parity::Top, Parity::Bottom | Parity::Top) => Parity::Top,
            (Parity::Bottom | Parity::Top, Parity::Even)
            | (Parity::Even, Parity::Bottom | Parity::Even | Parity::Top) => Parity::Even,
            (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Bottom,
            _ => Parity::Odd,
        },
    };
    if is_bottom(&value) {
        return least;
    }
    let common = reduce(&value);
    common
}

fn leq(a: &Value, b: &Value) -> bool {
    let a = reduce(a);
    let b_parity_matches = matches!(
        (b.parity, a.parity), (Parity::Even, Parity::Even) | (Parity::Odd, Parity::Odd) |
        (Parity::Top, _)
    );
    let all_hold = !is_bottom(b)
        && (b.range.lo <= a.range.lo && a.range.hi <= b.range.hi && b_parity_matches);
    is_bottom(&a) || all_hold
}

fn widen(a: &Value, b: &Value) -> Value {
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
    Value {
        range: Interval {
            lo: if range_lo_moved { Wide::NegInf } else { joined.range.lo },
            hi: if range_hi_moved { Wide::PosInf } else { joined.range.hi },
        },
        parity: joined.parity,
    }
}
