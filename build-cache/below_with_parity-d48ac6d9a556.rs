// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: below_with_parity
// certificate: sound, ideal
// key: d48ac6d9a55653f2a0960cabad4ed142
// checksum: 8aa19db6d717e12cb0c53269a00fbdcf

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

fn below_with_parity(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let hi_difference = y.range.hi - 1;
    let x_parity_is_odd = matches!(x.parity, Parity::Odd);
    let x_parity_is_even = matches!(x.parity, Parity::Even);
    let hi = if x_parity_is_odd {
        hi_difference - (hi_difference - 1).rem_euclid(2)
    } else if x_parity_is_even {
        hi_difference - hi_difference.rem_euclid(2)
    } else {
        Wide::PosInf
    };
    let hi_2 = min(min(x.range.hi, hi_difference), hi);
    IntervalParity {
        range: Interval {
            lo: fit(x.range.lo, Wide::NegInf),
            hi: fit(hi_2, Wide::PosInf),
        },
        parity: if y.range.hi <= x.range.lo {
            Parity::Bottom
        } else {
            let is_below = hi_2 <= x.range.lo;
            if x_parity_is_odd || (is_below && x.range.lo.rem_euclid(2) == 1) {
                Parity::Odd
            } else if x_parity_is_even || (hi_2.rem_euclid(2) == 0 && is_below) {
                Parity::Even
            } else {
                Parity::Top
            }
        },
    }
}
