// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Kind
// certificate: sound
// key: 63fb95011d2135ab8db2e1f549961dc9
// checksum: eb8b4cde391055ef74224c2f651b09ff

fn top() -> Kind {
    Kind::Top
}

fn bottom() -> Kind {
    Kind::Bottom
}

fn is_bottom(a: &Kind) -> bool {
    !kind_classes(a).contains(&true)
}

fn constant(x: &str) -> Kind {
    let results = [Some(x.to_owned())];
    kind_of(&results)
}

fn join(a: &Kind, b: &Kind) -> Kind {
    let (classes, others) = (kind_classes(a), kind_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    kind_of_classes(&classes)
}

fn meet(a: &Kind, b: &Kind) -> Kind {
    let (classes, others) = (kind_classes(a), kind_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    kind_of_classes(&classes)
}

fn leq(a: &Kind, b: &Kind) -> bool {
    let (classes, others) = (kind_classes(a), kind_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &Kind, b: &Kind) -> Kind {
    join(a, b)
}

// α: the least value that holds every member of these classes.
fn kind_of_classes(classes: &[bool; 2]) -> Kind {
    let [word, other] = *classes;
    if !word && !other {
        Kind::Bottom
    } else if !other {
        Kind::Word
    } else if !word {
        Kind::Other
    } else {
        Kind::Top
    }
}

// α: the least value that holds `results`.
fn kind_of(results: &[Option<String>]) -> Kind {
    if !results.any(|_| true) {
        Kind::Bottom
    } else if results.all(|s| kind_contains(&Kind::Word, s)) {
        Kind::Word
    } else if results.all(|s| kind_contains(&Kind::Other, s)) {
        Kind::Other
    } else {
        Kind::Top
    }
}

// Whether `s` is in γ(`a`).
fn kind_contains(a: &Kind, s: &str) -> bool {
    let matches_1 = is_match!(r"[a-z]+", s);
    match a {
        Kind::Bottom => false,
        Kind::Word => matches_1,
        Kind::Other => !matches_1,
        Kind::Top => true,
    }
}

// Whether `a` can have a member in each class: word, other.
fn kind_classes(a: &Kind) -> [bool; 2] {
    [matches!(a, Kind::Word | Kind::Top), matches!(a, Kind::Other | Kind::Top)]
}
