// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_unequal
// certificate: sound, ideal
// key: 97ab2d3749eec202bcebde7d227b7fd1
// checksum: a0e9f9c339c657e846f77b29778033ff

fn reduce(a: &IntervalParity) -> IntervalParity {
    let a_parity_is_odd = matches!(a.parity, Parity::Odd);
    let hi = a.interval.hi - (a.interval.hi - 1).rem_euclid(2);
    let a_parity_is_even = matches!(a.parity, Parity::Even);
    let hi_2 = a.interval.hi - a.interval.hi.rem_euclid(2);
    let hi_3 = if a_parity_is_odd {
        hi
    } else if a_parity_is_even {
        hi_2
    } else {
        a.interval.hi
    };
    let lo = a.interval.lo + (Wide::from(1) - a.interval.lo).rem_euclid(2);
    let lo_2 = a.interval.lo + (-a.interval.lo).rem_euclid(2);
    let lo_3 = if a_parity_is_odd {
        lo
    } else if a_parity_is_even {
        lo_2
    } else {
        a.interval.lo
    };
    let any_holds = matches!(a.parity, Parity::Bottom) || hi_3 < lo_3
        || lo_3 == Wide::PosInf || hi_3 == Wide::NegInf;
    if any_holds {
        IntervalParity {
            interval: Interval {
                lo: Wide::PosInf,
                hi: Wide::NegInf,
            },
            parity: Parity::Bottom,
        }
    } else {
        let is_below = hi_3 <= a.interval.lo;
        let lo_remainder = lo_3.rem_euclid(2);
        IntervalParity {
            interval: if a_parity_is_odd {
                Interval { lo, hi }
            } else if a_parity_is_even {
                Interval { lo: lo_2, hi: hi_2 }
            } else {
                a.interval
            },
            parity: if a_parity_is_odd || (is_below && lo_remainder == 1) {
                Parity::Odd
            } else if a_parity_is_even || (is_below && lo_remainder == 0) {
                Parity::Even
            } else {
                Parity::Top
            },
        }
    }
}

fn is_bottom(a: &IntervalParity) -> bool {
    matches!(a.parity, Parity::Bottom)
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

fn abstract_unequal(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let lo = if y.interval.lo == x.interval.lo { Wide::PosInf } else { x.interval.lo };
    let lo_2 = if y.interval.hi <= x.interval.lo { Wide::PosInf } else { x.interval.lo };
    let x_parity_is_odd = matches!(x.parity, Parity::Odd);
    let lo_sum = x.interval.lo + 1;
    let lo_3 = if x_parity_is_odd {
        Wide::PosInf
    } else {
        lo_sum + (-lo_sum).rem_euclid(2)
    };
    let x_parity_is_even = matches!(x.parity, Parity::Even);
    let lo_4 = if x_parity_is_even {
        Wide::PosInf
    } else {
        lo_sum + (Wide::from(1) - lo_sum).rem_euclid(2)
    };
    let lo_5 = min(min(min(lo, lo_2), lo_3), lo_4);
    let is_equal = y.interval.lo == x.interval.hi;
    let all_hold = !matches!(y.parity, Parity::Top) && !matches!(x.parity, Parity::Top)
        && is_equal;
    let hi = if all_hold {
        y.interval.hi - 2
    } else if is_equal {
        y.interval.hi - 1
    } else {
        Wide::PosInf
    };
    let hi_2 = min(x.interval.hi, hi);
    IntervalParity {
        interval: Interval {
            lo: fit(lo_5, Wide::NegInf),
            hi: fit(hi_2, Wide::PosInf),
        },
        parity: if x.interval.hi < lo_5 {
            Parity::Bottom
        } else {
            let is_below = x.interval.hi <= y.interval.lo + 1;
            let is_below_2 = y.interval.hi <= lo_sum;
            let any_holds = x_parity_is_odd
                || (matches!(y.parity, Parity::Even) && is_below && is_below_2);
            if any_holds {
                Parity::Odd
            } else {
                let any_holds_2 = x_parity_is_even
                    || (matches!(y.parity, Parity::Odd) && is_below_2 && is_below);
                if any_holds_2 { Parity::Even } else { Parity::Top }
            }
        },
    }
}
