// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_odd
// certificate: sound, best in grammar (k = 1)
// key: 666bcba12900b61eca001005c2073055
// checksum: 4a0f949d0669f8b015241c4b4f93d576

fn direct_odd(x: &IntervalParity) -> IntervalParity {
    let lo = if x.interval.lo.rem_euclid(2) == 0 {
        x.interval.lo + 1
    } else {
        x.interval.lo
    };
    let hi = if x.interval.hi.rem_euclid(2) == 0 {
        x.interval.hi - 1
    } else {
        x.interval.hi
    };
    IntervalParity {
        interval: Interval {
            lo: fit(lo, Wide::NegInf),
            hi: fit(hi, Wide::PosInf),
        },
        parity: if matches!(x.parity, Parity::Even) {
            Parity::Bottom
        } else {
            Parity::Odd
        },
    }
}
