// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: same_odd_even
// certificate: sound, ideal
// key: efb7bb6b078c9fff271ba29181ac0269
// checksum: b900caa3993d64a999c04c93dddabe77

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

fn same_odd_even(x: &OddEven, y: &OddEven) -> Truth {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return Truth::Bottom;
    }
    let y_lo = max(y.e.l, y.o.l);
    let x_hi = min(x.o.r, x.e.r);
    let y_hi = min(y.e.r, y.o.r);
    let x_lo = max(x.e.l, x.o.l);
    if y_lo == x_hi && y_hi <= x_lo {
        Truth::True
    } else if min(y.o.r, y.e.r) < max(x.o.l, x.e.l) || x_hi < max(y.o.l, y.e.l) {
        Truth::False
    } else {
        Truth::Top
    }
}
