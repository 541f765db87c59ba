// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_contains
// certificate: sound
// key: d9a6af22a3779e9a3d4899f5e6603c1d
// checksum: 8b6773d406bb067ad046f10a68a730d3

fn abstract_contains(x: &Safe, y: &Safe) -> Truth {
    if let (Some(x), Some(y)) = (safe_members(x), safe_members(y)) {
        let results: [Option<bool>; 9] = x.pairs(&y, |x, y| Some(concrete(x, y)));
        return truth_of(&results);
    }
    let [x_empty, x_numeric, x_other] = safe_classes(x);
    let [y_empty, y_numeric, y_other] = safe_classes(y);
    let gives_false = (x_empty || x_numeric || x_other) && (y_numeric || y_other);
    let gives_true = (x_empty && y_empty)
        || ((x_numeric || x_other) && (y_empty || y_numeric || y_other));
    let classes = [gives_false, gives_true];
    truth_of_classes(&classes)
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
