// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_before
// certificate: sound, ideal
// key: 00f74f7f4de0bbaafd5496ff2cc8eeb3
// checksum: 2872c61230afb9f60c45ef1726b19bc3

fn is_bottom(a: &Letters) -> bool {
    a.1 < a.0
}

fn bottom() -> Letters {
    Letters('\u{10ffff}', '\0')
}

fn abstract_before(x: &Letters, y: &Letters) -> Letters {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    if y.1 <= x.0 {
        Letters('\u{10ffff}', '\0')
    } else {
        let hi = min(i64::from(u32::from(x.1)), i64::from(u32::from(y.1)) - 1);
        let choice = if hi > 55295 && hi < 57344 { 55295 } else { hi };
        Letters(
            min(x.0, '\u{10ffff}'),
            char::from_u32(min(max(choice, 0), 1_114_111) as u32).unwrap_or('\0'),
        )
    }
}
