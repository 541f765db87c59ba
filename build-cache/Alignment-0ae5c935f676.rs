// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Alignment
// certificate: sound
// key: 0ae5c935f6761701dfb86a4b0ccbfc90
// checksum: 32d0885ffc2e288cf944341718bc9024

fn top() -> Alignment {
    Alignment(Some(0))
}

fn bottom() -> Alignment {
    Alignment(None)
}

fn is_bottom(a: &Alignment) -> bool {
    matches!(a.0, None)
}
