// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Number
// certificate: sound
// key: b2f82c742a8ffff42810e6e0a80c2ef8
// checksum: a7eb549f27215b6c20481c9543570dc4

fn top() -> Number {
    Number {
        range: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        parity: Parity::Top,
    }
}

fn bottom() -> Number {
    Number {
        range: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        parity: Parity::Bottom,
    }
}

fn is_bottom(a: &Number) -> bool {
    let a_parity_is_odd = matches!(a.parity, Parity::Odd);
    let a_parity_is_even = matches!(a.parity, Parity::Even);
    let hi = if a_parity_is_odd {
        a.range.hi - (a.range.hi - 1).rem_euclid(2)
    } else if a_parity_is_even {
        a.range.hi - a.range.hi.rem_euclid(2)
    } else {
        a.range.hi
    };
    let lo = if a_parity_is_odd {
        a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(2)
    } else if a_parity_is_even {
        a.range.lo + (-a.range.lo).rem_euclid(2)
    } else {
        a.range.lo
    };
    matches!(a.parity, Parity::Bottom) || hi < lo || lo == Wide::PosInf
        || hi == Wide::NegInf
}

fn reduce(a: &Number) -> Number {
    let a_parity_is_odd = matches!(a.parity, Parity::Odd);
    let a_parity_is_even = matches!(a.parity, Parity::Even);
    let hi = if a_parity_is_odd {
        a.range.hi - (a.range.hi - 1).rem_euclid(2)
    } else if a_parity_is_even {
        a.range.hi - a.range.hi.rem_euclid(2)
    } else {
        a.range.hi
    };
    let lo = if a_parity_is_odd {
        a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(2)
    } else if a_parity_is_even {
        a.range.lo + (-a.range.lo).rem_euclid(2)
    } else {
        a.range.lo
    };
    let any_holds = matches!(a.parity, Parity::Bottom) || hi < lo || lo == Wide::PosInf
        || hi == Wide::NegInf;
    let lo_2 = if any_holds { Wide::PosInf } else { lo };
    let hi_2 = if any_holds { Wide::NegInf } else { hi };
    Number {
        range: Interval {
            lo: fit(lo_2, a.range.lo),
            hi: fit(hi_2, a.range.hi),
        },
        parity: if any_holds {
            Parity::Bottom
        } else {
            let is_below = hi <= a.range.lo;
            let lo_remainder = lo.rem_euclid(2);
            if a_parity_is_odd || (is_below && lo_remainder == 1) {
                Parity::Odd
            } else if a_parity_is_even || (is_below && lo_remainder == 0) {
                Parity::Even
            } else {
                Parity::Top
            }
        },
    }
}
