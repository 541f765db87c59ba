// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Parity
// certificate: sound
// key: d4b57a6f2fb7dc9bfdacb2fe1ba5603a
// checksum: 09aa41fe9b22088c68d0077cf5cfd621

fn top() -> Parity {
    Parity::Top
}

fn bottom() -> Parity {
    Parity::Bottom
}

fn is_bottom(a: &Parity) -> bool {
    matches!(a, Parity::Bottom)
}

fn constant(x: &i64) -> Parity {
    let remainder = (*x).rem_euclid(2);
    if remainder == 1 {
        Parity::Odd
    } else if remainder == 0 {
        Parity::Even
    } else {
        Parity::Top
    }
}

fn join(a: &Parity, b: &Parity) -> Parity {
    if is_bottom(a) {
        return *b;
    }
    if is_bottom(b) {
        return *a;
    }
    match (a, b) {
        (Parity::Even, Parity::Even) => Parity::Even,
        (Parity::Odd, Parity::Odd) => Parity::Odd,
        _ => Parity::Top,
    }
}

fn meet(a: &Parity, b: &Parity) -> Parity {
    if is_bottom(a) || is_bottom(b) {
        return Parity::Bottom;
    }
    match (a, b) {
        (Parity::Bottom | Parity::Top, Parity::Bottom | Parity::Top) => Parity::Top,
        (Parity::Bottom | Parity::Top, Parity::Even)
        | (Parity::Even, Parity::Bottom | Parity::Even | Parity::Top) => Parity::Even,
        (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Bottom,
        _ => Parity::Odd,
    }
}

fn leq(a: &Parity, b: &Parity) -> bool {
    let a_matches = matches!(
        (a, b), (Parity::Bottom | Parity::Top, Parity::Top) | (Parity::Even, Parity::Even
        | Parity::Top) | (Parity::Odd, Parity::Odd | Parity::Top)
    );
    is_bottom(a) || (!is_bottom(b) && a_matches)
}

fn widen(a: &Parity, b: &Parity) -> Parity {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    joined
}
