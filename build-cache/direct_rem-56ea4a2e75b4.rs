// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_rem
// certificate: sound
// key: 56ea4a2e75b4a86e0c25d6dfd2aa6b89
// checksum: 03f4d189e5dd284f89c5a789b16ce18f

fn direct_rem(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let greatest = max(min(Wide::from(0), x.interval.lo), Wide::from(1) - y.interval.hi);
    let lo = if x.interval.hi < y.interval.lo { x.interval.lo } else { Wide::NegInf };
    let hi = if x.interval.hi <= x.interval.lo {
        max(x.interval.hi % y.interval.hi, y.interval.hi - 2)
    } else {
        Wide::PosInf
    };
    IntervalParity {
        interval: Interval {
            lo: fit(max(greatest, lo), Wide::NegInf),
            hi: fit(
                min(min(max(Wide::from(0), x.interval.hi), y.interval.hi - 1), hi),
                Wide::PosInf,
            ),
        },
        parity: Parity::Top,
    }
}
