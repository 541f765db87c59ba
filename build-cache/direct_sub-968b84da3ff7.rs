// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_sub
// certificate: sound, best in grammar (k = 1)
// key: 968b84da3ff79e6b10768c5134301396
// checksum: 3ad572135aef0fdd015b287efbff717c

fn direct_sub(x: &OddEven, y: &OddEven) -> OddEven {
    let l = fit(x.o.l - (y.o.r + 1), Wide::NegInf);
    let r = fit(x.o.r + (Wide::from(1) - y.o.l), Wide::PosInf);
    let all_hold = !(l.is_finite() && l.integer() % 2 == 0)
        && !(r.is_finite() && r.integer() % 2 == 0);
    OddEven {
        o: if all_hold {
            Odd { l, r }
        } else {
            Odd {
                l: Wide::PosInf,
                r: Wide::NegInf,
            }
        },
        e: Even {
            l: fit(x.e.l - y.e.r, Wide::NegInf),
            r: fit(x.e.r - y.e.l, Wide::PosInf),
        },
    }
}
