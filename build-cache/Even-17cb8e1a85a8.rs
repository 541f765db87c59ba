// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Even
// certificate: sound
// key: 17cb8e1a85a895d1e568a0b73e687914
// checksum: 3af16bd8faa7e88f7c94d45a091b790f

fn top() -> Even {
    Even {
        l: Wide::NegInf,
        r: Wide::PosInf,
    }
}

fn bottom() -> Even {
    Even {
        l: Wide::PosInf,
        r: Wide::NegInf,
    }
}

fn is_bottom(a: &Even) -> bool {
    a.r < a.l || a.r == Wide::NegInf || a.l == Wide::PosInf
}

fn constant(x: &i64) -> Even {
    let as_i128 = i128::from(*x);
    Even {
        l: fit(Wide::from(as_i128 - i128::from((*x).rem_euclid(2))), Wide::NegInf),
        r: fit(Wide::from(as_i128 + (-as_i128).rem_euclid(2)), Wide::PosInf),
    }
}

fn join(a: &Even, b: &Even) -> Even {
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
    Even {
        l: min(a.l, b.l),
        r: max(b.r, a.r),
    }
}

fn meet(a: &Even, b: &Even) -> Even {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let even = Even {
        l: max(a.l, b.l),
        r: min(a.r, b.r),
    };
    if is_bottom(&even) {
        return least;
    }
    even
}

fn leq(a: &Even, b: &Even) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.l <= a.l && a.r <= b.r))
}

fn widen(a: &Even, b: &Even) -> Even {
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
    Even {
        l: if l_moved { Wide::NegInf } else { joined.l },
        r: if r_moved { Wide::PosInf } else { joined.r },
    }
}
