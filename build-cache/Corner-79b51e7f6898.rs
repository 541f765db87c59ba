// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Corner
// certificate: sound
// key: 79b51e7f6898bc6ea317cf9eb9b3d984
// checksum: 1570b8ee8ae1984d54d10d2fd492b978

fn top() -> Corner {
    Corner {
        left: Wide::NegInf,
        roof: Wide::PosInf,
    }
}

fn bottom() -> Corner {
    Corner {
        left: Wide::PosInf,
        roof: Wide::NegInf,
    }
}

fn is_bottom(a: &Corner) -> bool {
    !(a.left <= Wide::from(a.left.integer()) && a.roof >= Wide::from(a.roof.integer()))
}

fn constant(x: &(i64, i64)) -> Corner {
    Corner {
        left: Wide::from(x.0),
        roof: Wide::from(x.1),
    }
}

fn join(a: &Corner, b: &Corner) -> Corner {
    let a_is_bottom = is_bottom(a);
    let b_is_bottom = is_bottom(b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return *b;
    }
    if b_is_bottom {
        return *a;
    }
    Corner {
        left: min(a.left, b.left),
        roof: max(a.roof, b.roof),
    }
}

fn meet(a: &Corner, b: &Corner) -> Corner {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let corner = Corner {
        left: max(b.left, a.left),
        roof: min(b.roof, a.roof),
    };
    if is_bottom(&corner) {
        return least;
    }
    corner
}

fn leq(a: &Corner, b: &Corner) -> bool {
    is_bottom(a) || (!is_bottom(b) && (b.left <= a.left && a.roof <= b.roof))
}

fn widen(a: &Corner, b: &Corner) -> Corner {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let left_moved = old.left != joined.left;
    let roof_moved = old.roof != joined.roof;
    Corner {
        left: if left_moved { Wide::NegInf } else { joined.left },
        roof: if roof_moved { Wide::PosInf } else { joined.roof },
    }
}
