// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_abs
// certificate: sound, ideal
// key: aa77f4c4d019b91f405615efae52e121
// checksum: 52cd0f8f71fbd4ec9f8f6b8ef27f3788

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

fn abstract_abs(x: &OddEven) -> OddEven {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(max(-x.o.r, max(x.o.l, Wide::from(-1))), Wide::NegInf),
            r: fit(max(x.o.r, -x.o.l), Wide::PosInf),
        },
        e: Even {
            l: fit(max(max(x.e.l, Wide::from(0)), -x.e.r), Wide::NegInf),
            r: fit(max(x.e.r, -x.e.l), Wide::PosInf),
        },
    }
}
