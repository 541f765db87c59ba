// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_abs
// certificate: sound, ideal
// key: b9716127395e21025a51c88ca0d61478
// checksum: bd4ac2f10fe63c131444c88050b192b8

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
