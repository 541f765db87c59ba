// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: range_max
// certificate: sound, ideal
// key: 8bff67696751855340544060971ce733
// checksum: d1e45314435a820b46dba5062b0017cd

fn is_bottom(a: &UnsignedRangeU8) -> bool {
    a.hi < a.lo
}

fn bottom() -> UnsignedRangeU8 {
    UnsignedRangeU8 {
        lo: u8::MAX,
        hi: 0,
    }
}

fn range_max(x: &UnsignedRangeU8, y: &UnsignedRangeU8) -> UnsignedRangeU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let lo = max(x.lo, y.lo);
    let hi = max(y.hi, x.hi);
    UnsignedRangeU8 { lo, hi }
}
