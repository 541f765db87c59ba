// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: range_min
// certificate: sound, ideal
// key: b6481b865137b430b63855e2b535111d
// checksum: 9cd69344fc184d834da85f5ec17138eb

fn is_bottom(a: &UnsignedRangeU8) -> bool {
    a.hi < a.lo
}

fn bottom() -> UnsignedRangeU8 {
    UnsignedRangeU8 {
        lo: u8::MAX,
        hi: 0,
    }
}

fn range_min(x: &UnsignedRangeU8, y: &UnsignedRangeU8) -> UnsignedRangeU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let lo = min(y.lo, x.lo);
    let hi = min(x.hi, y.hi);
    UnsignedRangeU8 { lo, hi }
}
