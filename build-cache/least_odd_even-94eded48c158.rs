// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: least_odd_even
// certificate: sound, ideal
// key: 94eded48c158a4438af0e3d9642c10d8
// checksum: 3a7cadefff28dcd6677dcd4326e86e95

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
    min(a.o.r, a.e.r) < max(a.o.l, a.e.l) || a.e.r <= a.o.l || a.o.r <= a.e.l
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

fn least_odd_even(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let x_lo = max(x.o.l, x.e.l);
    let y_lo = max(y.o.l, y.e.l);
    let lo = min(x_lo, y_lo);
    let y_hi = min(y.o.r, y.e.r);
    let x_hi = min(x.o.r, x.e.r);
    let hi = min(y_hi, x_hi);
    OddEven {
        o: Odd {
            l: fit(lo - (lo - 1).rem_euclid(2), Wide::NegInf),
            r: fit(hi + (Wide::from(1) - hi).rem_euclid(2), Wide::PosInf),
        },
        e: Even {
            l: fit(lo - lo.rem_euclid(2), Wide::NegInf),
            r: fit(hi + (-hi).rem_euclid(2), Wide::PosInf),
        },
    }
}
