// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_sub
// certificate: sound, ideal
// key: 6d5854a0920472b5cc98eaa57de59c5f
// checksum: 740a508323c35c9ad7c0fae09df1b977

fn reduce(a: &OddEven) -> OddEven {
    let l_greatest = max(a.o.l, a.e.l);
    let r_least = min(a.o.r, a.e.r);
    OddEven {
        o: Odd {
            l: l_greatest - (l_greatest - 1).rem_euclid(2),
            r: r_least + (Wide::from(1) - r_least).rem_euclid(2),
        },
        e: Even {
            l: l_greatest - l_greatest.rem_euclid(2),
            r: r_least + (-r_least).rem_euclid(2),
        },
    }
}

fn is_bottom(a: &OddEven) -> bool {
    min(a.o.r, a.e.r) < max(a.o.l, a.e.l) || a.o.r <= a.e.l || a.e.r <= a.o.l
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

fn abstract_sub(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(max(x.e.l - y.o.r, x.o.l - y.e.r), Wide::NegInf),
            r: fit(min(x.e.r - y.o.l, x.o.r - y.e.l), Wide::PosInf),
        },
        e: Even {
            l: fit(max(x.o.l - y.o.r, x.e.l - y.e.r), Wide::NegInf),
            r: fit(min(x.o.r - y.o.l, x.e.r - y.e.l), Wide::PosInf),
        },
    }
}
