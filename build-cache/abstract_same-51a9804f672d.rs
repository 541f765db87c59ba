// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_same
// certificate: sound
// key: 51a9804f672da32025e9a568af8d1f5b
// checksum: ee263fecac141c7471ffe03e497b172c

fn abstract_same(a: &Route, b: &Route) -> Truth {
    if let (Some(a), Some(b)) = (route_members(a), route_members(b)) {
        let results: [Option<bool>; 4] = a.pairs(&b, |a, b| Some(concrete(a, b)));
        return truth_of(&results);
    }
    let [a_empty, a_rest] = route_classes(a);
    let [b_empty, b_rest] = route_classes(b);
    let gives_false = (a_empty && b_rest) || (a_rest && (b_empty || b_rest));
    let gives_true = ((a_empty && b_empty) || (a_rest && b_rest))
        && {
            let prefix_of_a = route_prefix(a);
            let prefix_of_a_is_all = route_members(a)
                .is_some_and(|m| m.all(|s| *s == prefix_of_a));
            let prefix_of_b = route_prefix(b);
            let prefix_of_b_is_all = route_members(b)
                .is_some_and(|m| m.all(|s| *s == prefix_of_b));
            let holds = prefix_of_a.starts_with(&*prefix_of_b);
            let holds_2 = prefix_of_b.starts_with(&*prefix_of_a);
            let all_hold = (prefix_of_a_is_all || prefix_of_b_is_all || holds || holds_2)
                && (!prefix_of_a_is_all || holds);
            all_hold && (!prefix_of_b_is_all || holds_2)
        };
    let classes = [gives_false, gives_true];
    truth_of_classes(&classes)
}

// Whether `a` can have a member in each class: empty, rest.
fn route_classes(a: &Route) -> [bool; 2] {
    if let Some(members) = route_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    let a_prefix_0_is_some = matches!(a.prefix.0, Some(_));
    [a_prefix_0_is_some, a_prefix_0_is_some]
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
fn truth_of_classes(classes: &[bool; 2]) -> Truth {
    let [false_2, true_2] = *classes;
    if !false_2 && !true_2 {
        Truth::Bottom
    } else if !true_2 {
        Truth::False
    } else if !false_2 {
        Truth::True
    } else {
        Truth::Top
    }
}

// α: the least value that holds `results`.
fn truth_of(results: &[Option<bool>]) -> Truth {
    if !results.any(|_| true) {
        Truth::Bottom
    } else if results.all(|s| truth_contains(&Truth::False, s)) {
        Truth::False
    } else if results.all(|s| truth_contains(&Truth::True, s)) {
        Truth::True
    } else {
        Truth::Top
    }
}

// Whether `s` is in γ(`a`).
fn truth_contains(a: &Truth, s: &bool) -> bool {
    match a {
        Truth::Bottom => false,
        Truth::False => !*s,
        Truth::True => *s,
        Truth::Top => true,
    }
}

// The operation itself.
fn concrete(a: &str, b: &str) -> bool {
    *a == *b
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
