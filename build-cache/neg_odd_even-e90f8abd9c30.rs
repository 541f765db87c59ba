// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: neg_odd_even
// certificate: sound, ideal
// key: e90f8abd9c30030add79d1ad55b64e2d
// checksum: 5140ba755f6063545c397269159f9209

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

fn neg_odd_even(x: &OddEven) -> OddEven {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    let x_hi = min(x.o.r, x.e.r);
    let lo = -x_hi;
    let x_lo = max(x.o.l, x.e.l);
    let hi = -x_lo;
    OddEven {
        o: Odd {
            l: fit(lo - (lo - 1).rem_euclid(2), Wide::NegInf),
            r: fit(hi + (Wide::from(1) - hi).rem_euclid(2), Wide::PosInf),
        },
        e: Even {
            l: fit(lo - lo.rem_euclid(2), Wide::NegInf),
            r: fit(hi + x_lo.rem_euclid(2), Wide::PosInf),
        },
    }
}
