// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: ends_of_key
// certificate: sound
// key: de625e1ca2468a27812b318fd1a29d78
// checksum: 20c7e3b51e5961c33232d759d3a42ac8

fn ends_of_key(s: &Ends) -> Ends {
    if let Some(s) = ends_members(s) {
        let results: [Option<String>; 1] = s.each(|s| Some(concrete(s)));
        return ends_of(&results);
    }
    let [s_empty, s_rest] = ends_classes(s);
    let gives_empty = s_empty || s_rest;
    let gives_rest = s_rest;
    let classes = [gives_empty, gives_rest];
    if !classes.contains(&true) {
        return Ends::Bottom;
    }
    let prefix = {
        let prefix_of_s = ends_prefix(s);
        let trimmed = prefix_of_s.trim().to_owned();
        if !trimmed.contains("Σ") { trimmed.to_lowercase() } else { String::new() }
    };
    let suffix = {
        let suffix_of_s = ends_suffix(s);
        let trimmed = suffix_of_s.trim().to_owned();
        if !trimmed.contains("Σ") { trimmed.to_lowercase() } else { String::new() }
    };
    ends_with(&prefix, &suffix).unwrap_or(ends_of_classes(&classes))
}

// Whether `a` can have a member in each class: empty, rest.
fn ends_classes(a: &Ends) -> [bool; 2] {
    if let Some(members) = ends_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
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

// The operation itself.
fn concrete(s: &str) -> String {
    s.trim().to_owned().to_lowercase()
}

// The members of `a`, if they are few.
fn ends_members(a: &Ends) -> Option<[Option<String>; 1]> {
    match a {
        Ends::Is(text) => Some([Some(text.to_owned())]),
        Ends::Bottom => Some([None]),
        Ends::Around(_, _) => None,
    }
}
