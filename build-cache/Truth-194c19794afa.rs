// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Truth
// certificate: sound
// key: 194c19794afab59937033ddac48eca81
// checksum: 62d361c52773263afbd9f6ee23962357

fn top() -> Truth {
    Truth::Top
}

fn bottom() -> Truth {
    Truth::Bottom
}

fn is_bottom(a: &Truth) -> bool {
    matches!(a, Truth::Bottom)
}

fn constant(x: &bool) -> Truth {
    if !*x { Truth::False } else if *x { Truth::True } else { Truth::Top }
}

fn join(a: &Truth, b: &Truth) -> Truth {
    if is_bottom(a) {
        return *b;
    }
    if is_bottom(b) {
        return *a;
    }
    match (a, b) {
        (Truth::False, Truth::False) => Truth::False,
        (Truth::True, Truth::True) => Truth::True,
        _ => Truth::Top,
    }
}

fn meet(a: &Truth, b: &Truth) -> Truth {
    if is_bottom(a) || is_bottom(b) {
        return Truth::Bottom;
    }
    match (a, b) {
        (Truth::Bottom | Truth::Top, Truth::Bottom | Truth::Top) => Truth::Top,
        (Truth::Bottom | Truth::Top, Truth::False)
        | (Truth::False, Truth::Bottom | Truth::False | Truth::Top) => Truth::False,
        (Truth::False, Truth::True) | (Truth::True, Truth::False) => Truth::Bottom,
        _ => Truth::True,
    }
}

fn leq(a: &Truth, b: &Truth) -> bool {
    let a_matches = matches!(
        (a, b), (Truth::Bottom | Truth::Top, Truth::Top) | (Truth::False, Truth::False |
        Truth::Top) | (Truth::True, Truth::True | Truth::Top)
    );
    is_bottom(a) || (!is_bottom(b) && a_matches)
}

fn widen(a: &Truth, b: &Truth) -> Truth {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    joined
}
