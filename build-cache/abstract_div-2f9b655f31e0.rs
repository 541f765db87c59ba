// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_div
// certificate: sound
// key: 2f9b655f31e0890a571c1368132bfb6c
// checksum: e8e458036d0f8e3e3ad0b980f3668b07

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abstract_div(x: &Interval, y: &Interval) -> Interval {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let lo_is_above = y.lo >= 0;
    let all_hold = y.hi == 0 && lo_is_above;
    let hi_is_below = y.hi <= 0;
    let lo_greatest = max(y.lo, Wide::from(1));
    let hi_least = min(y.hi, Wide::from(-1));
    let lo_negated = -x.lo;
    let choice = if all_hold {
        Wide::PosInf
    } else {
        let lo = if hi_is_below { Wide::PosInf } else { x.lo / lo_greatest };
        let hi = if lo_is_above { Wide::PosInf } else { x.hi / hi_least };
        let lo_2 = min(
            min(min(lo, hi), max(x.lo, x.hi / y.lo)),
            max(lo_negated, x.lo / y.hi),
        );
        lo_2
    };
    let choice_4 = if all_hold {
        Wide::NegInf
    } else {
        let choice_2 = if hi_is_below { Wide::NegInf } else { x.hi / lo_greatest };
        let choice_3 = if lo_is_above { Wide::NegInf } else { x.lo / hi_least };
        let hi_2 = max(
            max(max(choice_2, choice_3), min(lo_negated, x.hi / y.hi)),
            min(x.lo, x.lo / y.lo),
        );
        hi_2
    };
    Interval {
        lo: fit(choice, Wide::NegInf),
        hi: fit(choice_4, Wide::PosInf),
    }
}
