// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_unequal
// certificate: sound, ideal
// key: 554ed51a74a2fcadf320176edefb5801
// checksum: 2f4d38bf7978b06efc54459fc529a167

fn reduce(a: &IntervalParity) -> IntervalParity {
    let a_parity_is_odd = matches!(a.parity, Parity::Odd);
    let hi = a.range.hi - (a.range.hi - 1).rem_euclid(2);
    let a_parity_is_even = matches!(a.parity, Parity::Even);
    let hi_2 = a.range.hi - a.range.hi.rem_euclid(2);
    let hi_3 = if a_parity_is_odd {
        hi
    } else if a_parity_is_even {
        hi_2
    } else {
        a.range.hi
    };
    let lo = a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(2);
    let lo_2 = a.range.lo + (-a.range.lo).rem_euclid(2);
    let lo_3 = if a_parity_is_odd {
        lo
    } else if a_parity_is_even {
        lo_2
    } else {
        a.range.lo
    };
    let any_holds = matches!(a.parity, Parity::Bottom) || hi_3 < lo_3
        || lo_3 == Wide::PosInf || hi_3 == Wide::NegInf;
    if any_holds {
        IntervalParity {
            range: Interval {
                lo: Wide::PosInf,
                hi: Wide::NegInf,
            },
            parity: Parity::Bottom,
        }
    } else {
        let is_below = hi_3 <= a.range.lo;
        let lo_remainder = lo_3.rem_euclid(2);
        IntervalParity {
            range: if a_parity_is_odd {
                Interval { lo, hi }
            } else if a_parity_is_even {
                Interval { lo: lo_2, hi: hi_2 }
            } else {
                a.range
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
        range: Interval {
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
    let lo = if y.range.lo == x.range.lo { Wide::PosInf } else { x.range.lo };
    let lo_2 = if y.range.hi <= x.range.lo { Wide::PosInf } else { x.range.lo };
    let x_parity_is_odd = matches!(x.parity, Parity::Odd);
    let lo_sum = x.range.lo + 1;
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
    let is_equal = y.range.lo == x.range.hi;
    let all_hold = !matches!(y.parity, Parity::Top) && !matches!(x.parity, Parity::Top)
        && is_equal;
    let hi = if all_hold {
        y.range.hi - 2
    } else if is_equal {
        y.range.hi - 1
    } else {
        Wide::PosInf
    };
    let hi_2 = min(x.range.hi, hi);
    IntervalParity {
        range: Interval {
            lo: fit(lo_5, Wide::NegInf),
            hi: fit(hi_2, Wide::PosInf),
        },
        parity: if x.range.hi < lo_5 {
            Parity::Bottom
        } else {
            let is_below = x.range.hi <= y.range.lo + 1;
            let is_below_2 = y.range.hi <= lo_sum;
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
