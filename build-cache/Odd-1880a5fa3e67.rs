// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Odd
// certificate: sound
// key: 1880a5fa3e675e3526fadb7eb4cf7030
// checksum: bae207f03793a43945928d2adeacbd42

fn top() -> Odd {
    Odd {
        l: Wide::NegInf,
        r: Wide::PosInf,
    }
}

fn bottom() -> Odd {
    Odd {
        l: Wide::PosInf,
        r: Wide::NegInf,
    }
}

fn is_bottom(a: &Odd) -> bool {
    a.r < a.l || (a.r <= a.l && a.l.rem_euclid(2) == 0)
}

fn constant(x: &i64) -> Odd {
    let as_i128 = i128::from(*x);
    Odd {
        l: fit(Wide::from(as_i128 - (as_i128 - 1).rem_euclid(2)), Wide::NegInf),
        r: fit(Wide::from(as_i128 + (1 - as_i128).rem_euclid(2)), Wide::PosInf),
    }
}

fn join(a: &Odd, b: &Odd) -> Odd {
    let a_is_bottom = is_bottom(a);
    let b_is_bottom = is_bottom(b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return *b;
    }
    if b_is_bottom {
        return *a;
    }
    Odd {
        l: min(b.l, a.l),
        r: max(b.r, a.r),
    }
}

fn meet(a: &Odd, b: &Odd) -> Odd {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let odd = Odd {
        l: max(b.l, a.l),
        r: min(a.r, b.r),
    };
    if is_bottom(&odd) {
        return least;
    }
    odd
}

fn leq(a: &Odd, b: &Odd) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.l <= a.l && a.r <= b.r))
}

fn widen(a: &Odd, b: &Odd) -> Odd {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let l_moved = old.l != joined.l;
    let r_moved = old.r != joined.r;
    Odd {
        l: if l_moved { Wide::NegInf } else { joined.l },
        r: if r_moved { Wide::PosInf } else { joined.r },
    }
}
