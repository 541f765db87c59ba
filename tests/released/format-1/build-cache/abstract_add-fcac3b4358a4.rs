// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_add
// certificate: sound, ideal
// key: fcac3b4358a43e33440c22ddc49bcfb2
// checksum: a349e808a2702ba9f1402e95a0200fb5

fn reduce(a: &Number) -> Number {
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
        Number {
            range: Range {
                lo: Wide::PosInf,
                hi: Wide::NegInf,
            },
            parity: Parity::Bottom,
        }
    } else {
        let is_below = hi_3 <= a.range.lo;
        let lo_remainder = lo_3.rem_euclid(2);
        Number {
            range: if a_parity_is_odd {
                Range { lo, hi }
            } else if a_parity_is_even {
                Range { lo: lo_2, hi: hi_2 }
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

fn is_bottom(a: &Number) -> bool {
    matches!(a.parity, Parity::Bottom)
}

fn bottom() -> Number {
    Number {
        range: Range {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        parity: Parity::Bottom,
    }
}

fn abstract_add(x: &Number, y: &Number) -> Number {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let lo = x.range.lo + y.range.lo;
    let hi = x.range.hi + y.range.hi;
    Number {
        range: Range {
            lo: fit(lo, Wide::NegInf),
            hi: fit(hi, Wide::PosInf),
        },
        parity: match (x.parity, y.parity) {
            (Parity::Even, Parity::Even) | (Parity::Odd, Parity::Odd) => Parity::Even,
            (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Odd,
            _ => Parity::Top,
        },
    }
}
