// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_at_most
// certificate: sound, best in grammar (k = 1)
// key: 0870163c043d4b369b1d6a8313c65a29
// checksum: 9bb04ba34ed9cf23bf72d3d712426441

fn direct_at_most(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: x.interval.lo,
            hi: min(x.interval.hi, y.interval.hi),
        },
        parity: match x.parity {
            Parity::Bottom | Parity::Top => Parity::Top,
            Parity::Even => Parity::Even,
            Parity::Odd => Parity::Odd,
        },
    }
}
