// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abs_odd_even
// certificate: sound, ideal
// key: 1e3a1aa1e69b7d198cfb92510ac39b88
// checksum: ccd08d7a1f8dd607312a17be53a430fd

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

fn abs_odd_even(x: &OddEven) -> OddEven {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    let x_hi = min(x.o.r, x.e.r);
    let x_lo = max(x.o.l, x.e.l);
    let lo = max(max(Wide::from(0), -x_hi), x_lo);
    let hi = max(-x_lo, x_hi);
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
