// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Span
// certificate: sound
// key: 65e8bd4eb818fd63aefec7ea1173a1b4
// checksum: 1165e8889bda5b84da60593174dc615e

fn top() -> Span {
    Span { lo: 0, hi: u8::MAX }
}

fn bottom() -> Span {
    Span { lo: u8::MAX, hi: 0 }
}

fn is_bottom(a: &Span) -> bool {
    a.hi < a.lo
}
