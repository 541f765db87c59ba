// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: StringSet4
// certificate: sound
// key: 4185129ff68d36c7538632cfa1058670
// checksum: 628f159f40e258f9d153af321919a229

fn top() -> StringSet4 {
    StringSet4 { members: None }
}

fn bottom() -> StringSet4 {
    StringSet4 {
        members: Some([None, None, None, None]),
    }
}

fn is_bottom(a: &StringSet4) -> bool {
    !string_set4_classes(a).contains(&true)
}

fn constant(x: &str) -> StringSet4 {
    let results = [Some(x.to_owned())];
    string_set4_of(&results)
}

fn join(a: &StringSet4, b: &StringSet4) -> StringSet4 {
    if let (Some(members), Some(others)) = (
        string_set4_members(a),
        string_set4_members(b),
    ) {
        let results: [Option<String>; 8] = members.chain(&others);
        return string_set4_of(&results);
    }
    let (classes, others) = (string_set4_classes(a), string_set4_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    string_set4_of_classes(&classes)
}

fn meet(a: &StringSet4, b: &StringSet4) -> StringSet4 {
    if let Some(members) = string_set4_members(a) {
        let common: [Option<String>; 4] = members
            .each(|s| string_set4_contains(b, s).then(|| s.to_owned()));
        return string_set4_of(&common);
    }
    if let Some(members) = string_set4_members(b) {
        let common: [Option<String>; 4] = members
            .each(|s| string_set4_contains(a, s).then(|| s.to_owned()));
        return string_set4_of(&common);
    }
    let (classes, others) = (string_set4_classes(a), string_set4_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    string_set4_of_classes(&classes)
}

fn leq(a: &StringSet4, b: &StringSet4) -> bool {
    if let Some(members) = string_set4_members(a) {
        return members.all(|s| string_set4_contains(b, s));
    }
    if string_set4_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (string_set4_classes(a), string_set4_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &StringSet4, b: &StringSet4) -> StringSet4 {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set4_contains(a: &StringSet4, s: &str) -> bool {
    match a {
        StringSet4 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet4 { members: None } => true,
    }
}

// α: the least value that holds every member of these classes.
fn string_set4_of_classes(classes: &[bool; 2]) -> StringSet4 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet4 {
            members: Some([None, None, None, None]),
        }
    } else {
        StringSet4 { members: None }
    }
}

// α: the least value that holds `results`.
fn string_set4_of(results: &[Option<String>]) -> StringSet4 {
    let few: Option<[Option<String>; 4]> = results.distinct();
    if let Some(strings) = few {
        return StringSet4 {
            members: Some(strings),
        };
    }
    StringSet4 { members: None }
}

// Whether `a` can have a member in each class: empty, rest.
fn string_set4_classes(a: &StringSet4) -> [bool; 2] {
    if let Some(members) = string_set4_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn string_set4_members(a: &StringSet4) -> Option<[Option<String>; 4]> {
    match a {
        StringSet4 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet4 { members: None } => None,
    }
}
