// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Even
// certificate: sound
// key: e014bd9c297a43a2eb8758cba58c05d0
// checksum: 77b176876bf6f062d5c78ce882ee7133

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
