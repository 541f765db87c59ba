// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_div
// certificate: sound
// key: c19dd9fd081813857178e8ba434acabe
// checksum: d36f88da615368e864bdc02bcf0ea29b

fn direct_div(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let hi_is_below = y.interval.hi <= 0;
    let lo_greatest = max(y.interval.lo, Wide::from(1));
    let choice = if hi_is_below {
        Wide::PosInf
    } else {
        min(x.interval.lo / lo_greatest, x.interval.lo / y.interval.hi)
    };
    let choice_2 = if hi_is_below {
        Wide::NegInf
    } else {
        max(x.interval.hi / lo_greatest, x.interval.hi / y.interval.hi)
    };
    IntervalParity {
        interval: Interval {
            lo: fit(choice, Wide::NegInf),
            hi: fit(choice_2, Wide::PosInf),
        },
        parity: Parity::Top,
    }
}
