// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_next
// certificate: sound, best in grammar (k = 1)
// key: 6fa79f14168517f98a6ba0765b21d61d
// checksum: 044bc9a04d7f9be1fb96bc6b917a577b

fn is_bottom(a: &Range) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Range {
    Range {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abstract_next(x: &Range) -> Range {
    if is_bottom(x) {
        return bottom();
    }
    Range {
        lo: x.lo,
        hi: fit(x.hi + 2, Wide::PosInf),
    }
}
