// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: bits_xor
// certificate: sound, ideal
// key: c914ff0087fb3f82f654a2d9fcf7054f
// checksum: 665cace1c5a846466774821f8f89aee6

fn is_bottom(a: &KnownBitsU8) -> bool {
    a.zeros & a.ones != 0
}

fn bottom() -> KnownBitsU8 {
    KnownBitsU8 {
        zeros: u8::MAX,
        ones: u8::MAX,
    }
}

fn bits_xor(x: &KnownBitsU8, y: &KnownBitsU8) -> KnownBitsU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let zeros_bits = !x.zeros;
    let zeros_bits_2 = !y.zeros;
    KnownBitsU8 {
        zeros: !(zeros_bits ^ y.ones) & !(x.ones ^ zeros_bits_2),
        ones: (x.ones ^ y.ones) & (zeros_bits ^ zeros_bits_2),
    }
}
