// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_rust_trim
// certificate: sound, ideal
// key: 22f1b8639ebb993b4f5d70ae805dea76
// checksum: ae83f895eb79dc69d569b577066c1277

fn abstract_rust_trim(s: &Jsai) -> Jsai {
    if let Some(s) = jsai_members(s) {
        let results: [Option<String>; 1] = s.each(|s| Some(concrete(s)));
        return Jsai {
            constant: constant_of(&results),
            class: number_special_or_other_of(&results),
        };
    }
    let [s_empty, s_numeric, s_special, s_other] = jsai_classes(s);
    let gives_empty = s_empty || s_other;
    let gives_numeric = s_numeric || s_other;
    let gives_special = s_special || s_other;
    let gives_other = s_other;
    let classes = [gives_empty, gives_numeric, gives_special, gives_other];
    Jsai {
        constant: constant_of_classes(&classes),
        class: number_special_or_other_of_classes(&classes),
    }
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

// The operation itself.
fn concrete(s: &str) -> String {
    s.trim().to_owned()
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

// The members of `a`, if they are few.
fn constant_members(a: &Constant) -> Option<[Option<String>; 1]> {
    match a {
        Constant::Is(text) => Some([Some(text.to_owned())]),
        Constant::Bottom => Some([None]),
        Constant::Top => None,
    }
}
