// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Route
// certificate: sound
// key: 775470a23c6af2b586f57af94dbc56e9
// checksum: 4d7f0b1b48dbc630ece48993f97c30fd

fn top() -> Route {
    Route {
        set: StringSet2 { members: None },
        prefix: Prefix(Some(String::new())),
    }
}

fn bottom() -> Route {
    Route {
        set: StringSet2 {
            members: Some([None, None]),
        },
        prefix: Prefix(None),
    }
}

fn is_bottom(a: &Route) -> bool {
    !route_classes(a).contains(&true)
}

fn reduce(a: &Route) -> Route {
    if is_bottom(a) {
        return Route {
            set: StringSet2 {
                members: Some([None, None]),
            },
            prefix: Prefix(None),
        };
    }
    if let Some(members) = route_members(a) {
        return Route {
            set: string_set2_of(&members),
            prefix: prefix_of(&members),
        };
    }
    let classes = route_classes(a);
    Route {
        set: string_set2_of_classes(&classes),
        prefix: a.prefix.clone(),
    }
}

fn constant(x: &str) -> Route {
    let results = [Some(x.to_owned())];
    Route {
        set: string_set2_of(&results),
        prefix: prefix_of(&results),
    }
}

fn join(a: &Route, b: &Route) -> Route {
    if is_bottom(a) {
        return reduce(b);
    }
    if is_bottom(b) {
        return reduce(a);
    }
    if let (Some(members), Some(others)) = (route_members(a), route_members(b)) {
        let results: [Option<String>; 4] = members.chain(&others);
        return Route {
            set: string_set2_of(&results),
            prefix: prefix_of(&results),
        };
    }
    let (classes, others) = (route_classes(a), route_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    Route {
        set: string_set2_of_classes(&classes),
        prefix: {
            let prefix = route_prefix(a).common_prefix(&route_prefix(b));
            prefix_with(&prefix).unwrap_or(prefix_of_classes(&classes))
        },
    }
}

fn meet(a: &Route, b: &Route) -> Route {
    if let Some(members) = route_members(a) {
        let common: [Option<String>; 2] = members
            .each(|s| {
                (string_set2_contains(&b.set, s) && prefix_contains(&b.prefix, s))
                    .then(|| s.to_owned())
            });
        return Route {
            set: string_set2_of(&common),
            prefix: prefix_of(&common),
        };
    }
    if let Some(members) = route_members(b) {
        let common: [Option<String>; 2] = members
            .each(|s| {
                (string_set2_contains(&a.set, s) && prefix_contains(&a.prefix, s))
                    .then(|| s.to_owned())
            });
        return Route {
            set: string_set2_of(&common),
            prefix: prefix_of(&common),
        };
    }
    let (classes, others) = (route_classes(a), route_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    if !classes.contains(&true) {
        return Route {
            set: StringSet2 {
                members: Some([None, None]),
            },
            prefix: Prefix(None),
        };
    }
    Route {
        set: string_set2_of_classes(&classes),
        prefix: {
            let prefix = {
                let (s, t) = (route_prefix(a), route_prefix(b));
                if t.starts_with(&s) {
                    t
                } else if s.starts_with(&t) {
                    s
                } else {
                    return Route {
                        set: StringSet2 {
                            members: Some([None, None]),
                        },
                        prefix: Prefix(None),
                    };
                }
            };
            prefix_with(&prefix).unwrap_or(prefix_of_classes(&classes))
        },
    }
}

fn leq(a: &Route, b: &Route) -> bool {
    if let Some(members) = route_members(a) {
        return members
            .all(|s| string_set2_contains(&b.set, s) && prefix_contains(&b.prefix, s));
    }
    if route_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (route_classes(a), route_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
        && (route_prefix(a).starts_with(&route_prefix(b)) || is_bottom(a))
}

fn widen(a: &Route, b: &Route) -> Route {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set2_contains(a: &StringSet2, s: &str) -> bool {
    match a {
        StringSet2 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet2 { members: None } => true,
    }
}

// A prefix of every member.
fn route_prefix(a: &Route) -> String {
    if let Some(members) = route_members(a) {
        return members
            .iter()
            .flatten()
            .cloned()
            .reduce(|s, t| s.common_prefix(&t))
            .unwrap_or_default();
    }
    let a = &a.prefix;
    match a {
        Prefix(Some(text)) => text.clone(),
        Prefix(None) => String::new(),
    }
}

// α: the least value that holds every member of these classes.
fn prefix_of_classes(classes: &[bool; 2]) -> Prefix {
    let [empty, rest] = *classes;
    if !empty && !rest { Prefix(None) } else { Prefix(Some(String::new())) }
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
fn prefix_of(results: &[Option<String>]) -> Prefix {
    let prefix = results
        .iter()
        .flatten()
        .cloned()
        .reduce(|s, t| s.common_prefix(&t))
        .unwrap_or_default();
    if let Some(candidate) = prefix_with(&prefix) {
        return candidate;
    }
    if !results.any(|_| true) { Prefix(None) } else { Prefix(Some(String::new())) }
}

// The value with these affixes, unless they say nothing.
fn prefix_with(prefix: &str) -> Option<Prefix> {
    if !prefix.is_empty() { Some(Prefix(Some(prefix.to_owned()))) } else { None }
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
fn route_classes(a: &Route) -> [bool; 2] {
    if let Some(members) = route_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    let a_prefix_0_is_some = matches!(a.prefix.0, Some(_));
    [a_prefix_0_is_some, a_prefix_0_is_some]
}

// The members of `a`, if they are few.
fn route_members(a: &Route) -> Option<[Option<String>; 2]> {
    let members = string_set2_members(&a.set)?;
    Some(members.each(|s| prefix_contains(&a.prefix, s).then(|| s.to_owned())))
}

// Whether `s` is in γ(`a`).
fn prefix_contains(a: &Prefix, s: &str) -> bool {
    match a {
        Prefix(Some(text)) => s.starts_with(&*text),
        Prefix(None) => false,
    }
}

// The members of `a`, if they are few.
fn string_set2_members(a: &StringSet2) -> Option<[Option<String>; 2]> {
    match a {
        StringSet2 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet2 { members: None } => None,
    }
}
