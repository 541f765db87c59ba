// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_at_most
// certificate: sound, best in grammar (k = 1)
// key: 6dded0b9a6e989885dfbadf9441a1a7a
// checksum: 979552cdecb7d130d1eddaf85745d826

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

fn abstract_at_most(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(x.o.l, Wide::NegInf),
            r: fit(min(x.o.r, y.o.r), Wide::PosInf),
        },
        e: Even {
            l: fit(x.e.l, Wide::NegInf),
            r: fit(min(x.e.r, y.e.r), Wide::PosInf),
        },
    }
}
