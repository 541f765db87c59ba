// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_div
// certificate: sound
// key: 0604e95cc3621fa483c960184ff4925f
// checksum: b782d3f607f71eb3f55b6a0236f45989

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

fn abstract_div(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let hi_is_equal = y.interval.hi == 0;
    let choice = if hi_is_equal { Wide::PosInf } else { x.interval.lo / y.interval.hi };
    let lo_is_equal = y.interval.lo == 0;
    let choice_2 = if lo_is_equal {
        Wide::PosInf
    } else {
        x.interval.hi / y.interval.lo
    };
    let y_parity_is_even = matches!(y.parity, Parity::Even);
    let hi_is_below = y.interval.hi <= 0;
    let any_holds = y_parity_is_even || hi_is_below;
    let lo_greatest = max(y.interval.lo, Wide::from(1));
    let lo_quotient = x.interval.lo / lo_greatest;
    let lo = if any_holds { Wide::PosInf } else { lo_quotient };
    let least = min(min(choice, choice_2), lo);
    let hi_least = min(y.interval.hi, Wide::from(-1));
    let is_below = hi_least <= y.interval.lo;
    let hi_quotient = x.interval.hi / hi_least;
    let hi = if y_parity_is_even || is_below { Wide::PosInf } else { hi_quotient };
    let hi_2 = if is_below {
        Wide::PosInf
    } else {
        max(x.interval.hi / -2, hi_quotient)
    };
    let lo_2 = if y.interval.hi <= lo_greatest {
        Wide::PosInf
    } else {
        max(x.interval.lo / 2, lo_quotient)
    };
    let lo_3 = if lo_is_equal { Wide::NegInf } else { x.interval.lo / y.interval.lo };
    let hi_3 = if hi_is_equal { Wide::NegInf } else { x.interval.hi / y.interval.hi };
    let quotient = x.interval.hi / lo_greatest;
    let choice_3 = if any_holds { Wide::NegInf } else { quotient };
    let lo_is_above = y.interval.lo >= -2;
    let choice_4 = if y_parity_is_even || lo_is_above {
        Wide::NegInf
    } else {
        x.interval.lo / hi_least
    };
    let choice_5 = if y.interval.hi <= 2 {
        Wide::NegInf
    } else {
        min(quotient, x.interval.hi / 2)
    };
    let choice_6 = if lo_is_above {
        Wide::NegInf
    } else {
        min(x.interval.lo / -2, x.interval.lo / (hi_least / lo_greatest))
    };
    let lo_4 = if !matches!(y.parity, Parity::Top) {
        Wide::NegInf
    } else {
        x.interval.lo / (y.interval.lo + 1)
    };
    let greatest = max(
        max(max(max(max(max(lo_3, hi_3), choice_3), choice_4), choice_5), choice_6),
        lo_4,
    );
    IntervalParity {
        interval: Interval {
            lo: fit(min(min(min(least, hi), hi_2), lo_2), Wide::NegInf),
            hi: fit(greatest, Wide::PosInf),
        },
        parity: if lo_is_equal && hi_is_below {
            Parity::Bottom
        } else {
            let all_hold = matches!(x.parity, Parity::Odd)
                && y.interval.hi <= y.interval.lo && y.interval.lo == 1;
            if all_hold {
                Parity::Odd
            } else {
                let hi_4 = if y_parity_is_even || y.interval.lo >= 0 {
                    Wide::PosInf
                } else {
                    hi_quotient
                };
                let all_hold_2 = min(min(min(least, hi_4), hi_2), lo_2) == 0
                    && y.interval.hi < x.interval.lo;
                let is_below_2 = x.interval.hi < y.interval.lo;
                let any_holds_2 = all_hold_2
                    || (is_below_2 && x.interval.lo > -3 && y.interval.lo >= 3);
                let any_holds_3 = any_holds_2
                    || (y.interval.lo >= 4 && is_below_2 && x.interval.lo > -4);
                let x_parity_is_even = matches!(x.parity, Parity::Even);
                let all_hold_3 = x_parity_is_even && y.interval.lo == -1
                    && y.interval.hi <= 1;
                let all_hold_4 = x_parity_is_even && x.interval.hi == 0
                    && x.interval.lo >= -1;
                if any_holds_3 || all_hold_3 || all_hold_4 {
                    Parity::Even
                } else {
                    Parity::Top
                }
            }
        },
    }
}
