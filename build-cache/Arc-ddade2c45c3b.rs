// amurth2 cache entry, format 2
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Arc
// key: ddade2c45c3b26ba3c9fc435d132bd20
// checksum: a7485c1480f8ed1ff88e634c1b38b9da

fn top() -> Arc {
    Arc { from: 1, to: 0 }
}

fn is_bottom(_a: &Arc) -> bool {
    false
}
