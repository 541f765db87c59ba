// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_rem
// certificate: sound
// key: b2f935c064b1f7d9efe37daebb241b6e
// checksum: 452491f875f41732586894ccfb979a71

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
    let any_holds = matches!(a.parity, Parity::Bottom) || hi == Wide::NegInf
        || lo == Wide::PosInf;
    any_holds || hi < lo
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

fn abstract_rem(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let greatest = max(
        min(x.interval.lo, Wide::from(0)),
        min(Wide::from(1) - y.interval.hi, y.interval.lo + 1),
    );
    let lo = if x.interval.hi < y.interval.lo { x.interval.lo } else { Wide::NegInf };
    let choice = if !matches!(x.parity, Parity::Top) {
        let least = min(
            min(x.interval.lo % y.interval.lo, x.interval.lo % y.interval.hi),
            y.interval.lo - x.interval.hi,
        );
        min(least, x.interval.lo + 2)
    } else {
        Wide::NegInf
    };
    let is_below = x.interval.hi <= x.interval.lo;
    let all_hold = is_below && y.interval.hi <= y.interval.lo;
    let lo_number = x.interval.lo.integer();
    let lo_number_2 = y.interval.lo.integer();
    let lo_2 = if lo_number_2 == 0 { lo_number } else { lo_number % lo_number_2 };
    let lo_bound = Wide::from(lo_2);
    let lo_3 = if all_hold { lo_bound } else { Wide::NegInf };
    let greatest_2 = max(Wide::from(-1) - y.interval.lo, y.interval.hi - 1);
    let least_2 = min(
        min(max(Wide::from(0), x.interval.hi), greatest_2),
        max(x.interval.hi, y.interval.hi - x.interval.lo),
    );
    let choice_2 = if all_hold {
        lo_bound
    } else {
        min(max(x.interval.hi, Wide::from(0)), greatest_2)
    };
    let all_hold_2 = is_below && choice_2.rem_euclid(2) == 1 && choice_2 < y.interval.lo;
    IntervalParity {
        interval: Interval {
            lo: fit(max(max(max(greatest, lo), choice), lo_3), Wide::NegInf),
            hi: fit(least_2, Wide::PosInf),
        },
        parity: if all_hold_2 { Parity::Odd } else { Parity::Top },
    }
}
