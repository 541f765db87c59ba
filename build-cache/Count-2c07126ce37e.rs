// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Count
// certificate: sound
// key: 2c07126ce37eaeb18cef229bf66a933c
// checksum: 76b1064ed4ce8c00cc029de94c7bf748

fn top() -> Count {
    Count { lo: 0, hi: u32::MAX }
}

fn bottom() -> Count {
    Count { lo: u32::MAX, hi: 0 }
}

fn is_bottom(a: &Count) -> bool {
    a.hi < a.lo
}
