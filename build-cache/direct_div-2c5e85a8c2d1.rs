// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_div
// certificate: sound
// key: 2c5e85a8c2d12a4e0e3983f52ae31924
// checksum: 600c3ddc4840430de47945d8b9ec4158

fn direct_div(x: &IntervalParity, y: &IntervalParity) -> IntervalParity {
    let hi_is_below = y.interval.hi <= 0;
    let all_hold = y.interval.lo == 0 && hi_is_below;
    let hi_least = min(y.interval.hi, Wide::from(-1));
    let lo_is_above = y.interval.lo >= 0;
    let lo_greatest = max(y.interval.lo, Wide::from(1));
    let choice_3 = if all_hold {
        Wide::PosInf
    } else {
        let hi_quotient = x.interval.hi / hi_least;
        let choice = if hi_is_below {
            min(hi_quotient, x.interval.hi / y.interval.lo)
        } else {
            Wide::NegInf
        };
        let choice_2 = if lo_is_above {
            min(x.interval.lo / lo_greatest, x.interval.lo / y.interval.hi)
        } else {
            Wide::NegInf
        };
        max(max(min(x.interval.lo, hi_quotient), choice), choice_2)
    };
    let choice_6 = if all_hold {
        Wide::NegInf
    } else {
        let quotient = x.interval.hi / lo_greatest;
        let quotient_2 = x.interval.lo / hi_least;
        let choice_4 = if hi_is_below {
            max(x.interval.lo / y.interval.lo, quotient_2)
        } else {
            Wide::PosInf
        };
        let choice_5 = if lo_is_above {
            max(quotient, x.interval.hi / y.interval.hi)
        } else {
            Wide::PosInf
        };
        min(min(max(quotient, quotient_2), choice_4), choice_5)
    };
    IntervalParity {
        interval: Interval {
            lo: fit(choice_3, Wide::NegInf),
            hi: fit(choice_6, Wide::PosInf),
        },
        parity: Parity::Top,
    }
}
