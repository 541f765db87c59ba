// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_equal
// certificate: sound, best in grammar (k = 1)
// key: 135eb722b10b4edc882c41577c8c4fbb
// checksum: 1dfaeda1f4056326c981e38677045899

fn direct_equal(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: max(x.interval.lo, y.interval.lo),
            hi: min(x.interval.hi, y.interval.hi),
        },
        parity: match (x.parity, y.parity) {
            (Parity::Bottom | Parity::Top, Parity::Bottom | Parity::Top) => Parity::Top,
            (Parity::Bottom | Parity::Top, Parity::Even)
            | (Parity::Even, Parity::Bottom | Parity::Even | Parity::Top) => Parity::Even,
            (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Bottom,
            _ => Parity::Odd,
        },
    }
}
