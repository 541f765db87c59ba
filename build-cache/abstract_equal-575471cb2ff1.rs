// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_equal
// certificate: sound, ideal
// key: 575471cb2ff12787eb95f6f958bc1d91
// checksum: df570302422c259ababd9a1f5eeb29b6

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

fn abstract_equal(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let hi_least = min(x.interval.hi, y.interval.hi);
    let y_parity_is_even = matches!(y.parity, Parity::Even);
    let hi_difference = x.interval.hi - x.interval.hi.rem_euclid(2);
    let hi = if y_parity_is_even { hi_difference } else { Wide::PosInf };
    let y_parity_is_odd = matches!(y.parity, Parity::Odd);
    let hi_difference_2 = x.interval.hi - 1;
    let hi_2 = if y_parity_is_odd {
        x.interval.hi - hi_difference_2.rem_euclid(2)
    } else {
        Wide::PosInf
    };
    let x_parity_is_odd = matches!(x.parity, Parity::Odd);
    let hi_3 = if x_parity_is_odd {
        y.interval.hi - (y.interval.hi - 1).rem_euclid(2)
    } else {
        Wide::PosInf
    };
    let x_parity_is_even = matches!(x.parity, Parity::Even);
    let hi_4 = if x_parity_is_even {
        y.interval.hi - y.interval.hi.rem_euclid(2)
    } else {
        Wide::PosInf
    };
    let hi_5 = min(min(min(min(hi_least, hi), hi_2), hi_3), hi_4);
    let lo = if x_parity_is_odd {
        y.interval.lo + (Wide::from(1) - y.interval.lo).rem_euclid(2)
    } else {
        Wide::NegInf
    };
    let lo_2 = if y_parity_is_odd {
        x.interval.lo + (Wide::from(1) - x.interval.lo).rem_euclid(2)
    } else {
        Wide::NegInf
    };
    let lo_negated = -y.interval.lo;
    let lo_3 = if x_parity_is_even {
        y.interval.lo + lo_negated.rem_euclid(2)
    } else {
        Wide::NegInf
    };
    let lo_4 = if y_parity_is_even {
        x.interval.lo + (-x.interval.lo).rem_euclid(2)
    } else {
        Wide::NegInf
    };
    let lo_5 = max(
        max(max(max(max(y.interval.lo, x.interval.lo), lo), lo_2), lo_3),
        lo_4,
    );
    let any_holds = hi_5 < lo_5 || (x_parity_is_even && y_parity_is_odd)
        || (x_parity_is_odd && y_parity_is_even);
    let lo_greatest = max(max(x.interval.lo, y.interval.lo), lo);
    let lo_greatest_2 = max(max(max(lo_greatest, lo_4), lo_2), lo_3);
    let lo_6 = if any_holds { Wide::PosInf } else { lo_greatest_2 };
    let hi_6 = if any_holds { Wide::NegInf } else { hi_5 };
    IntervalParity {
        interval: Interval {
            lo: fit(lo_6, Wide::NegInf),
            hi: fit(hi_6, Wide::PosInf),
        },
        parity: if any_holds {
            Parity::Bottom
        } else {
            let hi_7 = if y_parity_is_even { hi_difference } else { hi_4 };
            let all_hold = lo_greatest_2.rem_euclid(2) == 1
                && min(hi_least, hi_7) <= lo_greatest_2;
            if x_parity_is_odd || y_parity_is_odd || all_hold {
                Parity::Odd
            } else {
                let all_hold_2 = !matches!(y.parity, Parity::Top)
                    && matches!(x.parity, Parity::Top) && x.interval.hi < y.interval.hi;
                let choice = if all_hold_2 {
                    max(lo_negated, hi_difference_2)
                } else {
                    Wide::PosInf
                };
                let least = min(min(min(hi_least, hi_4), hi), choice);
                let all_hold_3 = least.rem_euclid(2) == 0
                    && least <= max(max(max(lo_greatest, lo_2), lo_4), lo_3);
                if x_parity_is_even || y_parity_is_even || all_hold_3 {
                    Parity::Even
                } else {
                    Parity::Top
                }
            }
        },
    }
}
