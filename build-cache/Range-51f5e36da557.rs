// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Range
// certificate: sound
// key: 51f5e36da557e6d58fb3a4b87240bc51
// checksum: acd82a546c7917acba058c252e9e7b4d

fn top() -> Range {
    Range {
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}

fn bottom() -> Range {
    Range {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn is_bottom(a: &Range) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}
