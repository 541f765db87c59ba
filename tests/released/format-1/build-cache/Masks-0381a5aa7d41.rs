// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Masks
// certificate: sound
// key: 0381a5aa7d4156ea684e49beb6531ea2
// checksum: 418ac6c712c9570df17a1a0d3a843ea0

fn top() -> Masks {
    Masks { zeros: 0, ones: 0 }
}

fn bottom() -> Masks {
    Masks {
        zeros: u8::MAX,
        ones: u8::MAX,
    }
}

fn is_bottom(a: &Masks) -> bool {
    a.zeros & a.ones != 0
}
