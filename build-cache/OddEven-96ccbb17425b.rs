// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: OddEven
// certificate: sound
// key: 96ccbb17425b33e22e1c052f78fcbfe7
// checksum: e515bd427140663969492d78fb2f7029

fn top() -> OddEven {
    OddEven {
        o: Odd {
            l: Wide::NegInf,
            r: Wide::PosInf,
        },
        e: Even {
            l: Wide::NegInf,
            r: Wide::PosInf,
        },
    }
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

fn is_bottom(a: &OddEven) -> bool {
    min(a.o.r, a.e.r) < max(a.o.l, a.e.l) || a.o.r <= a.e.l || a.e.r <= a.o.l
}

fn reduce(a: &OddEven) -> OddEven {
    OddEven {
        o: Odd {
            l: fit(max(a.o.l, a.e.l - 1), a.o.l),
            r: fit(min(a.o.r, a.e.r + 1), a.o.r),
        },
        e: Even {
            l: fit(max(a.e.l, a.o.l - 1), a.e.l),
            r: fit(min(a.e.r, a.o.r + 1), a.e.r),
        },
    }
}
