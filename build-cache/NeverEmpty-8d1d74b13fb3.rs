// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: NeverEmpty
// certificate: sound
// key: 8d1d74b13fb3d9e2135173ec639d2eb1
// checksum: d26f33e651b588b734e94e8b340d59e0

fn top() -> NeverEmpty {
    NeverEmpty(i64::MIN, i64::MAX)
}

fn is_bottom(_a: &NeverEmpty) -> bool {
    false
}
