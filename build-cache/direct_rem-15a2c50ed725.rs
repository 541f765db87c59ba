// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_rem
// certificate: sound
// key: 15a2c50ed725c206de0b9ee37e310744
// checksum: baaf6a84ff5923186788beb62d219766

fn direct_rem(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let greatest = max(
        min(x.interval.lo, Wide::from(0)),
        min(Wide::from(1) - y.interval.hi, y.interval.lo + 1),
    );
    let lo = if x.interval.hi < y.interval.lo { x.interval.lo } else { Wide::NegInf };
    let least = min(
        max(x.interval.hi, Wide::from(0)),
        max(Wide::from(-1) - y.interval.lo, y.interval.hi - 1),
    );
    IntervalParity {
        interval: Interval {
            lo: fit(max(greatest, lo), Wide::NegInf),
            hi: fit(
                min(least, max(x.interval.hi, -(x.interval.lo + y.interval.lo))),
                Wide::PosInf,
            ),
        },
        parity: Parity::Top,
    }
}
