// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_inc
// certificate: sound, ideal
// key: f0fa573f766e23cd125be7da2214d37e
// checksum: 4d3ad32b920c7bb445ddfe1201e70575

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
