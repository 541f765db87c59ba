// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: less_odd_even
// certificate: sound, ideal
// key: c04c78f0b5e77b4d3cec3afd0fb78fee
// checksum: 0bb10e83e61046d089804e401d1af9c5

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

fn less_odd_even(x: &OddEven, y: &OddEven) -> Truth {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return Truth::Bottom;
    }
    let x_hi = min(x.o.r, x.e.r);
    let y_lo = max(y.o.l, y.e.l);
    if x_hi < y_lo {
        Truth::True
    } else {
        let y_hi = min(y.o.r, y.e.r);
        let x_lo = max(x.o.l, x.e.l);
        if y_hi <= x_lo { Truth::False } else { Truth::Top }
    }
}
