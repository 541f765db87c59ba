// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_sub
// certificate: sound, ideal
// key: d797ee9a2d1b620a685349c69cd07b53
// checksum: 2afa1cd969f08284ad830d4ffe100afd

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
    a.o.r <= a.e.l || a.e.r <= a.o.l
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

fn abstract_sub(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(max(x.e.l - y.o.r, x.o.l - y.e.r), Wide::NegInf),
            r: fit(min(x.e.r - y.o.l, x.o.r - y.e.l), Wide::PosInf),
        },
        e: Even {
            l: fit(max(x.o.l - y.o.r, x.e.l - y.e.r), Wide::NegInf),
            r: fit(min(x.o.r - y.o.l, x.e.r - y.e.l), Wide::PosInf),
        },
    }
}
