// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: prefix_of_key
// certificate: sound
// key: a1069f8bb04393ba693fb9db2dabfd41
// checksum: dc907da7b9424155b6ce34ae74111e49

fn prefix_of_key(s: &Prefix) -> Prefix {
    let [s_rest] = prefix_classes(s);
    let gives_rest = s_rest;
    let classes = [gives_rest];
    if !classes.contains(&true) {
        return Prefix(None);
    }
    let prefix = {
        let prefix_of_s = prefix_prefix(s);
        let trimmed = prefix_of_s.trim().to_owned();
        if !trimmed.contains("Σ") { trimmed.to_lowercase() } else { String::new() }
    };
    prefix_with(&prefix).unwrap_or(prefix_of_classes(&classes))
}

// Whether `a` can have a member in each class: rest.
fn prefix_classes(a: &Prefix) -> [bool; 1] {
    [matches!(a.0, Some(_))]
}

// The value with these affixes, unless they say nothing.
fn prefix_with(prefix: &str) -> Option<Prefix> {
    if !prefix.is_empty() { Some(Prefix(Some(prefix.to_owned()))) } else { None }
}

// A prefix of every member.
fn prefix_prefix(a: &Prefix) -> String {
    match a {
        Prefix(Some(text)) => text.clone(),
        Prefix(None) => String::new(),
    }
}

// α: the least value that holds every member of these classes.
fn prefix_of_classes(classes: &[bool; 1]) -> Prefix {
    let [rest] = *classes;
    if !rest { Prefix(None) } else { Prefix(Some(String::new())) }
}
