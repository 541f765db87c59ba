// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_even
// certificate: sound, best in grammar (k = 1)
// key: 633c47eba985a378fc99903b48d38d29
// checksum: a1c261c2e91fec5c62a96dd43da41e12

fn direct_even(x: &IntervalParity) -> IntervalParity {
    let lo_remainder = x.interval.lo % 2;
    let hi_remainder = x.interval.hi % 2;
    IntervalParity {
        interval: Interval {
            lo: fit(
                max(x.interval.lo - lo_remainder, x.interval.lo + lo_remainder),
                Wide::NegInf,
            ),
            hi: fit(
                min(x.interval.hi - hi_remainder, x.interval.hi + hi_remainder),
                Wide::PosInf,
            ),
        },
        parity: if matches!(x.parity, Parity::Odd) {
            Parity::Bottom
        } else {
            Parity::Even
        },
    }
}
