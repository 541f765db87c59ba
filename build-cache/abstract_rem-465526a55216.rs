// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_rem
// certificate: sound
// key: 465526a552166b1a8467c004bfbc33be
// checksum: 02b900de8b243d6bae2619def82a7c31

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
    let greatest = max(min(x.lo, Wide::from(0)), min(Wide::from(1) - y.hi, y.lo + 1));
    let lo = if x.hi < y.lo { x.lo } else { Wide::NegInf };
    let choice = if x.hi <= y.lo { x.lo - y.hi } else { Wide::NegInf };
    let all_hold = x.hi <= x.lo && y.hi <= y.lo;
    let lo_2 = if all_hold { x.lo % y.lo } else { Wide::NegInf };
    let lo_3 = max(max(max(greatest, lo), choice), lo_2);
    let least = min(max(Wide::from(0), x.hi), max(y.hi - 1, Wide::from(-1) - y.lo));
    let hi = if all_hold {
        x.hi % y.hi
    } else if y.hi < x.lo {
        x.hi
    } else if -x.lo < y.lo {
        x.hi
    } else {
        Wide::PosInf
    };
    let hi_2 = min(least, hi);
    Interval {
        lo: fit(lo_3, Wide::NegInf),
        hi: fit(hi_2, Wide::PosInf),
    }
}
