// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Letters
// certificate: sound
// key: 478aa4cba26b243e85768f034f900a23
// checksum: 8e35e28d9cf47950342927626baa8870

fn top() -> Letters {
    Letters('\0', '\u{10ffff}')
}

fn bottom() -> Letters {
    Letters('\u{10ffff}', '\0')
}

fn is_bottom(a: &Letters) -> bool {
    a.1 < a.0
}
