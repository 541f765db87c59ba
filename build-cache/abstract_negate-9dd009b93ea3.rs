// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_negate
// certificate: sound, ideal
// key: 9dd009b93ea3a963dd6b1a8e079af540
// checksum: 0b88e83a46d4ae305637b96c00447bc1

fn is_bottom(a: &Range) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Range {
    Range {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abstract_negate(x: &Range) -> Range {
    if is_bottom(x) {
        return bottom();
    }
    let lo = -x.hi;
    let hi = -x.lo;
    Range {
        lo: fit(lo, Wide::NegInf),
        hi: fit(hi, Wide::PosInf),
    }
}
