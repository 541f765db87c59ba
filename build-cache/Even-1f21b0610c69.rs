// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Even
// certificate: sound
// key: 1f21b0610c69bfd3df956c1e377cb37b
// checksum: 60a957a95241daa0793e8dca66602b4d

fn top() -> Even {
    Even {
        l: Wide::NegInf,
        r: Wide::PosInf,
    }
}

fn bottom() -> Even {
    Even {
        l: Wide::PosInf,
        r: Wide::NegInf,
    }
}

fn is_bottom(a: &Even) -> bool {
    a.r < a.l || a.r == Wide::NegInf || a.l == Wide::PosInf
}
