// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_rem
// certificate: sound
// key: 15a2c50ed725c206de0b9ee37e310744
// checksum: 388a87af8dd548fe43d81623897b3a20

fn direct_rem(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let greatest = max(
        min(x.interval.lo, Wide::from(0)),
        min(Wide::from(1) - y.interval.hi, y.interval.lo + 1),
    );
    let lo = if x.interval.hi < y.interval.lo { x.interval.lo } else { Wide::NegInf };
    let least = min(
        max(x.interval.hi, Wide::from(0)),
        max(y.interval.hi - 1, Wide::from(-1) - y.interval.lo),
    );
    let choice = if y.interval.hi <= x.interval.lo {
        x.interval.hi - y.interval.lo
    } else {
        Wide::PosInf
    };
    IntervalParity {
        interval: Interval {
            lo: fit(max(greatest, lo), Wide::NegInf),
            hi: fit(min(least, choice), Wide::PosInf),
        },
        parity: Parity::Top,
    }
}
