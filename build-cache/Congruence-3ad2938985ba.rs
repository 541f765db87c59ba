// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Congruence
// certificate: sound
// key: 3ad2938985ba8d64feafe20bcadfebc3
// checksum: 1bed0b2fbb35a9db9cf3e6af13ac63a5

fn top() -> Congruence {
    Congruence { r: 0, m: 1 }
}

fn is_bottom(_a: &Congruence) -> bool {
    false
}
