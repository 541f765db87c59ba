// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_odd
// certificate: sound, ideal
// key: 2a97ab2b0ac37fea0d1c9d149d70967a
// checksum: 6839cc3d239a81c06828f4ea76efccc1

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

fn abstract_odd(x: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    let x_parity_is_even = matches!(x.parity, Parity::Even);
    let lo_2 = if x_parity_is_even {
        Wide::PosInf
    } else {
        let lo = x.interval.lo + (Wide::from(1) - x.interval.lo).rem_euclid(2);
        lo
    };
    let hi_2 = if x_parity_is_even {
        Wide::NegInf
    } else {
        let hi = x.interval.hi - (x.interval.hi - 1).rem_euclid(2);
        hi
    };
    IntervalParity {
        interval: Interval {
            lo: fit(lo_2, Wide::NegInf),
            hi: fit(hi_2, Wide::PosInf),
        },
        parity: if x_parity_is_even { Parity::Bottom } else { Parity::Odd },
    }
}
