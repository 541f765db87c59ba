// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abs_odd_even
// certificate: sound, ideal
// key: 1e3a1aa1e69b7d198cfb92510ac39b88
// checksum: c3b2c3760790ba15814c5da93b5e74fa

fn reduce(a: &OddEven) -> OddEven {
    OddEven {
        o: Odd {
            l: max(a.o.l, a.e.l - 1),
            r: min(a.o.r, a.e.r + 1),
        },
        e: Even {
            l: max(a.e.l, a.o.l - 1),
            r: min(a.e.r, a.o.r + 1),
        },
    }
}

fn is_bottom(a: &OddEven) -> bool {
    a.e.r <= a.o.l || a.o.r <= a.e.l
}

fn bottom() -> OddEven {
    OddEven {
        o: Odd {
            l: Wide::PosInf,
            r: Wide::NegInf,
        },
        e: Even {
            l: Wide::PosInf,
            r: Wide::NegInf,
        },
    }
}

fn abs_odd_even(x: &OddEven) -> OddEven {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(max(max(Wide::from(-1), x.o.l), -x.o.r), Wide::NegInf),
            r: fit(max(x.o.r, -x.o.l), Wide::PosInf),
        },
        e: Even {
            l: fit(max(max(Wide::from(0), x.e.l), -x.e.r), Wide::NegInf),
            r: fit(max(x.e.r, -x.e.l), Wide::PosInf),
        },
    }
}
