// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: neg_interval
// certificate: sound, ideal
// key: f57fdc6d739e383b177f9b010215ceb3
// checksum: 276ad5c9f09f47bf08def6efff9e9324

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn neg_interval(x: &Interval) -> Interval {
    if is_bottom(x) {
        return bottom();
    }
    let lo = -x.hi;
    let hi = -x.lo;
    Interval {
        lo: fit(lo, Wide::NegInf),
        hi: fit(hi, Wide::PosInf),
    }
}
