// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: least_odd_even
// certificate: sound, ideal
// key: 94eded48c158a4438af0e3d9642c10d8
// checksum: d279b873cb152afc776c2c3fda5d0c19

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

fn least_odd_even(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(min(x.o.l, y.o.l), Wide::NegInf),
            r: fit(min(y.o.r, x.o.r), Wide::PosInf),
        },
        e: Even {
            l: fit(min(y.e.l, x.e.l), Wide::NegInf),
            r: fit(min(y.e.r, x.e.r), Wide::PosInf),
        },
    }
}
