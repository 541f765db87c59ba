// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_above
// certificate: sound, best in grammar (k = 1)
// key: f45710dfe751212f87f948b5f1b50d7f
// checksum: 6609921b332f77eab76871a6932b7f5b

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
    a.o.r <= a.e.l || a.e.r <= a.o.l || min(a.o.r, a.e.r) < max(a.o.l, a.e.l)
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

fn abstract_above(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(max(max(x.o.l, y.o.l), y.e.l + 1), Wide::NegInf),
            r: fit(x.o.r, Wide::PosInf),
        },
        e: Even {
            l: fit(max(x.e.l, y.o.l + 1), Wide::NegInf),
            r: fit(x.e.r, Wide::PosInf),
        },
    }
}
