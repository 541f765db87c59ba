// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_even
// certificate: sound, ideal
// key: 4861b18117a97717d3fb19ee93935593
// checksum: f7db741937bdddd9f37962ec3f971425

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

fn abstract_even(x: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    let x_parity_is_odd = matches!(x.parity, Parity::Odd);
    let lo_2 = if x_parity_is_odd {
        Wide::PosInf
    } else {
        let lo = x.interval.lo + (-x.interval.lo).rem_euclid(2);
        lo
    };
    let hi_2 = if x_parity_is_odd {
        Wide::NegInf
    } else {
        let hi = x.interval.hi - x.interval.hi.rem_euclid(2);
        hi
    };
    IntervalParity {
        interval: Interval {
            lo: fit(lo_2, Wide::NegInf),
            hi: fit(hi_2, Wide::PosInf),
        },
        parity: if x_parity_is_odd { Parity::Bottom } else { Parity::Even },
    }
}
