// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_mul
// certificate: sound, best in grammar (k = 1)
// key: 6b7733453347c2eaf98327bc6d11f70a
// checksum: b19fbf767935a6454e0f5df9dcf20227

fn direct_mul(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let product = x.interval.hi * y.interval.lo;
    let product_2 = x.interval.lo * y.interval.hi;
    let hi_product = x.interval.hi * y.interval.hi;
    let lo_product = x.interval.lo * y.interval.lo;
    IntervalParity {
        interval: Interval {
            lo: fit(
                min(min(min(product, product_2), hi_product), lo_product),
                Wide::NegInf,
            ),
            hi: fit(
                max(max(max(lo_product, hi_product), product), product_2),
                Wide::PosInf,
            ),
        },
        parity: match (x.parity, y.parity) {
            (Parity::Bottom | Parity::Odd | Parity::Top, Parity::Even)
            | (Parity::Even, _) => Parity::Even,
            (Parity::Odd, Parity::Odd) => Parity::Odd,
            _ => Parity::Top,
        },
    }
}
