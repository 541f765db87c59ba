// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: mul_interval
// certificate: sound, ideal
// key: 4c255b672644e8a140368e0064a227c5
// checksum: d697f2d82887e4af537fa27f9d92aa10

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn mul_interval(x: &Interval, y: &Interval) -> Interval {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    let product = x.hi * y.lo;
    let product_2 = x.lo * y.hi;
    let lo_product = x.lo * y.lo;
    let hi_product = x.hi * y.hi;
    let lo = min(min(min(product, product_2), lo_product), hi_product);
    let hi = max(max(max(hi_product, lo_product), product_2), product);
    Interval {
        lo: fit(lo, Wide::NegInf),
        hi: fit(hi, Wide::PosInf),
    }
}
