// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abs_interval
// certificate: sound, ideal
// key: 60f670be066d06b1cea40a9f3d008e7c
// checksum: 91f7d34bee9ea4cc4fd429c6bad4a804

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abs_interval(x: &Interval) -> Interval {
    if is_bottom(x) {
        return bottom();
    }
    let lo = max(max(Wide::from(0), -x.hi), x.lo);
    let hi = max(x.hi, -x.lo);
    Interval {
        lo: fit(lo, Wide::NegInf),
        hi: fit(hi, Wide::PosInf),
    }
}
