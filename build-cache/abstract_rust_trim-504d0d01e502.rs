// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_rust_trim
// certificate: sound, ideal
// key: 504d0d01e502870c50f6f37e35682e55
// checksum: c9223f14232cd271901d442fe1832bdb

fn abstract_rust_trim(s: &Safe) -> Safe {
    if let Some(s) = safe_members(s) {
        let results: [Option<String>; 3] = s.each(|s| Some(concrete(s)));
        return Safe {
            set: string_set3_of(&results),
            class: number_or_other_of(&results),
        };
    }
    let [s_empty, s_numeric, s_other] = safe_classes(s);
    let gives_empty = s_empty || s_other;
    let gives_numeric = s_numeric || s_other;
    let gives_other = s_other;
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
fn concrete(s: &str) -> String {
    s.trim().to_owned()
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
