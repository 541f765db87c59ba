// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: greatest_odd_even
// certificate: sound, ideal
// key: a87851ea27c0b7ff5daba4a629f1c036
// checksum: dd462ee80aaa36a8c1e674364bea296f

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

fn greatest_odd_even(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(max(y.o.l, x.o.l), Wide::NegInf),
            r: fit(max(x.o.r, y.o.r), Wide::PosInf),
        },
        e: Even {
            l: fit(max(x.e.l, y.e.l), Wide::NegInf),
            r: fit(max(x.e.r, y.e.r), Wide::PosInf),
        },
    }
}
