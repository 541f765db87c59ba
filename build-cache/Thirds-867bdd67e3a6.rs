// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Thirds
// certificate: sound
// key: 867bdd67e3a6301e585fd956cf376044
// checksum: dfdcf5cc1e3a67afbd595373c078c780

fn top() -> Thirds {
    Thirds {
        zero: true,
        one: true,
        two: true,
    }
}

fn bottom() -> Thirds {
    Thirds {
        zero: false,
        one: false,
        two: false,
    }
}

fn is_bottom(a: &Thirds) -> bool {
    !a.zero && !a.one && !a.two
}

fn constant(x: &i64) -> Thirds {
    let remainder = (*x).rem_euclid(3);
    Thirds {
        zero: remainder == 0,
        one: remainder == 1,
        two: remainder == 2,
    }
}

fn join(a: &Thirds, b: &Thirds) -> Thirds {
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
    Thirds {
        zero: !(!a.zero && !b.zero),
        one: !(!a.one && !b.one),
        two: !(!a.two && !b.two),
    }
}

fn meet(a: &Thirds, b: &Thirds) -> Thirds {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let thirds = Thirds {
        zero: !(!a.zero || !b.zero),
        one: !(!a.one || !b.one),
        two: !(!a.two || !b.two),
    };
    if is_bottom(&thirds) {
        return least;
    }
    thirds
}

fn leq(a: &Thirds, b: &Thirds) -> bool {
    let all_hold = !(!a.zero && !b.zero) == b.zero && !(!a.one && !b.one) == b.one
        && !(!a.two && !b.two) == b.two;
    is_bottom(a) || (!is_bottom(b) && all_hold)
}

fn widen(a: &Thirds, b: &Thirds) -> Thirds {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    joined
}
