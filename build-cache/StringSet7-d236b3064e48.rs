// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: StringSet7
// certificate: sound
// key: d236b3064e4873ece6e6171516d0bbb9
// checksum: 87911d1d5e095e583ef467721d59607a

fn top() -> StringSet7 {
    StringSet7 { members: None }
}

fn bottom() -> StringSet7 {
    StringSet7 {
        members: Some([None, None, None, None, None, None, None]),
    }
}

fn is_bottom(a: &StringSet7) -> bool {
    !string_set7_classes(a).contains(&true)
}

fn constant(x: &str) -> StringSet7 {
    let results = [Some(x.to_owned())];
    string_set7_of(&results)
}

fn join(a: &StringSet7, b: &StringSet7) -> StringSet7 {
    if let (Some(members), Some(others)) = (
        string_set7_members(a),
        string_set7_members(b),
    ) {
        let results: [Option<String>; 14] = members.chain(&others);
        return string_set7_of(&results);
    }
    let (classes, others) = (string_set7_classes(a), string_set7_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    string_set7_of_classes(&classes)
}

fn meet(a: &StringSet7, b: &StringSet7) -> StringSet7 {
    if let Some(members) = string_set7_members(a) {
        let common: [Option<String>; 7] = members
            .each(|s| string_set7_contains(b, s).then(|| s.to_owned()));
        return string_set7_of(&common);
    }
    if let Some(members) = string_set7_members(b) {
        let common: [Option<String>; 7] = members
            .each(|s| string_set7_contains(a, s).then(|| s.to_owned()));
        return string_set7_of(&common);
    }
    let (classes, others) = (string_set7_classes(a), string_set7_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    string_set7_of_classes(&classes)
}

fn leq(a: &StringSet7, b: &StringSet7) -> bool {
    if let Some(members) = string_set7_members(a) {
        return members.all(|s| string_set7_contains(b, s));
    }
    if string_set7_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (string_set7_classes(a), string_set7_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &StringSet7, b: &StringSet7) -> StringSet7 {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set7_contains(a: &StringSet7, s: &str) -> bool {
    match a {
        StringSet7 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet7 { members: None } => true,
    }
}

// α: the least value that holds every member of these classes.
fn string_set7_of_classes(classes: &[bool; 2]) -> StringSet7 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet7 {
            members: Some([None, None, None, None, None, None, None]),
        }
    } else {
        StringSet7 { members: None }
    }
}

// α: the least value that holds `results`.
fn string_set7_of(results: &[Option<String>]) -> StringSet7 {
    let few: Option<[Option<String>; 7]> = results.distinct();
    if let Some(strings) = few {
        return StringSet7 {
            members: Some(strings),
        };
    }
    StringSet7 { members: None }
}

// Whether `a` can have a member in each class: empty, rest.
fn string_set7_classes(a: &StringSet7) -> [bool; 2] {
    if let Some(members) = string_set7_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn string_set7_members(a: &StringSet7) -> Option<[Option<String>; 7]> {
    match a {
        StringSet7 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet7 { members: None } => None,
    }
}
