// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Stepped
// certificate: sound
// key: dde4451ccd4c188f3909138dae36a318
// checksum: b8f9a7783b317e3c0c378aabdfa6847d

fn top() -> Stepped {
    Stepped {
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}

fn bottom() -> Stepped {
    Stepped {
        lo: Wide::from(1),
        hi: Wide::from(0),
    }
}

fn is_bottom(a: &Stepped) -> bool {
    a.hi < a.lo
}

fn constant(x: &i64) -> Stepped {
    let lo = Wide::from(*x);
    Stepped {
        lo,
        hi: fit(lo + 1, Wide::PosInf),
    }
}

fn join(a: &Stepped, b: &Stepped) -> Stepped {
    Stepped {
        lo: min(a.lo, b.lo),
        hi: max(a.hi, b.hi),
    }
}

fn meet(a: &Stepped, b: &Stepped) -> Stepped {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let stepped = Stepped {
        lo: max(a.lo, b.lo),
        hi: min(b.hi, a.hi),
    };
    if is_bottom(&stepped) {
        return least;
    }
    stepped
}

fn leq(a: &Stepped, b: &Stepped) -> bool {
    b.lo <= a.lo && a.hi <= b.hi
}

fn widen(a: &Stepped, b: &Stepped) -> Stepped {
    Stepped {
        lo: if b.lo < a.lo { Wide::NegInf } else { a.lo },
        hi: if b.hi <= a.hi {
            a.hi
        } else if b.hi <= 255 {
            Wide::from(255)
        } else {
            Wide::PosInf
        },
    }
}
