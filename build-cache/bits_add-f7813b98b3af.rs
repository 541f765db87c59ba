// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: bits_add
// certificate: sound, ideal
// key: f7813b98b3afa89196891a96ec3c5db3
// checksum: 1a9515d131af1f9fb79b717d83d8c624

fn is_bottom(a: &KnownBitsU8) -> bool {
    a.zeros & a.ones != 0
}

fn bottom() -> KnownBitsU8 {
    KnownBitsU8 {
        zeros: u8::MAX,
        ones: u8::MAX,
    }
}

fn bits_add(x: &KnownBitsU8, y: &KnownBitsU8) -> KnownBitsU8 {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let bits = !(!(x.zeros | x.ones) | !(y.zeros | y.ones));
    let zeros_sum = (!x.zeros).wrapping_add(!y.zeros);
    let ones_sum = x.ones.wrapping_add(y.ones);
    KnownBitsU8 {
        zeros: bits & !zeros_sum & !ones_sum,
        ones: ones_sum & bits & zeros_sum,
    }
}
