// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: TristateU32
// certificate: sound
// key: cf6a6c4a7b422325cf0ac6954b3b7e55
// checksum: a46cac37d90cfdc57f4b688dd7af42cb

fn top() -> TristateU32 {
    TristateU32 {
        value: 0,
        mask: u32::MAX,
    }
}

fn is_bottom(a: &TristateU32) -> bool {
    !a.value & !a.mask & a.value != 0
}
