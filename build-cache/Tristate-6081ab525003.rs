// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Tristate
// certificate: sound
// key: 6081ab52500318234135c7fd5b6007aa
// checksum: 47acc99f4a9f2db8d86c41adbbe14cad

fn top() -> Tristate {
    Tristate {
        value: 0,
        mask: u64::MAX,
    }
}

fn is_bottom(_a: &Tristate) -> bool {
    false
}
