// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_rewind
// certificate: sound, ideal
// key: 3beb60a56bb6f6b6e7c1780f4698d1fc
// checksum: 449e1688329504c05aa57f7a3581689a

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn is_bottom_2(a: &Count) -> bool {
    a.hi < a.lo
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abstract_rewind(position: &Interval, count: &Count) -> Interval {
    if is_bottom(position) || is_bottom_2(count) {
        return bottom();
    }
    let lo = position.lo - Wide::from(count.hi);
    let hi = position.hi - Wide::from(count.lo);
    Interval {
        lo: fit(lo, Wide::NegInf),
        hi: fit(hi, Wide::PosInf),
    }
}
