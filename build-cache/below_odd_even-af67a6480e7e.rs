// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: below_odd_even
// certificate: sound, ideal
// key: af67a6480e7e3f7f693331a9f9b95a5c
// checksum: 90b22a52256561814023b43918034b6f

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

fn below_odd_even(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let y_hi = min(y.o.r, y.e.r);
    let lo = max(x.o.l, x.e.l);
    let is_below = y_hi <= lo;
    let l = if is_below { Wide::PosInf } else { x.o.l };
    let r = if is_below { Wide::NegInf } else { min(x.o.r, y.e.r - 1) };
    let l_2 = if is_below { Wide::PosInf } else { x.e.l };
    let r_2 = if is_below { Wide::NegInf } else { min(x.e.r, y.o.r - 1) };
    OddEven {
        o: Odd {
            l: fit(l, Wide::NegInf),
            r: fit(r, Wide::PosInf),
        },
        e: Even {
            l: fit(l_2, Wide::NegInf),
            r: fit(r_2, Wide::PosInf),
        },
    }
}
