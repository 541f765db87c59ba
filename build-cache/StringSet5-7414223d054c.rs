// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: StringSet5
// certificate: sound
// key: 7414223d054cd2e8cc9a4bc0e0fff3ff
// checksum: aaad5508c724baae31a790fc75bbaa0b

fn top() -> StringSet5 {
    StringSet5 { members: None }
}

fn bottom() -> StringSet5 {
    StringSet5 {
        members: Some([None, None, None, None, None]),
    }
}

fn is_bottom(a: &StringSet5) -> bool {
    !string_set5_classes(a).contains(&true)
}

fn constant(x: &str) -> StringSet5 {
    let results = [Some(x.to_owned())];
    string_set5_of(&results)
}

fn join(a: &StringSet5, b: &StringSet5) -> StringSet5 {
    if let (Some(members), Some(others)) = (
        string_set5_members(a),
        string_set5_members(b),
    ) {
        let results: [Option<String>; 10] = members.chain(&others);
        return string_set5_of(&results);
    }
    let (classes, others) = (string_set5_classes(a), string_set5_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    string_set5_of_classes(&classes)
}

fn meet(a: &StringSet5, b: &StringSet5) -> StringSet5 {
    if let Some(members) = string_set5_members(a) {
        let common: [Option<String>; 5] = members
            .each(|s| string_set5_contains(b, s).then(|| s.to_owned()));
        return string_set5_of(&common);
    }
    if let Some(members) = string_set5_members(b) {
        let common: [Option<String>; 5] = members
            .each(|s| string_set5_contains(a, s).then(|| s.to_owned()));
        return string_set5_of(&common);
    }
    let (classes, others) = (string_set5_classes(a), string_set5_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    string_set5_of_classes(&classes)
}

fn leq(a: &StringSet5, b: &StringSet5) -> bool {
    if let Some(members) = string_set5_members(a) {
        return members.all(|s| string_set5_contains(b, s));
    }
    if string_set5_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (string_set5_classes(a), string_set5_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &StringSet5, b: &StringSet5) -> StringSet5 {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set5_contains(a: &StringSet5, s: &str) -> bool {
    match a {
        StringSet5 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet5 { members: None } => true,
    }
}

// α: the least value that holds every member of these classes.
fn string_set5_of_classes(classes: &[bool; 2]) -> StringSet5 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet5 {
            members: Some([None, None, None, None, None]),
        }
    } else {
        StringSet5 { members: None }
    }
}

// α: the least value that holds `results`.
fn string_set5_of(results: &[Option<String>]) -> StringSet5 {
    let few: Option<[Option<String>; 5]> = results.distinct();
    if let Some(strings) = few {
        return StringSet5 {
            members: Some(strings),
        };
    }
    StringSet5 { members: None }
}

// Whether `a` can have a member in each class: empty, rest.
fn string_set5_classes(a: &StringSet5) -> [bool; 2] {
    if let Some(members) = string_set5_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn string_set5_members(a: &StringSet5) -> Option<[Option<String>; 5]> {
    match a {
        StringSet5 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet5 { members: None } => None,
    }
}
