// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_add
// certificate: sound, best in grammar (k = 1)
// key: aea96d52531bc301cbc10798cd7862fb
// checksum: 44b73dcea8ae90adcac2fc47f5c2a0c5

fn direct_add(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: fit(x.interval.lo + y.interval.lo, Wide::NegInf),
            hi: fit(x.interval.hi + y.interval.hi, Wide::PosInf),
        },
        parity: match (x.parity, y.parity) {
            (Parity::Even, Parity::Even) | (Parity::Odd, Parity::Odd) => Parity::Even,
            (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Odd,
            _ => Parity::Top,
        },
    }
}
