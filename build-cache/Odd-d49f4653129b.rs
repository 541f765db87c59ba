// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Odd
// certificate: sound
// key: d49f4653129be326558e596b73d27f32
// checksum: 65057b41d09d8f6afa3d680ac46f3425

fn top() -> Odd {
    Odd {
        l: Wide::NegInf,
        r: Wide::PosInf,
    }
}

fn bottom() -> Odd {
    Odd {
        l: Wide::PosInf,
        r: Wide::NegInf,
    }
}

fn is_bottom(a: &Odd) -> bool {
    a.r < a.l || (a.r <= a.l && a.l.rem_euclid(2) == 0)
}
