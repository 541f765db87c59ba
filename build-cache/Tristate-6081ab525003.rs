// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Tristate
// certificate: sound
// key: 6081ab52500318234135c7fd5b6007aa
// checksum: 327cc56a178168c68a73c6eff658232f

fn top() -> Tristate {
    Tristate {
        value: 0,
        mask: u64::MAX,
    }
}

fn is_bottom(a: &Tristate) -> bool {
    !a.value & !a.mask & a.value != 0
}
