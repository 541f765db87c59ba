// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_above
// certificate: sound, best in grammar (k = 1)
// key: a85a7e68439097ce02fe180488f0be92
// checksum: 68188fdbb12b936f42166ffb51b105a3

fn direct_above(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: fit(max(x.interval.lo, y.interval.lo + 1), Wide::NegInf),
            hi: x.interval.hi,
        },
        parity: match x.parity {
            Parity::Bottom | Parity::Top => Parity::Top,
            Parity::Even => Parity::Even,
            Parity::Odd => Parity::Odd,
        },
    }
}
