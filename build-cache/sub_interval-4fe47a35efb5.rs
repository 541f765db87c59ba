// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: sub_interval
// certificate: sound, ideal
// key: 4fe47a35efb5bc2bcd9be48bfd843ced
// checksum: 23c68e15fdd600f3b7a773def67b4c66

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn sub_interval(x: &Interval, y: &Interval) -> Interval {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let lo = x.lo - y.hi;
    let hi = x.hi - y.lo;
    Interval {
        lo: fit(lo, Wide::NegInf),
        hi: fit(hi, Wide::PosInf),
    }
}
