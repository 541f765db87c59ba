// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_at_least
// certificate: sound, best in grammar (k = 1)
// key: bf40890faa46dc721f2c682906bc1fa8
// checksum: fa8bb4eedcf3844e7baadd4556559498

fn direct_at_least(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    IntervalParity {
        interval: Interval {
            lo: max(x.interval.lo, y.interval.lo),
            hi: x.interval.hi,
        },
        parity: match x.parity {
            Parity::Bottom | Parity::Top => Parity::Top,
            Parity::Even => Parity::Even,
            Parity::Odd => Parity::Odd,
        },
    }
}
