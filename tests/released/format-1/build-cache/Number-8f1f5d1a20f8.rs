// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Number
// certificate: sound
// key: 8f1f5d1a20f8c2775dd10e9ee9da26a5
// checksum: 85975c9e71e3e8349764f1d7b9c30a3b

fn top() -> Number {
    Number {
        range: Range {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        parity: Parity::Top,
    }
}

fn bottom() -> Number {
    Number {
        range: Range {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        parity: Parity::Bottom,
    }
}

fn is_bottom(a: &Number) -> bool {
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

fn reduce(a: &Number) -> Number {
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
    Number {
        range: Range {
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

fn constant(x: &i64) -> Number {
    let hi = Wide::from(*x);
    let remainder = (*x).rem_euclid(2);
    Number {
        range: Range { lo: hi, hi },
        parity: if remainder == 1 {
            Parity::Odd
        } else if remainder == 0 {
            Parity::Even
        } else {
            Parity::Top
        },
    }
}

fn join(a: &Number, b: &Number) -> Number {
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
    Number {
        range: Range {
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

fn meet(a: &Number, b: &Number) -> Number {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let number = Number {
        range: Range {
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
    if is_bottom(&number) {
        return least;
    }
    let common = reduce(&number);
    common
}

fn leq(a: &Number, b: &Number) -> bool {
    let a = reduce(a);
    let b_parity_matches = matches!(
        (b.parity, a.parity), (Parity::Even, Parity::Even) | (Parity::Odd, Parity::Odd) |
        (Parity::Top, _)
    );
    let all_hold = !is_bottom(b)
        && (b.range.lo <= a.range.lo && a.range.hi <= b.range.hi && b_parity_matches);
    is_bottom(&a) || all_hold
}

fn widen(a: &Number, b: &Number) -> Number {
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
    Number {
        range: Range {
            lo: if range_lo_moved { Wide::NegInf } else { joined.range.lo },
            hi: if range_hi_moved { Wide::PosInf } else { joined.range.hi },
        },
        parity: joined.parity,
    }
}
