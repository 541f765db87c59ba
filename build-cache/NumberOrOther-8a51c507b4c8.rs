// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: NumberOrOther
// certificate: sound
// key: 8a51c507b4c8e79d2df7435a65a5b16b
// checksum: 36ac7310fb0bc13e03410114626a55e6

fn top() -> NumberOrOther {
    NumberOrOther::Top
}

fn bottom() -> NumberOrOther {
    NumberOrOther::Bottom
}

fn is_bottom(a: &NumberOrOther) -> bool {
    !number_or_other_classes(a).contains(&true)
}

fn constant(x: &str) -> NumberOrOther {
    let results = [Some(x.to_owned())];
    number_or_other_of(&results)
}

fn join(a: &NumberOrOther, b: &NumberOrOther) -> NumberOrOther {
    let (classes, others) = (number_or_other_classes(a), number_or_other_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    number_or_other_of_classes(&classes)
}

fn meet(a: &NumberOrOther, b: &NumberOrOther) -> NumberOrOther {
    let (classes, others) = (number_or_other_classes(a), number_or_other_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    number_or_other_of_classes(&classes)
}

fn leq(a: &NumberOrOther, b: &NumberOrOther) -> bool {
    let (classes, others) = (number_or_other_classes(a), number_or_other_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &NumberOrOther, b: &NumberOrOther) -> NumberOrOther {
    join(a, b)
}

// α: the least value that holds every member of these classes.
fn number_or_other_of_classes(classes: &[bool; 2]) -> NumberOrOther {
    let [numeric, other] = *classes;
    if !numeric && !other {
        NumberOrOther::Bottom
    } else if !other {
        NumberOrOther::Numeric
    } else if !numeric {
        NumberOrOther::Other
    } else {
        NumberOrOther::Top
    }
}

// α: the least value that holds `results`.
fn number_or_other_of(results: &[Option<String>]) -> NumberOrOther {
    if !results.any(|_| true) {
        NumberOrOther::Bottom
    } else if results.all(|s| number_or_other_contains(&NumberOrOther::Numeric, s)) {
        NumberOrOther::Numeric
    } else if results.all(|s| number_or_other_contains(&NumberOrOther::Other, s)) {
        NumberOrOther::Other
    } else {
        NumberOrOther::Top
    }
}

// Whether `s` is in γ(`a`).
fn number_or_other_contains(a: &NumberOrOther, s: &str) -> bool {
    let matches_1 = is_match!(
        r"NaN|0[xX][0-9a-fA-F]+|[+-]?(Infinity|([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+)([eE][+-]?[0-9]+)?)",
        s
    );
    match a {
        NumberOrOther::Bottom => false,
        NumberOrOther::Numeric => matches_1,
        NumberOrOther::Other => !matches_1,
        NumberOrOther::Top => true,
    }
}

// Whether `a` can have a member in each class: numeric, other.
fn number_or_other_classes(a: &NumberOrOther) -> [bool; 2] {
    [
        matches!(a, NumberOrOther::Numeric | NumberOrOther::Top),
        matches!(a, NumberOrOther::Other | NumberOrOther::Top),
    ]
}
