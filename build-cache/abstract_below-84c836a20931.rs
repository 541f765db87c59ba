// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_below
// certificate: sound, best in grammar (k = 1)
// key: 84c836a209314e2e87ef487efafd9da1
// checksum: 837e8674294f1f53708d48bca5571067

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

fn abstract_below(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(x.o.l, Wide::NegInf),
            r: fit(min(min(x.o.r, y.o.r), y.e.r - 1), Wide::PosInf),
        },
        e: Even {
            l: fit(x.e.l, Wide::NegInf),
            r: fit(min(min(x.e.r, y.e.r), y.o.r - 1), Wide::PosInf),
        },
    }
}
