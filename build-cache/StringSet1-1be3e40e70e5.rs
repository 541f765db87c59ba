// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: StringSet1
// certificate: sound
// key: 1be3e40e70e504280cb7df6448ada2fa
// checksum: e19264eb83898d4779e994b75dadf513

fn top() -> StringSet1 {
    StringSet1 { members: None }
}

fn bottom() -> StringSet1 {
    StringSet1 {
        members: Some([None]),
    }
}

fn is_bottom(a: &StringSet1) -> bool {
    !string_set1_classes(a).contains(&true)
}

fn constant(x: &str) -> StringSet1 {
    let results = [Some(x.to_owned())];
    string_set1_of(&results)
}

fn join(a: &StringSet1, b: &StringSet1) -> StringSet1 {
    if let (Some(members), Some(others)) = (
        string_set1_members(a),
        string_set1_members(b),
    ) {
        let results: [Option<String>; 2] = members.chain(&others);
        return string_set1_of(&results);
    }
    let (classes, others) = (string_set1_classes(a), string_set1_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    string_set1_of_classes(&classes)
}

fn meet(a: &StringSet1, b: &StringSet1) -> StringSet1 {
    if let Some(members) = string_set1_members(a) {
        let common: [Option<String>; 1] = members
            .each(|s| string_set1_contains(b, s).then(|| s.to_owned()));
        return string_set1_of(&common);
    }
    if let Some(members) = string_set1_members(b) {
        let common: [Option<String>; 1] = members
            .each(|s| string_set1_contains(a, s).then(|| s.to_owned()));
        return string_set1_of(&common);
    }
    let (classes, others) = (string_set1_classes(a), string_set1_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    string_set1_of_classes(&classes)
}

fn leq(a: &StringSet1, b: &StringSet1) -> bool {
    if let Some(members) = string_set1_members(a) {
        return members.all(|s| string_set1_contains(b, s));
    }
    if string_set1_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (string_set1_classes(a), string_set1_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &StringSet1, b: &StringSet1) -> StringSet1 {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set1_contains(a: &StringSet1, s: &str) -> bool {
    match a {
        StringSet1 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet1 { members: None } => true,
    }
}

// α: the least value that holds every member of these classes.
fn string_set1_of_classes(classes: &[bool; 2]) -> StringSet1 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet1 {
            members: Some([None]),
        }
    } else {
        StringSet1 { members: None }
    }
}

// α: the least value that holds `results`.
fn string_set1_of(results: &[Option<String>]) -> StringSet1 {
    let few: Option<[Option<String>; 1]> = results.distinct();
    if let Some(strings) = few {
        return StringSet1 {
            members: Some(strings),
        };
    }
    StringSet1 { members: None }
}

// Whether `a` can have a member in each class: empty, rest.
fn string_set1_classes(a: &StringSet1) -> [bool; 2] {
    if let Some(members) = string_set1_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn string_set1_members(a: &StringSet1) -> Option<[Option<String>; 1]> {
    match a {
        StringSet1 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet1 { members: None } => None,
    }
}
