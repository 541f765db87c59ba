// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_rem
// certificate: sound
// key: 465526a552166b1a8467c004bfbc33be
// checksum: 2c1dfa45f30e6aa63175e986e8f509b9

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abstract_rem(x: &Interval, y: &Interval) -> Interval {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let greatest = max(min(Wide::from(0), x.lo), min(Wide::from(1) - y.hi, y.lo + 1));
    let lo = if x.hi < y.lo { x.lo } else { Wide::NegInf };
    let is_below = x.hi <= x.lo;
    let choice = if is_below {
        min(min(y.lo - x.hi, x.lo % y.hi), x.lo + y.lo)
    } else {
        Wide::NegInf
    };
    let all_hold = is_below && y.hi <= y.lo;
    let lo_number = x.lo.integer();
    let lo_number_2 = y.lo.integer();
    let lo_2 = if lo_number_2 == 0 { lo_number } else { lo_number % lo_number_2 };
    let lo_bound = Wide::from(lo_2);
    let lo_3 = if all_hold { lo_bound } else { Wide::NegInf };
    let lo_4 = max(max(max(greatest, lo), choice), lo_3);
    let least = min(max(Wide::from(0), x.hi), max(y.hi - 1, Wide::from(-1) - y.lo));
    let hi = if y.hi < x.lo { x.hi } else { Wide::PosInf };
    let hi_2 = if -x.lo < y.lo { x.hi } else { Wide::PosInf };
    let choice_2 = if y.hi <= x.lo { x.hi - y.lo } else { Wide::PosInf };
    let lo_5 = if all_hold { lo_bound } else { Wide::PosInf };
    let hi_3 = min(min(min(min(least, hi), hi_2), choice_2), lo_5);
    Interval {
        lo: fit(lo_4, Wide::NegInf),
        hi: fit(hi_3, Wide::PosInf),
    }
}
