// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: greatest_interval
// certificate: sound, ideal
// key: a95b644ca33e8919ae2a8455b31d1cfb
// checksum: 9ffa7d8f73a87c629ba16807d4deff86

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn greatest_interval(x: &Interval, y: &Interval) -> Interval {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let lo = max(x.lo, y.lo);
    let hi = max(x.hi, y.hi);
    Interval { lo, hi }
}
