// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: add_odd_even
// certificate: sound, ideal
// key: 18e1f1d30d4e429ff66af5fe3f959a27
// checksum: 6e8f7ceedcf0e801d874c9ab6646388e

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

fn add_odd_even(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(max(x.e.l + y.o.l, x.o.l + y.e.l), Wide::NegInf),
            r: fit(min(x.e.r + y.o.r, x.o.r + y.e.r), Wide::PosInf),
        },
        e: Even {
            l: fit(max(x.o.l + y.o.l, x.e.l + y.e.l), Wide::NegInf),
            r: fit(min(x.o.r + y.o.r, x.e.r + y.e.r), Wide::PosInf),
        },
    }
}
