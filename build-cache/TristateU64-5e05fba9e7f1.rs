// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: TristateU64
// certificate: sound
// key: 5e05fba9e7f1269414a7ac873d65de49
// checksum: 343ed7a821fae3be2d708b84ec927b44

fn top() -> TristateU64 {
    TristateU64 {
        value: 0,
        mask: u64::MAX,
    }
}

fn is_bottom(_a: &TristateU64) -> bool {
    false
}
