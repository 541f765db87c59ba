// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_rust_trim
// certificate: sound
// key: 148671220037eac6a2f928e6263847e1
// checksum: 3033ba320cbeb66c909ec8e7d5a64cf1

fn direct_rust_trim(s: &Safe) -> Safe {
    Safe {
        set: on_set(&s.set),
        class: on_class(&s.class),
    }
}

// The transformer of one component alone.
fn on_class(s: &NumberOrOther) -> NumberOrOther {
    let [s_numeric, s_other] = number_or_other_classes(s);
    let gives_numeric = s_numeric || s_other;
    let gives_other = s_other;
    let classes = [gives_numeric, gives_other];
    number_or_other_of_classes(&classes)
}

// Whether `a` can have a member in each class: numeric, other.
fn number_or_other_classes(a: &NumberOrOther) -> [bool; 2] {
    [
        matches!(a, NumberOrOther::Numeric | NumberOrOther::Top),
        matches!(a, NumberOrOther::Other | NumberOrOther::Top),
    ]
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

// The transformer of one component alone.
fn on_set(s: &StringSet3) -> StringSet3 {
    if let Some(s) = string_set3_members(s) {
        let results: [Option<String>; 3] = s.each(|s| Some(concrete(s)));
        return string_set3_of(&results);
    }
    let [s_empty, s_rest] = string_set3_classes(s);
    let gives_empty = s_empty || s_rest;
    let gives_rest = s_rest;
    let classes = [gives_empty, gives_rest];
    string_set3_of_classes(&classes)
}

// Whether `a` can have a member in each class: empty, rest.
fn string_set3_classes(a: &StringSet3) -> [bool; 2] {
    if let Some(members) = string_set3_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// α: the least value that holds every member of these classes.
fn string_set3_of_classes(classes: &[bool; 2]) -> StringSet3 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet3 {
            members: Some([None, None, None]),
        }
    } else {
        StringSet3 { members: None }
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
fn string_set3_members(a: &StringSet3) -> Option<[Option<String>; 3]> {
    match a {
        StringSet3 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet3 { members: None } => None,
    }
}
