// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_negate
// certificate: sound, best in grammar (k = 1)
// key: 320f3a14668d640ca211338e34a3fdf3
// checksum: c509d895e12d1e09392a781a0c6d1f9a

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abstract_negate(x: &Interval) -> Interval {
    if is_bottom(x) {
        return bottom();
    }
    Interval {
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}
