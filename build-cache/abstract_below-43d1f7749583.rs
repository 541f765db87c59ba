// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_below
// certificate: sound, ideal
// key: 43d1f77495833f8ebb1304979e7b100e
// checksum: ae870495aa3b1200a9f071eed4e4adf0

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

fn abstract_below(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let hi_difference = y.interval.hi - 1;
    let x_parity_is_odd = matches!(x.parity, Parity::Odd);
    let x_parity_is_even = matches!(x.parity, Parity::Even);
    let hi = if x_parity_is_odd {
        hi_difference - (hi_difference - 1).rem_euclid(2)
    } else if x_parity_is_even {
        hi_difference - hi_difference.rem_euclid(2)
    } else {
        Wide::PosInf
    };
    let hi_2 = min(min(x.interval.hi, hi_difference), hi);
    IntervalParity {
        interval: Interval {
            lo: fit(x.interval.lo, Wide::NegInf),
            hi: fit(hi_2, Wide::PosInf),
        },
        parity: if y.interval.hi <= x.interval.lo {
            Parity::Bottom
        } else {
            let is_below = hi_2 <= x.interval.lo;
            let any_holds = x_parity_is_odd
                || (is_below && x.interval.lo.rem_euclid(2) == 1);
            if any_holds {
                Parity::Odd
            } else if x_parity_is_even || (hi_2.rem_euclid(2) == 0 && is_below) {
                Parity::Even
            } else {
                Parity::Top
            }
        },
    }
}
