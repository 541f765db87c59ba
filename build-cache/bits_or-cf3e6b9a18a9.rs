// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: bits_or
// certificate: sound, ideal
// key: cf3e6b9a18a93098a800de21fcc69d09
// checksum: 2c6ea6a37d513b83951ae79b15043b78

fn is_bottom(a: &KnownBitsU8) -> bool {
    a.zeros & a.ones != 0
}

fn bottom() -> KnownBitsU8 {
    KnownBitsU8 {
        zeros: u8::MAX,
        ones: u8::MAX,
    }
}

fn bits_or(x: &KnownBitsU8, y: &KnownBitsU8) -> KnownBitsU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    KnownBitsU8 {
        zeros: !(!x.zeros | !y.zeros),
        ones: x.ones | y.ones,
    }
}
