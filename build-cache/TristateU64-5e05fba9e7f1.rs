// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: TristateU64
// certificate: sound
// key: 5e05fba9e7f1269414a7ac873d65de49
// checksum: 9afea8d181006d837c06720c85eaba0d

fn top() -> TristateU64 {
    TristateU64 {
        value: 0,
        mask: u64::MAX,
    }
}

fn is_bottom(a: &TristateU64) -> bool {
    !a.value & !a.mask & a.value != 0
}
