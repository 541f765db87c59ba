// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: NumberSpecialOrOther
// certificate: sound
// key: 3b89e1ce78471c0f457beb23fe4a80b8
// checksum: fcc89193a5b0cfa5088fd8871dfa0b96

fn top() -> NumberSpecialOrOther {
    NumberSpecialOrOther::Top
}

fn bottom() -> NumberSpecialOrOther {
    NumberSpecialOrOther::Bottom
}

fn is_bottom(a: &NumberSpecialOrOther) -> bool {
    !number_special_or_other_classes(a).contains(&true)
}

fn constant(x: &str) -> NumberSpecialOrOther {
    let results = [Some(x.to_owned())];
    number_special_or_other_of(&results)
}

fn join(a: &NumberSpecialOrOther, b: &NumberSpecialOrOther) -> NumberSpecialOrOther {
    let (classes, others) = (
        number_special_or_other_classes(a),
        number_special_or_other_classes(b),
    );
    let classes = [
        classes[0] || others[0],
        classes[1] || others[1],
        classes[2] || others[2],
    ];
    number_special_or_other_of_classes(&classes)
}

fn meet(a: &NumberSpecialOrOther, b: &NumberSpecialOrOther) -> NumberSpecialOrOther {
    let (classes, others) = (
        number_special_or_other_classes(a),
        number_special_or_other_classes(b),
    );
    let classes = [
        classes[0] && others[0],
        classes[1] && others[1],
        classes[2] && others[2],
    ];
    number_special_or_other_of_classes(&classes)
}

fn leq(a: &NumberSpecialOrOther, b: &NumberSpecialOrOther) -> bool {
    let (classes, others) = (
        number_special_or_other_classes(a),
        number_special_or_other_classes(b),
    );
    (others[0] || !classes[0]) && (others[1] || !classes[1])
        && (others[2] || !classes[2])
}

fn widen(a: &NumberSpecialOrOther, b: &NumberSpecialOrOther) -> NumberSpecialOrOther {
    join(a, b)
}

// α: the least value that holds every member of these classes.
fn number_special_or_other_of_classes(classes: &[bool; 3]) -> NumberSpecialOrOther {
    let [numeric, special, other] = *classes;
    if !numeric && !special && !other {
        NumberSpecialOrOther::Bottom
    } else if !special && !other {
        NumberSpecialOrOther::Numeric
    } else if !numeric && !other {
        NumberSpecialOrOther::Special
    } else if !numeric && !special {
        NumberSpecialOrOther::Other
    } else if !special {
        NumberSpecialOrOther::NotSpecial
    } else if !numeric {
        NumberSpecialOrOther::NotNumeric
    } else {
        NumberSpecialOrOther::Top
    }
}

// α: the least value that holds `results`.
fn number_special_or_other_of(results: &[Option<String>]) -> NumberSpecialOrOther {
    if !results.any(|_| true) {
        NumberSpecialOrOther::Bottom
    } else if results
        .all(|s| number_special_or_other_contains(&NumberSpecialOrOther::Numeric, s))
    {
        NumberSpecialOrOther::Numeric
    } else if results
        .all(|s| number_special_or_other_contains(&NumberSpecialOrOther::Special, s))
    {
        NumberSpecialOrOther::Special
    } else if results
        .all(|s| number_special_or_other_contains(&NumberSpecialOrOther::Other, s))
    {
        NumberSpecialOrOther::Other
    } else if results
        .all(|s| number_special_or_other_contains(&NumberSpecialOrOther::NotSpecial, s))
    {
        NumberSpecialOrOther::NotSpecial
    } else if results
        .all(|s| number_special_or_other_contains(&NumberSpecialOrOther::NotNumeric, s))
    {
        NumberSpecialOrOther::NotNumeric
    } else {
        NumberSpecialOrOther::Top
    }
}

// Whether `s` is in γ(`a`).
fn number_special_or_other_contains(a: &NumberSpecialOrOther, s: &str) -> bool {
    let matches_1 = is_match!(
        r"NaN|0[xX][0-9a-fA-F]+|[+-]?(Infinity|([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+)([eE][+-]?[0-9]+)?)",
        s
    );
    let matches_2 = s
        .is_one_of([
            "length",
            "concat",
            "join",
            "pop",
            "push",
            "shift",
            "sort",
            "splice",
            "reverse",
            "valueOf",
            "toString",
            "indexOf",
            "lastIndexOf",
            "constructor",
            "isPrototypeOf",
            "toLocaleString",
            "hasOwnProperty",
            "propertyIsEnumerable",
        ]);
    match a {
        NumberSpecialOrOther::Bottom => false,
        NumberSpecialOrOther::Numeric => matches_1,
        NumberSpecialOrOther::Special => matches_2,
        NumberSpecialOrOther::Other => !matches_1 && !matches_2,
        NumberSpecialOrOther::NotSpecial => !matches_2,
        NumberSpecialOrOther::NotNumeric => !matches_1,
        NumberSpecialOrOther::Top => true,
    }
}

// Whether `a` can have a member in each class: numeric, special, other.
fn number_special_or_other_classes(a: &NumberSpecialOrOther) -> [bool; 3] {
    let a_matches = matches!(
        a, NumberSpecialOrOther::Bottom | NumberSpecialOrOther::Numeric |
        NumberSpecialOrOther::Special
    );
    [
        matches!(
            a, NumberSpecialOrOther::Numeric | NumberSpecialOrOther::NotSpecial |
            NumberSpecialOrOther::Top
        ),
        matches!(
            a, NumberSpecialOrOther::Special | NumberSpecialOrOther::NotNumeric |
            NumberSpecialOrOther::Top
        ),
        !a_matches,
    ]
}
