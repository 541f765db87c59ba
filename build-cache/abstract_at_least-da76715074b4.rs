// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_at_least
// certificate: sound, ideal
// key: da76715074b405d0d0094c237cec068d
// checksum: 6be05e72416c31d9844a34ab4369cbce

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

fn abstract_at_least(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let x_parity_is_odd = matches!(x.parity, Parity::Odd);
    let x_parity_is_even = matches!(x.parity, Parity::Even);
    let lo = if x_parity_is_odd {
        y.interval.lo + (Wide::from(1) - y.interval.lo).rem_euclid(2)
    } else if x_parity_is_even {
        y.interval.lo + (-y.interval.lo).rem_euclid(2)
    } else {
        Wide::NegInf
    };
    let lo_2 = max(max(x.interval.lo, y.interval.lo), lo);
    IntervalParity {
        interval: Interval {
            lo: fit(lo_2, Wide::NegInf),
            hi: fit(x.interval.hi, Wide::PosInf),
        },
        parity: if x.interval.hi < y.interval.lo {
            Parity::Bottom
        } else {
            let is_below = x.interval.hi <= y.interval.lo;
            let hi_remainder = x.interval.hi.rem_euclid(2);
            if x_parity_is_odd || (is_below && hi_remainder == 1) {
                Parity::Odd
            } else if x_parity_is_even || (is_below && hi_remainder == 0) {
                Parity::Even
            } else {
                Parity::Top
            }
        },
    }
}
