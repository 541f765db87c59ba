// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Ends
// certificate: sound
// key: 7ede152984cab94a024f06b8def30495
// checksum: 224c20c419ef1c67989cdb7f1ec43027

fn top() -> Ends {
    Ends::Around(String::new(), String::new())
}

fn bottom() -> Ends {
    Ends::Bottom
}

fn is_bottom(a: &Ends) -> bool {
    !ends_classes(a).contains(&true)
}

fn constant(x: &str) -> Ends {
    let results = [Some(x.to_owned())];
    ends_of(&results)
}

fn join(a: &Ends, b: &Ends) -> Ends {
    if is_bottom(a) {
        return b.clone();
    }
    if is_bottom(b) {
        return a.clone();
    }
    if let (Some(members), Some(others)) = (ends_members(a), ends_members(b)) {
        let results: [Option<String>; 2] = members.chain(&others);
        return ends_of(&results);
    }
    let (classes, others) = (ends_classes(a), ends_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    let prefix = ends_prefix(a).common_prefix(&ends_prefix(b));
    let suffix = ends_suffix(a).common_suffix(&ends_suffix(b));
    ends_with(&prefix, &suffix).unwrap_or(ends_of_classes(&classes))
}

fn meet(a: &Ends, b: &Ends) -> Ends {
    if let Some(members) = ends_members(a) {
        let common: [Option<String>; 1] = members
            .each(|s| ends_contains(b, s).then(|| s.to_owned()));
        return ends_of(&common);
    }
    if let Some(members) = ends_members(b) {
        let common: [Option<String>; 1] = members
            .each(|s| ends_contains(a, s).then(|| s.to_owned()));
        return ends_of(&common);
    }
    let (classes, others) = (ends_classes(a), ends_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    if !classes.contains(&true) {
        return Ends::Bottom;
    }
    let prefix = {
        let (s, t) = (ends_prefix(a), ends_prefix(b));
        if t.starts_with(&s) {
            t
        } else if s.starts_with(&t) {
            s
        } else {
            return Ends::Bottom;
        }
    };
    let suffix = {
        let (s, t) = (ends_suffix(a), ends_suffix(b));
        if t.ends_with(&s) {
            t
        } else if s.ends_with(&t) {
            s
        } else {
            return Ends::Bottom;
        }
    };
    ends_with(&prefix, &suffix).unwrap_or(ends_of_classes(&classes))
}

fn leq(a: &Ends, b: &Ends) -> bool {
    if let Some(members) = ends_members(a) {
        return members.all(|s| ends_contains(b, s));
    }
    if ends_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (ends_classes(a), ends_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
        && ((ends_prefix(a).starts_with(&ends_prefix(b))
            && ends_suffix(a).ends_with(&ends_suffix(b))) || is_bottom(a))
}

fn widen(a: &Ends, b: &Ends) -> Ends {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn ends_contains(a: &Ends, s: &str) -> bool {
    match a {
        Ends::Is(text) => *s == *text,
        Ends::Around(text, text_2) => s.starts_with(&*text) && s.ends_with(&*text_2),
        Ends::Bottom => false,
    }
}

// A suffix of every member.
fn ends_suffix(a: &Ends) -> String {
    if let Some(members) = ends_members(a) {
        return members
            .iter()
            .flatten()
            .cloned()
            .reduce(|s, t| s.common_suffix(&t))
            .unwrap_or_default();
    }
    match a {
        Ends::Around(_, text_2) => text_2.clone(),
        Ends::Bottom | Ends::Is(_) => String::new(),
    }
}

// A prefix of every member.
fn ends_prefix(a: &Ends) -> String {
    if let Some(members) = ends_members(a) {
        return members
            .iter()
            .flatten()
            .cloned()
            .reduce(|s, t| s.common_prefix(&t))
            .unwrap_or_default();
    }
    match a {
        Ends::Around(text, _) => text.clone(),
        Ends::Bottom | Ends::Is(_) => String::new(),
    }
}

// α: the least value that holds every member of these classes.
fn ends_of_classes(classes: &[bool; 2]) -> Ends {
    let [empty, rest] = *classes;
    if !empty && !rest {
        Ends::Bottom
    } else {
        Ends::Around(String::new(), String::new())
    }
}

// α: the least value that holds `results`.
fn ends_of(results: &[Option<String>]) -> Ends {
    let few: Option<[Option<String>; 1]> = results.distinct();
    if let Some([Some(text)]) = few {
        return Ends::Is(text);
    }
    let prefix = results
        .iter()
        .flatten()
        .cloned()
        .reduce(|s, t| s.common_prefix(&t))
        .unwrap_or_default();
    let suffix = results
        .iter()
        .flatten()
        .cloned()
        .reduce(|s, t| s.common_suffix(&t))
        .unwrap_or_default();
    if let Some(candidate) = ends_with(&prefix, &suffix) {
        return candidate;
    }
    if !results.any(|_| true) {
        Ends::Bottom
    } else {
        Ends::Around(String::new(), String::new())
    }
}

// The value with these affixes, unless they say nothing.
fn ends_with(prefix: &str, suffix: &str) -> Option<Ends> {
    if !prefix.is_empty() || !suffix.is_empty() {
        Some(Ends::Around(prefix.to_owned(), suffix.to_owned()))
    } else {
        None
    }
}

// Whether `a` can have a member in each class: empty, rest.
fn ends_classes(a: &Ends) -> [bool; 2] {
    if let Some(members) = ends_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn ends_members(a: &Ends) -> Option<[Option<String>; 1]> {
    match a {
        Ends::Is(text) => Some([Some(text.to_owned())]),
        Ends::Bottom => Some([None]),
        Ends::Around(_, _) => None,
    }
}
