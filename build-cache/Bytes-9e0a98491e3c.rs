// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Bytes
// certificate: sound
// key: 9e0a98491e3c9d54495b8449bac91f49
// checksum: ff9305eabf36248792f80019edbe91a6

fn top() -> Bytes {
    Bytes {
        least: 0,
        most: usize::MAX,
    }
}

fn bottom() -> Bytes {
    Bytes {
        least: usize::MAX,
        most: 0,
    }
}

fn is_bottom(a: &Bytes) -> bool {
    !bytes_classes(a).contains(&true)
}

fn constant(x: &str) -> Bytes {
    let results = [Some(x.to_owned())];
    bytes_of(&results)
}

fn join(a: &Bytes, b: &Bytes) -> Bytes {
    if is_bottom(a) {
        return b.clone();
    }
    if is_bottom(b) {
        return a.clone();
    }
    bytes_join(a, b)
}

fn meet(a: &Bytes, b: &Bytes) -> Bytes {
    let (classes, others) = (bytes_classes(a), bytes_classes(b));
    let classes = [classes[0] && others[0]];
    if !classes.contains(&true) {
        return Bytes {
            least: usize::MAX,
            most: 0,
        };
    }
    bytes_meet(a, b)
}

fn leq(a: &Bytes, b: &Bytes) -> bool {
    let (classes, others) = (bytes_classes(a), bytes_classes(b));
    (others[0] || !classes[0]) && (bytes_leq(a, b) || is_bottom(a))
}

fn widen(a: &Bytes, b: &Bytes) -> Bytes {
    if leq(b, a) {
        return a.clone();
    }
    if is_bottom(a) {
        return b.clone();
    }
    let joined = &join(a, b);
    bytes_widen(&bytes_join(a, a), joined)
}

// `b`, less each part that differs from `a`.
fn bytes_widen(a: &Bytes, b: &Bytes) -> Bytes {
    Bytes {
        least: if a.least != b.least { 0 } else { b.least },
        most: if a.most != b.most { usize::MAX } else { b.most },
    }
}

// Whether `b` holds each length in `a`.
fn bytes_leq(a: &Bytes, b: &Bytes) -> bool {
    a.most < a.least || (b.least <= b.most && (b.least <= a.least && a.most <= b.most))
}

// Holds the lengths in both.
fn bytes_meet(a: &Bytes, b: &Bytes) -> Bytes {
    if a.most < a.least {
        *a
    } else if b.most < b.least {
        *b
    } else {
        Bytes {
            least: max(a.least, b.least),
            most: min(b.most, a.most),
        }
    }
}

// α: the least value that holds `results`.
fn bytes_of(results: &[Option<String>]) -> Bytes {
    let lengths = results
        .iter()
        .flatten()
        .map(|s| bytes_constant(s))
        .reduce(|a, b| bytes_join(&a, &b));
    if let Some(candidate) = lengths {
        return candidate;
    }
    Bytes {
        least: usize::MAX,
        most: 0,
    }
}

// Holds the lengths in either.
fn bytes_join(a: &Bytes, b: &Bytes) -> Bytes {
    if a.most < a.least {
        *b
    } else if b.most < b.least {
        *a
    } else {
        Bytes {
            least: min(a.least, b.least),
            most: max(b.most, a.most),
        }
    }
}

// The least value that holds the length of `s`.
fn bytes_constant(s: &str) -> Bytes {
    let most = s.len();
    Bytes { least: most, most }
}

// Whether `a` can have a member in each class: rest.
fn bytes_classes(a: &Bytes) -> [bool; 1] {
    [a.least <= a.most]
}
