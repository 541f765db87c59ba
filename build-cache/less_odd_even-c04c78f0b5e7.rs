// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: less_odd_even
// certificate: sound, ideal
// key: c04c78f0b5e77b4d3cec3afd0fb78fee
// checksum: 88a5b7349123557b29f04f0c796648f0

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
