// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Residue
// certificate: sound
// key: a177e9f803295c367fbce60ac3e626e7
// checksum: 1f6a4dd530fd0032046a054f95291e21

fn top() -> Residue {
    Residue::Any
}

fn bottom() -> Residue {
    Residue::Nothing
}

fn is_bottom(a: &Residue) -> bool {
    matches!(a, Residue::Nothing)
}
