// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Alignment
// certificate: sound
// key: 52de94eb0f683a9f8435f4e3745d419b
// checksum: 182716b21b607a0123b22c2bdadd93a9

fn top() -> Alignment {
    Alignment(0)
}

fn bottom() -> Alignment {
    Alignment(33)
}

fn is_bottom(a: &Alignment) -> bool {
    a.0 == 33
}

fn constant(x: &u32) -> Alignment {
    Alignment((*x).trailing_zeros())
}

fn join(a: &Alignment, b: &Alignment) -> Alignment {
    if is_bottom(a) {
        return *b;
    }
    if is_bottom(b) {
        return *a;
    }
    Alignment(min(b.0, a.0))
}

fn meet(a: &Alignment, b: &Alignment) -> Alignment {
    if is_bottom(a) || is_bottom(b) {
        return Alignment(33);
    }
    Alignment(max(a.0, b.0))
}

fn leq(a: &Alignment, b: &Alignment) -> bool {
    is_bottom(a) || (!is_bottom(b) && b.0 <= a.0)
}

fn widen(a: &Alignment, b: &Alignment) -> Alignment {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let value0_moved = old.0 != joined.0;
    Alignment(if value0_moved { 0 } else { joined.0 })
}
