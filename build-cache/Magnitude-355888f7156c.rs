// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Magnitude
// certificate: sound
// key: 355888f7156ca84621325113130a3cb5
// checksum: b9822b05d1050d2fa83d985b3686fc26

fn top() -> Magnitude {
    Magnitude(Wide::PosInf)
}

fn bottom() -> Magnitude {
    Magnitude(Wide::NegInf)
}

fn is_bottom(a: &Magnitude) -> bool {
    -a.0 > 0
}
