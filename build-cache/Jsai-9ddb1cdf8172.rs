// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Jsai
// certificate: sound
// key: 9ddb1cdf81728441bfb11e6f36351195
// checksum: 17e5112aa8d430a17f79608a76545edb

fn top() -> Jsai {
    Jsai {
        constant: Constant::Top,
        class: NumberSpecialOrOther::Top,
    }
}

fn bottom() -> Jsai {
    Jsai {
        constant: Constant::Bottom,
        class: NumberSpecialOrOther::Bottom,
    }
}

fn is_bottom(a: &Jsai) -> bool {
    !jsai_classes(a).contains(&true)
}

fn reduce(a: &Jsai) -> Jsai {
    if let Some(members) = jsai_members(a) {
        return Jsai {
            constant: constant_of(&members),
            class: number_special_or_other_of(&members),
        };
    }
    let classes = jsai_classes(a);
    Jsai {
        constant: constant_of_classes(&classes),
        class: number_special_or_other_of_classes(&classes),
    }
}

fn constant(x: &str) -> Jsai {
    let results = [Some(x.to_owned())];
    Jsai {
        constant: constant_of(&results),
        class: number_special_or_other_of(&results),
    }
}

fn join(a: &Jsai, b: &Jsai) -> Jsai {
    if is_bottom(a) {
        return reduce(b);
    }
    if is_bottom(b) {
        return reduce(a);
    }
    if let (Some(members), Some(others)) = (jsai_members(a), jsai_members(b)) {
        let results: [Option<String>; 2] = members.chain(&others);
        return Jsai {
            constant: constant_of(&results),
            class: number_special_or_other_of(&results),
        };
    }
    let (classes, others) = (jsai_classes(a), jsai_classes(b));
    let classes = [
        classes[0] || others[0],
        classes[1] || others[1],
        classes[2] || others[2],
        classes[3] || others[3],
    ];
    Jsai {
        constant: constant_of_classes(&classes),
        class: number_special_or_other_of_classes(&classes),
    }
}

fn meet(a: &Jsai, b: &Jsai) -> Jsai {
    if let Some(members) = jsai_members(a) {
        let common: [Option<String>; 1] = members
            .each(|s| {
                (constant_contains(&b.constant, s)
                    && number_special_or_other_contains(&b.class, s))
                    .then(|| s.to_owned())
            });
        return Jsai {
            constant: constant_of(&common),
            class: number_special_or_other_of(&common),
        };
    }
    if let Some(members) = jsai_members(b) {
        let common: [Option<String>; 1] = members
            .each(|s| {
                (constant_contains(&a.constant, s)
                    && number_special_or_other_contains(&a.class, s))
                    .then(|| s.to_owned())
            });
        return Jsai {
            constant: constant_of(&common),
            class: number_special_or_other_of(&common),
        };
    }
    let (classes, others) = (jsai_classes(a), jsai_classes(b));
    let classes = [
        classes[0] && others[0],
        classes[1] && others[1],
        classes[2] && others[2],
        classes[3] && others[3],
    ];
    Jsai {
        constant: constant_of_classes(&classes),
        class: number_special_or_other_of_classes(&classes),
    }
}

fn leq(a: &Jsai, b: &Jsai) -> bool {
    if let Some(members) = jsai_members(a) {
        return members
            .all(|s| {
                constant_contains(&b.constant, s)
                    && number_special_or_other_contains(&b.class, s)
            });
    }
    if jsai_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (jsai_classes(a), jsai_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
        && (others[2] || !classes[2]) && (others[3] || !classes[3])
}

fn widen(a: &Jsai, b: &Jsai) -> Jsai {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn constant_contains(a: &Constant, s: &str) -> bool {
    match a {
        Constant::Is(text) => *text == *s,
        Constant::Bottom => false,
        Constant::Top => true,
    }
}

// α: the least value that holds every member of these classes.
fn number_special_or_other_of_classes(classes: &[bool; 4]) -> NumberSpecialOrOther {
    let [empty, numeric, special, other] = *classes;
    if !empty && !numeric && !special && !other {
        NumberSpecialOrOther::Bottom
    } else if !empty && !special && !other {
        NumberSpecialOrOther::Numeric
    } else if !empty && !numeric && !other {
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

// α: the least value that holds every member of these classes.
fn constant_of_classes(classes: &[bool; 4]) -> Constant {
    let [empty, numeric, special, other] = *classes;
    if !empty && !numeric && !special && !other {
        Constant::Bottom
    } else {
        Constant::Top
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

// α: the least value that holds `results`.
fn constant_of(results: &[Option<String>]) -> Constant {
    let few: Option<[Option<String>; 1]> = results.distinct();
    if let Some([Some(text)]) = few {
        return Constant::Is(text);
    }
    if !results.any(|_| true) { Constant::Bottom } else { Constant::Top }
}

// Whether `a` can have a member in each class: empty, numeric, special, other.
fn jsai_classes(a: &Jsai) -> [bool; 4] {
    if let Some(members) = jsai_members(a) {
        return [
            members.any(|s| s.is_empty()),
            members
                .any(|s| number_special_or_other_contains(
                    &NumberSpecialOrOther::Numeric,
                    s,
                )),
            members
                .any(|s| number_special_or_other_contains(
                    &NumberSpecialOrOther::Special,
                    s,
                )),
            members
                .any(|s| {
                    !s.is_empty()
                        && number_special_or_other_contains(
                            &NumberSpecialOrOther::Other,
                            s,
                        )
                }),
        ];
    }
    let a_class_matches = matches!(
        a.class, NumberSpecialOrOther::Bottom | NumberSpecialOrOther::Numeric |
        NumberSpecialOrOther::Special
    );
    let class_is_other = !a_class_matches;
    [
        class_is_other,
        matches!(
            a.class, NumberSpecialOrOther::Numeric | NumberSpecialOrOther::NotSpecial |
            NumberSpecialOrOther::Top
        ),
        matches!(
            a.class, NumberSpecialOrOther::Special | NumberSpecialOrOther::NotNumeric |
            NumberSpecialOrOther::Top
        ),
        class_is_other,
    ]
}

// The members of `a`, if they are few.
fn jsai_members(a: &Jsai) -> Option<[Option<String>; 1]> {
    let members = constant_members(&a.constant)?;
    Some(
        members
            .each(|s| {
                number_special_or_other_contains(&a.class, s).then(|| s.to_owned())
            }),
    )
}

// The members of `a`, if they are few.
fn constant_members(a: &Constant) -> Option<[Option<String>; 1]> {
    match a {
        Constant::Is(text) => Some([Some(text.to_owned())]),
        Constant::Bottom => Some([None]),
        Constant::Top => None,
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
