// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: least_interval
// certificate: sound, ideal
// key: c5dcfafdd7103bb9107ddb58cc9c1e93
// checksum: 90b7e5992d82df9ed33932e1d7eff188

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn least_interval(x: &Interval, y: &Interval) -> Interval {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let lo = min(y.lo, x.lo);
    let hi = min(y.hi, x.hi);
    Interval { lo, hi }
}
