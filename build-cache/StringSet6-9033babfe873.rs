// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: StringSet6
// certificate: sound
// key: 9033babfe8736b15f1b4e91bda3c042c
// checksum: eddc2d35d772dccfc74c6362fb1a0a06

fn top() -> StringSet6 {
    StringSet6 { members: None }
}

fn bottom() -> StringSet6 {
    StringSet6 {
        members: Some([None, None, None, None, None, None]),
    }
}

fn is_bottom(a: &StringSet6) -> bool {
    !string_set6_classes(a).contains(&true)
}

fn constant(x: &str) -> StringSet6 {
    let results = [Some(x.to_owned())];
    string_set6_of(&results)
}

fn join(a: &StringSet6, b: &StringSet6) -> StringSet6 {
    if let (Some(members), Some(others)) = (
        string_set6_members(a),
        string_set6_members(b),
    ) {
        let results: [Option<String>; 12] = members.chain(&others);
        return string_set6_of(&results);
    }
    let (classes, others) = (string_set6_classes(a), string_set6_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    string_set6_of_classes(&classes)
}

fn meet(a: &StringSet6, b: &StringSet6) -> StringSet6 {
    if let Some(members) = string_set6_members(a) {
        let common: [Option<String>; 6] = members
            .each(|s| string_set6_contains(b, s).then(|| s.to_owned()));
        return string_set6_of(&common);
    }
    if let Some(members) = string_set6_members(b) {
        let common: [Option<String>; 6] = members
            .each(|s| string_set6_contains(a, s).then(|| s.to_owned()));
        return string_set6_of(&common);
    }
    let (classes, others) = (string_set6_classes(a), string_set6_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    string_set6_of_classes(&classes)
}

fn leq(a: &StringSet6, b: &StringSet6) -> bool {
    if let Some(members) = string_set6_members(a) {
        return members.all(|s| string_set6_contains(b, s));
    }
    if string_set6_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (string_set6_classes(a), string_set6_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &StringSet6, b: &StringSet6) -> StringSet6 {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set6_contains(a: &StringSet6, s: &str) -> bool {
    match a {
        StringSet6 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet6 { members: None } => true,
    }
}

// α: the least value that holds every member of these classes.
fn string_set6_of_classes(classes: &[bool; 2]) -> StringSet6 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet6 {
            members: Some([None, None, None, None, None, None]),
        }
    } else {
        StringSet6 { members: None }
    }
}

// α: the least value that holds `results`.
fn string_set6_of(results: &[Option<String>]) -> StringSet6 {
    let few: Option<[Option<String>; 6]> = results.distinct();
    if let Some(strings) = few {
        return StringSet6 {
            members: Some(strings),
        };
    }
    StringSet6 { members: None }
}

// Whether `a` can have a member in each class: empty, rest.
fn string_set6_classes(a: &StringSet6) -> [bool; 2] {
    if let Some(members) = string_set6_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn string_set6_members(a: &StringSet6) -> Option<[Option<String>; 6]> {
    match a {
        StringSet6 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet6 { members: None } => None,
    }
}
