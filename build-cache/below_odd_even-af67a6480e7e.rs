// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: below_odd_even
// certificate: sound, ideal
// key: af67a6480e7e3f7f693331a9f9b95a5c
// checksum: 0767fe280e5e38ee8aa847927f868478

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

fn below_odd_even(x: &OddEven, y: &OddEven) -> OddEven {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let y_hi = min(y.o.r, y.e.r);
    let lo = max(x.o.l, x.e.l);
    let is_below = y_hi <= lo;
    let l = if is_below { Wide::PosInf } else { lo - (lo - 1).rem_euclid(2) };
    let x_hi = min(x.o.r, x.e.r);
    let hi = min(x_hi, y_hi - 1);
    let r = if is_below {
        Wide::NegInf
    } else {
        hi + (Wide::from(1) - hi).rem_euclid(2)
    };
    let l_2 = if is_below { Wide::PosInf } else { lo - lo.rem_euclid(2) };
    let r_2 = if is_below { Wide::NegInf } else { hi + (-hi).rem_euclid(2) };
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
