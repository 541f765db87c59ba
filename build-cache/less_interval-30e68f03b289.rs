// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: less_interval
// certificate: sound, ideal
// key: 30e68f03b289dcfdcda36e2ef3bdd8cb
// checksum: 6b26c97fe10167ce7c1aa5d535ae4549

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn less_interval(x: &Interval, y: &Interval) -> Truth {
    if is_bottom(x) || is_bottom(y) {
        return Truth::Bottom;
    }
    if x.hi < y.lo {
        Truth::True
    } else if y.hi <= x.lo {
        Truth::False
    } else {
        Truth::Top
    }
}
