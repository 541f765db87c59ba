// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: TristateU32
// certificate: sound
// key: cf6a6c4a7b422325cf0ac6954b3b7e55
// checksum: 9d29f4c8ca7c1f9c928ba38026014304

fn top() -> TristateU32 {
    TristateU32 {
        value: 0,
        mask: u32::MAX,
    }
}

fn is_bottom(_a: &TristateU32) -> bool {
    false
}
