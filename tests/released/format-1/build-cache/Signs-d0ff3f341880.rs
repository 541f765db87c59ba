// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Signs
// certificate: sound
// key: d0ff3f341880f3dfd4b433008a38c9b9
// checksum: 58cd2ecedd890a4616d38f13b60c6f76

fn top() -> Signs {
    Signs(u8::MAX)
}

fn bottom() -> Signs {
    Signs(0)
}

fn is_bottom(a: &Signs) -> bool {
    let any_holds = a.0 & 1 != 0 || a.0 & 2 != 0 || a.0 & 4 != 0;
    !any_holds
}
