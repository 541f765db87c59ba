// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: range_sub
// certificate: sound, ideal
// key: bc917923802be372e4ec6ac355d16b0a
// checksum: 439b02e14b8134bd623446bd0935ef5b

fn is_bottom(a: &UnsignedRangeU8) -> bool {
    a.hi < a.lo
}

fn bottom() -> UnsignedRangeU8 {
    UnsignedRangeU8 {
        lo: u8::MAX,
        hi: 0,
    }
}

fn range_sub(x: &UnsignedRangeU8, y: &UnsignedRangeU8) -> UnsignedRangeU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let is_equal = (i64::from(x.lo) - i64::from(y.hi) < 0)
        == (i64::from(x.hi) - i64::from(y.lo) < 0);
    if is_equal {
        UnsignedRangeU8 {
            lo: x.lo.wrapping_sub(y.hi),
            hi: x.hi.wrapping_sub(y.lo),
        }
    } else {
        UnsignedRangeU8 {
            lo: 0,
            hi: u8::MAX,
        }
    }
}
