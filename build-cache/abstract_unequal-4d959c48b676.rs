// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_unequal
// certificate: sound
// key: 4d959c48b6763c52c72a78f6ae66c24d
// checksum: ab397364ea5338959b6b29a8f5772e8e

fn abstract_unequal(x: &Safe, y: &Safe) -> Safe {
    if let (Some(x), Some(y)) = (safe_members(x), safe_members(y)) {
        let results: [Option<String>; 9] = x.pairs(&y, |x, y| concrete(x, y));
        return Safe {
            set: string_set3_of(&results),
            class: number_or_other_of(&results),
        };
    }
    let [x_empty, x_numeric, x_other] = safe_classes(x);
    let [y_empty, y_numeric, y_other] = safe_classes(y);
    if !((x_numeric || x_other) && (y_empty || y_numeric || y_other)) {
        let results = [(x_empty && (y_numeric || y_other)).then(|| "".to_owned())];
        return Safe {
            set: string_set3_of(&results),
            class: number_or_other_of(&results),
        };
    }
    let gives_empty = x_empty && (y_numeric || y_other);
    let gives_numeric = x_numeric && (y_empty || y_numeric || y_other);
    let gives_other = x_other && (y_empty || y_numeric || y_other);
    let classes = [gives_empty, gives_numeric, gives_other];
    Safe {
        set: string_set3_of_classes(&classes),
        class: number_or_other_of_classes(&classes),
    }
}

// Whether `a` can have a member in each class: empty, numeric, other.
fn safe_classes(a: &Safe) -> [bool; 3] {
    if let Some(members) = safe_members(a) {
        return [
            members.any(|s| s.is_empty()),
            members.any(|s| number_or_other_contains(&NumberOrOther::Numeric, s)),
            members
                .any(|s| {
                    !s.is_empty() && number_or_other_contains(&NumberOrOther::Other, s)
                }),
        ];
    }
    let a_class_matches = matches!(a.class, NumberOrOther::Other | NumberOrOther::Top);
    [
        a_class_matches,
        matches!(a.class, NumberOrOther::Numeric | NumberOrOther::Top),
        a_class_matches,
    ]
}

// α: the least value that holds every member of these classes.
fn number_or_other_of_classes(classes: &[bool; 3]) -> NumberOrOther {
    let [empty, numeric, other] = *classes;
    if !empty && !numeric && !other {
        NumberOrOther::Bottom
    } else if !empty && !other {
        NumberOrOther::Numeric
    } else if !numeric {
        NumberOrOther::Other
    } else {
        NumberOrOther::Top
    }
}

// α: the least value that holds every member of these classes.
fn string_set3_of_classes(classes: &[bool; 3]) -> StringSet3 {
    let [empty, numeric, other] = *classes;
    if !empty && !numeric && !other {
        StringSet3 {
            members: Some([None, None, None]),
        }
    } else {
        StringSet3 { members: None }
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

// α: the least value that holds `results`.
fn string_set3_of(results: &[Option<String>]) -> StringSet3 {
    let few: Option<[Option<String>; 3]> = results.distinct();
    if let Some(strings) = few {
        return StringSet3 {
            members: Some(strings),
        };
    }
    StringSet3 { members: None }
}

// The operation itself.
fn concrete(x: &str, y: &str) -> Option<String> {
    if *x == *y { None } else { Some(x.to_owned()) }
}

// The members of `a`, if they are few.
fn safe_members(a: &Safe) -> Option<[Option<String>; 3]> {
    let members = string_set3_members(&a.set)?;
    Some(members.each(|s| number_or_other_contains(&a.class, s).then(|| s.to_owned())))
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

// The members of `a`, if they are few.
fn string_set3_members(a: &StringSet3) -> Option<[Option<String>; 3]> {
    match a {
        StringSet3 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet3 { members: None } => None,
    }
}
