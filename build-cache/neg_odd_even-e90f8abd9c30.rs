// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: neg_odd_even
// certificate: sound, ideal
// key: e90f8abd9c30030add79d1ad55b64e2d
// checksum: 8db3636b2f9a17348cb6bfd45b667d77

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

fn neg_odd_even(x: &OddEven) -> OddEven {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(-x.o.r, Wide::NegInf),
            r: fit(-x.o.l, Wide::PosInf),
        },
        e: Even {
            l: fit(-x.e.r, Wide::NegInf),
            r: fit(-x.e.l, Wide::PosInf),
        },
    }
}
