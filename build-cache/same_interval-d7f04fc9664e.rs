// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: same_interval
// certificate: sound, ideal
// key: d7f04fc9664e11265ea628c7d386c99e
// checksum: f6ac3925f941ffaa5bff9e55d180581d

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn same_interval(x: &Interval, y: &Interval) -> Truth {
    if is_bottom(x) || is_bottom(y) {
        return Truth::Bottom;
    }
    if y.lo == x.hi && y.hi <= x.lo {
        Truth::True
    } else if x.hi < y.lo || y.hi < x.lo {
        Truth::False
    } else {
        Truth::Top
    }
}
