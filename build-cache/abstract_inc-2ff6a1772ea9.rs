// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_inc
// certificate: sound, ideal
// key: 2ff6a1772ea9216677cbe36d87366eab
// checksum: c4b1fe6587feb8c6918ec60907b172ef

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

fn abstract_inc(x: &OddEven) -> OddEven {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(x.e.l + 1, Wide::NegInf),
            r: fit(x.e.r + 1, Wide::PosInf),
        },
        e: Even {
            l: fit(x.o.l + 1, Wide::NegInf),
            r: fit(x.o.r + 1, Wide::PosInf),
        },
    }
}
