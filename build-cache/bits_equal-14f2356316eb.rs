// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: bits_equal
// certificate: sound, ideal
// key: 14f2356316eb8b937bf0d6bebd2b20a7
// checksum: 7c8a4b45a461e528dd56799131dd2580

fn is_bottom(a: &KnownBitsU64) -> bool {
    a.zeros & a.ones != 0
}

fn bottom() -> KnownBitsU64 {
    KnownBitsU64 {
        zeros: u64::MAX,
        ones: u64::MAX,
    }
}

fn bits_equal(x: &KnownBitsU64, y: &KnownBitsU64) -> KnownBitsU64 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let zeros = x.zeros | y.zeros;
    let ones = x.ones | y.ones;
    if zeros & ones != 0 {
        KnownBitsU64 {
            zeros: u64::MAX,
            ones: u64::MAX,
        }
    } else {
        KnownBitsU64 { zeros, ones }
    }
}
