// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Odd
// certificate: sound
// key: 45dcb77befd9e065adf13af681dc7b3c
// checksum: 2c03917c61aa410d1c1290d2a0dd2866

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
