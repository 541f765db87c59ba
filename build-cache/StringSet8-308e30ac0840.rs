// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: StringSet8
// certificate: sound
// key: 308e30ac0840370ad7547f931d24c632
// checksum: 850ec5e46a290f2ec87dac53f206d91b

fn top() -> StringSet8 {
    StringSet8 { members: None }
}

fn bottom() -> StringSet8 {
    StringSet8 {
        members: Some([None, None, None, None, None, None, None, None]),
    }
}

fn is_bottom(a: &StringSet8) -> bool {
    !string_set8_classes(a).contains(&true)
}

fn constant(x: &str) -> StringSet8 {
    let results = [Some(x.to_owned())];
    string_set8_of(&results)
}

fn join(a: &StringSet8, b: &StringSet8) -> StringSet8 {
    if let (Some(members), Some(others)) = (
        string_set8_members(a),
        string_set8_members(b),
    ) {
        let results: [Option<String>; 16] = members.chain(&others);
        return string_set8_of(&results);
    }
    let (classes, others) = (string_set8_classes(a), string_set8_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    string_set8_of_classes(&classes)
}

fn meet(a: &StringSet8, b: &StringSet8) -> StringSet8 {
    if let Some(members) = string_set8_members(a) {
        let common: [Option<String>; 8] = members
            .each(|s| string_set8_contains(b, s).then(|| s.to_owned()));
        return string_set8_of(&common);
    }
    if let Some(members) = string_set8_members(b) {
        let common: [Option<String>; 8] = members
            .each(|s| string_set8_contains(a, s).then(|| s.to_owned()));
        return string_set8_of(&common);
    }
    let (classes, others) = (string_set8_classes(a), string_set8_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    string_set8_of_classes(&classes)
}

fn leq(a: &StringSet8, b: &StringSet8) -> bool {
    if let Some(members) = string_set8_members(a) {
        return members.all(|s| string_set8_contains(b, s));
    }
    if string_set8_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (string_set8_classes(a), string_set8_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &StringSet8, b: &StringSet8) -> StringSet8 {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set8_contains(a: &StringSet8, s: &str) -> bool {
    match a {
        StringSet8 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet8 { members: None } => true,
    }
}

// α: the least value that holds every member of these classes.
fn string_set8_of_classes(classes: &[bool; 2]) -> StringSet8 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet8 {
            members: Some([None, None, None, None, None, None, None, None]),
        }
    } else {
        StringSet8 { members: None }
    }
}

// α: the least value that holds `results`.
fn string_set8_of(results: &[Option<String>]) -> StringSet8 {
    let few: Option<[Option<String>; 8]> = results.distinct();
    if let Some(strings) = few {
        return StringSet8 {
            members: Some(strings),
        };
    }
    StringSet8 { members: None }
}

// Whether `a` can have a member in each class: empty, rest.
fn string_set8_classes(a: &StringSet8) -> [bool; 2] {
    if let Some(members) = string_set8_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn string_set8_members(a: &StringSet8) -> Option<[Option<String>; 8]> {
    match a {
        StringSet8 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet8 { members: None } => None,
    }
}
