// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: range_add
// certificate: sound, ideal
// key: 99d9ba891257da5b6a8cb0d321f4312f
// checksum: 028a935ec18e5546e04c73f189b5d4df

fn is_bottom(a: &UnsignedRangeU8) -> bool {
    a.hi < a.lo
}

fn bottom() -> UnsignedRangeU8 {
    UnsignedRangeU8 {
        lo: u8::MAX,
        hi: 0,
    }
}

fn range_add(x: &UnsignedRangeU8, y: &UnsignedRangeU8) -> UnsignedRangeU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let is_equal = (i64::from(x.lo) + i64::from(y.lo) > 255)
        == (i64::from(x.hi) + i64::from(y.hi) > 255);
    if is_equal {
        UnsignedRangeU8 {
            lo: x.lo.wrapping_add(y.lo),
            hi: x.hi.wrapping_add(y.hi),
        }
    } else {
        UnsignedRangeU8 {
            lo: 0,
            hi: u8::MAX,
        }
    }
}
