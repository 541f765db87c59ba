// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: bits_and
// certificate: sound, ideal
// key: f6bdc1e5c885887e359153ad0839b39f
// checksum: 533841569c6eb9fa12878fb245e01bfc

fn is_bottom(a: &KnownBitsU8) -> bool {
    a.zeros & a.ones != 0
}

fn bottom() -> KnownBitsU8 {
    KnownBitsU8 {
        zeros: u8::MAX,
        ones: u8::MAX,
    }
}

fn bits_and(x: &KnownBitsU8, y: &KnownBitsU8) -> KnownBitsU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    KnownBitsU8 {
        zeros: !(!x.zeros & !y.zeros),
        ones: x.ones & y.ones,
    }
}
