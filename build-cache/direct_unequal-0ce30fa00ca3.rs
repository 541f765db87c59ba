// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_unequal
// certificate: sound
// key: 0ce30fa00ca37b224c150566e2252cb6
// checksum: 8231a05838bfa9035f61c52f0a344b45

fn direct_unequal(x: &Safe, y: &Safe) -> Safe {
    Safe {
        set: on_set(&x.set, &y.set),
        class: on_class(&x.class, &y.class),
    }
}

// The transformer of one component alone.
fn on_class(x: &NumberOrOther, y: &NumberOrOther) -> NumberOrOther {
    let [x_numeric, x_other] = number_or_other_classes(x);
    let [y_numeric, y_other] = number_or_other_classes(y);
    let gives_numeric = x_numeric && (y_numeric || y_other);
    let gives_other = x_other && (y_numeric || y_other);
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
fn on_set(x: &StringSet3, y: &StringSet3) -> StringSet3 {
    if let (Some(x), Some(y)) = (string_set3_members(x), string_set3_members(y)) {
        let results: [Option<String>; 9] = x.pairs(&y, |x, y| concrete(x, y));
        return string_set3_of(&results);
    }
    let [x_empty, x_rest] = string_set3_classes(x);
    let [y_empty, y_rest] = string_set3_classes(y);
    if !(x_rest && (y_empty || y_rest)) {
        let results = [(x_empty && y_rest).then(|| "".to_owned())];
        return string_set3_of(&results);
    }
    let gives_empty = x_empty && y_rest;
    let gives_rest = x_rest && (y_empty || y_rest);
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
fn concrete(x: &str, y: &str) -> Option<String> {
    if *x == *y { None } else { Some(x.to_owned()) }
}

// The members of `a`, if they are few.
fn string_set3_members(a: &StringSet3) -> Option<[Option<String>; 3]> {
    match a {
        StringSet3 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet3 { members: None } => None,
    }
}
