// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: StringSet3
// certificate: sound
// key: efd9cf21994eaf7618672cbef9745e94
// checksum: 8bd5998da30f3379a2ffde758c1de487

fn top() -> StringSet3 {
    StringSet3 { members: None }
}

fn bottom() -> StringSet3 {
    StringSet3 {
        members: Some([None, None, None]),
    }
}

fn is_bottom(a: &StringSet3) -> bool {
    !string_set3_classes(a).contains(&true)
}

fn constant(x: &str) -> StringSet3 {
    let results = [Some(x.to_owned())];
    string_set3_of(&results)
}

fn join(a: &StringSet3, b: &StringSet3) -> StringSet3 {
    if let (Some(members), Some(others)) = (
        string_set3_members(a),
        string_set3_members(b),
    ) {
        let results: [Option<String>; 6] = members.chain(&others);
        return string_set3_of(&results);
    }
    let (classes, others) = (string_set3_classes(a), string_set3_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    string_set3_of_classes(&classes)
}

fn meet(a: &StringSet3, b: &StringSet3) -> StringSet3 {
    if let Some(members) = string_set3_members(a) {
        let common: [Option<String>; 3] = members
            .each(|s| string_set3_contains(b, s).then(|| s.to_owned()));
        return string_set3_of(&common);
    }
    if let Some(members) = string_set3_members(b) {
        let common: [Option<String>; 3] = members
            .each(|s| string_set3_contains(a, s).then(|| s.to_owned()));
        return string_set3_of(&common);
    }
    let (classes, others) = (string_set3_classes(a), string_set3_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    string_set3_of_classes(&classes)
}

fn leq(a: &StringSet3, b: &StringSet3) -> bool {
    if let Some(members) = string_set3_members(a) {
        return members.all(|s| string_set3_contains(b, s));
    }
    if string_set3_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (string_set3_classes(a), string_set3_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &StringSet3, b: &StringSet3) -> StringSet3 {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set3_contains(a: &StringSet3, s: &str) -> bool {
    match a {
        StringSet3 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet3 { members: None } => true,
    }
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

// Whether `a` can have a member in each class: empty, rest.
fn string_set3_classes(a: &StringSet3) -> [bool; 2] {
    if let Some(members) = string_set3_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn string_set3_members(a: &StringSet3) -> Option<[Option<String>; 3]> {
    match a {
        StringSet3 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet3 { members: None } => None,
    }
}
