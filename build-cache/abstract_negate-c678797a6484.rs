// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_negate
// certificate: sound, ideal
// key: c678797a64841ea6a2f0b054489b8fce
// checksum: 54beb09d43c8dff3f8cefc50e453f8cb

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abstract_negate(x: &Interval) -> Interval {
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
