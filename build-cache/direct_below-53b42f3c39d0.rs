// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_below
// certificate: sound, best in grammar (k = 1)
// key: 53b42f3c39d0a774fb5fef6b02beff7f
// checksum: 186f1dceb30499948217f531738112f6

fn direct_below(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: x.interval.lo,
            hi: fit(min(x.interval.hi, y.interval.hi - 1), Wide::PosInf),
        },
        parity: match x.parity {
            Parity::Bottom | Parity::Top => Parity::Top,
            Parity::Even => Parity::Even,
            Parity::Odd => Parity::Odd,
        },
    }
}
