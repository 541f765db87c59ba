// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_sub
// certificate: sound, best in grammar (k = 1)
// key: 1cec2d4442ca438e26629d4ca9615b53
// checksum: f802e39ea87e85360c1949f64e5507bb

fn direct_sub(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: fit(x.interval.lo - y.interval.hi, Wide::NegInf),
            hi: fit(x.interval.hi - y.interval.lo, Wide::PosInf),
        },
        parity: match (x.parity, y.parity) {
            (Parity::Even, Parity::Even) | (Parity::Odd, Parity::Odd) => Parity::Even,
            (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Odd,
            _ => Parity::Top,
        },
    }
}
