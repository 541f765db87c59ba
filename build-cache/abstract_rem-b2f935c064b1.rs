// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_rem
// certificate: sound
// key: b2f935c064b1f7d9efe37daebb241b6e
// checksum: a85901bb32c02861e1175079aa3bf53f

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
    matches!(a.parity, Parity::Bottom) || hi < lo || lo == Wide::PosInf
        || hi == Wide::NegInf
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
    let is_below = x.interval.hi < y.interval.lo;
    let lo = if is_below { x.interval.lo } else { Wide::NegInf };
    let hi_greatest = max(x.interval.hi, Wide::from(0));
    let hi_difference = y.interval.hi - 1;
    let lo_difference = Wide::from(-1) - y.interval.lo;
    let greatest_2 = max(hi_difference, lo_difference);
    let hi = if y.interval.hi < x.interval.lo { x.interval.hi } else { Wide::PosInf };
    let least = min(
        min(hi_greatest, max(lo_difference, hi_difference)),
        max(x.interval.hi, y.interval.hi - x.interval.lo),
    );
    let least_2 = min(
        min(min(hi_greatest, greatest_2), hi),
        min(least, max(x.interval.hi, -(x.interval.lo + y.interval.lo))),
    );
    let choice = if y.interval.hi <= x.interval.lo {
        x.interval.hi - y.interval.lo
    } else {
        Wide::PosInf
    };
    let least_3 = min(
        min(min(max(Wide::from(0), x.interval.hi), greatest_2), hi),
        choice,
    );
    let choice_2 = if x.interval.hi <= x.interval.lo && x.interval.lo <= y.interval.lo {
        let lo_sum = x.interval.lo + 1;
        min(
            min(x.interval.lo % y.interval.lo, x.interval.lo % y.interval.hi),
            lo_sum + (Wide::from(1) - lo_sum).rem_euclid(2),
        )
    } else {
        Wide::NegInf
    };
    let greatest_3 = max(greatest, choice_2);
    IntervalParity {
        interval: Interval {
            lo: fit(max(greatest, lo), Wide::NegInf),
            hi: fit(least_2, Wide::PosInf),
        },
        parity: if least_3 < greatest_3 {
            Parity::Bottom
        } else {
            let all_hold = matches!(x.parity, Parity::Odd) && least_3 == x.interval.lo
                && greatest_3 != 0;
            if all_hold {
                Parity::Odd
            } else {
                let all_hold_2 = matches!(x.parity, Parity::Even) && is_below
                    && y.interval.lo > 4 && x.interval.lo >= -4;
                let any_holds = (least_3 <= greatest_3 && greatest_3.rem_euclid(2) == 0)
                    || all_hold_2;
                if any_holds { Parity::Even } else { Parity::Top }
            }
        },
    }
}
