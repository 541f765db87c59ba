// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: StringSet2
// certificate: sound
// key: 54995a69ebd950e168e8b1e53f87b643
// checksum: ddd3ed02000d8ff63b8836262a7b7597

fn top() -> StringSet2 {
    StringSet2 { members: None }
}

fn bottom() -> StringSet2 {
    StringSet2 {
        members: Some([None, None]),
    }
}

fn is_bottom(a: &StringSet2) -> bool {
    !string_set2_classes(a).contains(&true)
}

fn constant(x: &str) -> StringSet2 {
    let results = [Some(x.to_owned())];
    string_set2_of(&results)
}

fn join(a: &StringSet2, b: &StringSet2) -> StringSet2 {
    if let (Some(members), Some(others)) = (
        string_set2_members(a),
        string_set2_members(b),
    ) {
        let results: [Option<String>; 4] = members.chain(&others);
        return string_set2_of(&results);
    }
    let (classes, others) = (string_set2_classes(a), string_set2_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    string_set2_of_classes(&classes)
}

fn meet(a: &StringSet2, b: &StringSet2) -> StringSet2 {
    if let Some(members) = string_set2_members(a) {
        let common: [Option<String>; 2] = members
            .each(|s| string_set2_contains(b, s).then(|| s.to_owned()));
        return string_set2_of(&common);
    }
    if let Some(members) = string_set2_members(b) {
        let common: [Option<String>; 2] = members
            .each(|s| string_set2_contains(a, s).then(|| s.to_owned()));
        return string_set2_of(&common);
    }
    let (classes, others) = (string_set2_classes(a), string_set2_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    string_set2_of_classes(&classes)
}

fn leq(a: &StringSet2, b: &StringSet2) -> bool {
    if let Some(members) = string_set2_members(a) {
        return members.all(|s| string_set2_contains(b, s));
    }
    if string_set2_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (string_set2_classes(a), string_set2_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &StringSet2, b: &StringSet2) -> StringSet2 {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set2_contains(a: &StringSet2, s: &str) -> bool {
    match a {
        StringSet2 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet2 { members: None } => true,
    }
}

// α: the least value that holds every member of these classes.
fn string_set2_of_classes(classes: &[bool; 2]) -> StringSet2 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet2 {
            members: Some([None, None]),
        }
    } else {
        StringSet2 { members: None }
    }
}

// α: the least value that holds `results`.
fn string_set2_of(results: &[Option<String>]) -> StringSet2 {
    let few: Option<[Option<String>; 2]> = results.distinct();
    if let Some(strings) = few {
        return StringSet2 {
            members: Some(strings),
        };
    }
    StringSet2 { members: None }
}

// Whether `a` can have a member in each class: empty, rest.
fn string_set2_classes(a: &StringSet2) -> [bool; 2] {
    if let Some(members) = string_set2_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn string_set2_members(a: &StringSet2) -> Option<[Option<String>; 2]> {
    match a {
        StringSet2 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet2 { members: None } => None,
    }
}
