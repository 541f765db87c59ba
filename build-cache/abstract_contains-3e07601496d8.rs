// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_contains
// certificate: sound
// key: 3e07601496d834cfa4086e4c909b3049
// checksum: fbe1c7ecca00991c3731e109a77fe3b9

fn abstract_contains(x: &Jsai, y: &Jsai) -> Truth {
    if let (Some(x), Some(y)) = (jsai_members(x), jsai_members(y)) {
        let results: [Option<bool>; 1] = x.pairs(&y, |x, y| Some(concrete(x, y)));
        return truth_of(&results);
    }
    let [x_empty, x_numeric, x_special, x_other] = jsai_classes(x);
    let [y_empty, y_numeric, y_special, y_other] = jsai_classes(y);
    let gives_false = (x_empty || x_numeric || x_special || x_other)
        && (y_numeric || y_special || y_other);
    let gives_true = (x_empty && y_empty)
        || (x_numeric && (y_empty || y_numeric || y_other))
        || (x_special && (y_empty || y_special || y_other))
        || (x_other && (y_empty || y_numeric || y_special || y_other));
    let classes = [gives_false, gives_true];
    truth_of_classes(&classes)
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
fn truth_of_classes(classes: &[bool; 2]) -> Truth {
    let [false_2, true_2] = *classes;
    if !false_2 && !true_2 {
        Truth::Bottom
    } else if !true_2 {
        Truth::False
    } else if !false_2 {
        Truth::True
    } else {
        Truth::Top
    }
}

// α: the least value that holds `results`.
fn truth_of(results: &[Option<bool>]) -> Truth {
    if !results.any(|_| true) {
        Truth::Bottom
    } else if results.all(|s| truth_contains(&Truth::False, s)) {
        Truth::False
    } else if results.all(|s| truth_contains(&Truth::True, s)) {
        Truth::True
    } else {
        Truth::Top
    }
}

// Whether `s` is in γ(`a`).
fn truth_contains(a: &Truth, s: &bool) -> bool {
    match a {
        Truth::Bottom => false,
        Truth::False => !*s,
        Truth::True => *s,
        Truth::Top => true,
    }
}

// The operation itself.
fn concrete(x: &str, y: &str) -> bool {
    x.contains(&*y)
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
