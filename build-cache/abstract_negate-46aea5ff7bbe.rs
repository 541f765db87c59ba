// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_negate
// certificate: sound, ideal
// key: 46aea5ff7bbe54c27ee54fcd5b556551
// checksum: 2f0461efb0a381980eec7ea79c1a6b41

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
