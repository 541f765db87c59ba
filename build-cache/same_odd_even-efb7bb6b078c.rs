// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: same_odd_even
// certificate: sound, ideal
// key: efb7bb6b078c9fff271ba29181ac0269
// checksum: be5ec92b139eff098380fab4b28d5c31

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

fn same_odd_even(x: &OddEven, y: &OddEven) -> Truth {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return Truth::Bottom;
    }
    let y_hi = min(y.o.r, y.e.r);
    let x_lo = max(x.o.l, x.e.l);
    let x_hi = min(x.o.r, x.e.r);
    let y_lo = max(y.e.l, y.o.l);
    if y_hi == x_lo && x_hi <= y_lo {
        Truth::True
    } else if y_hi < x_lo || x_hi < max(y.o.l, y.e.l) {
        Truth::False
    } else {
        Truth::Top
    }
}
