// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Range
// certificate: sound
// key: 2539ad56d271ed060a41ac4edf8c87f3
// checksum: 3fe205e97a2e2c1b28998af1143faea4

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
