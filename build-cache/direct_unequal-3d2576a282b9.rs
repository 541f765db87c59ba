// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_unequal
// certificate: sound, best in grammar (k = 1)
// key: 3d2576a282b91d17405f777dd6972939
// checksum: 7f4f7aa79ee638a0ddadd2607011f186

fn direct_unequal(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let lo = if y.interval.hi == x.interval.lo {
        y.interval.lo + 1
    } else {
        Wide::NegInf
    };
    let hi = if y.interval.lo == x.interval.hi {
        y.interval.hi - 1
    } else {
        Wide::PosInf
    };
    IntervalParity {
        interval: Interval {
            lo: fit(max(x.interval.lo, lo), Wide::NegInf),
            hi: fit(min(x.interval.hi, hi), Wide::PosInf),
        },
        parity: match x.parity {
            Parity::Bottom | Parity::Top => Parity::Top,
            Parity::Even => Parity::Even,
            Parity::Odd => Parity::Odd,
        },
    }
}
