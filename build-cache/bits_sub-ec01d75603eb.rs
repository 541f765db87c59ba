// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: bits_sub
// certificate: sound, ideal
// key: ec01d75603eb3cbd652c755ef9f8b7c3
// checksum: 5247e67cb9e0bbae0c12abe6bfa9d236

fn is_bottom(a: &KnownBitsU8) -> bool {
    a.zeros & a.ones != 0
}

fn bottom() -> KnownBitsU8 {
    KnownBitsU8 {
        zeros: u8::MAX,
        ones: u8::MAX,
    }
}

fn bits_sub(x: &KnownBitsU8, y: &KnownBitsU8) -> KnownBitsU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let difference = x.ones.wrapping_sub(!y.zeros);
    let difference_2 = (!x.zeros).wrapping_sub(y.ones);
    let bits = y.zeros | y.ones;
    let bits_2 = x.zeros | x.ones;
    KnownBitsU8 {
        zeros: !difference & !difference_2 & bits & bits_2,
        ones: !(!bits_2 | !bits) & difference & difference_2,
    }
}
