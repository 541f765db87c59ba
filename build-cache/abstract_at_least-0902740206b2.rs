// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_at_least
// certificate: sound, best in grammar (k = 1)
// key: 0902740206b2f8fe8b82a54dd45dda39
// checksum: 67542ee6f97c91f0ab7adbaa9a079504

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

fn abstract_at_least(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    OddEven {
        o: Odd {
            l: fit(max(x.o.l, y.o.l), Wide::NegInf),
            r: fit(x.o.r, Wide::PosInf),
        },
        e: Even {
            l: fit(max(x.e.l, y.e.l), Wide::NegInf),
            r: fit(x.e.r, Wide::PosInf),
        },
    }
}
