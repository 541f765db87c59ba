// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Prefix
// certificate: sound
// key: aa31ef9b9dd48cdacca14062e6770c3d
// checksum: 2441fc1afd95a0708cc14b1bfdee90e2

fn top() -> Prefix {
    Prefix(Some(String::new()))
}

fn bottom() -> Prefix {
    Prefix(None)
}

fn is_bottom(a: &Prefix) -> bool {
    !prefix_classes(a).contains(&true)
}

fn constant(x: &str) -> Prefix {
    let results = [Some(x.to_owned())];
    prefix_of(&results)
}

fn join(a: &Prefix, b: &Prefix) -> Prefix {
    if is_bottom(a) {
        return b.clone();
    }
    if is_bottom(b) {
        return a.clone();
    }
    let (classes, others) = (prefix_classes(a), prefix_classes(b));
    let classes = [classes[0] || others[0]];
    let prefix = prefix_prefix(a).common_prefix(&prefix_prefix(b));
    prefix_with(&prefix).unwrap_or(prefix_of_classes(&classes))
}

fn meet(a: &Prefix, b: &Prefix) -> Prefix {
    let (classes, others) = (prefix_classes(a), prefix_classes(b));
    let classes = [classes[0] && others[0]];
    if !classes.contains(&true) {
        return Prefix(None);
    }
    let prefix = {
        let (s, t) = (prefix_prefix(a), prefix_prefix(b));
        if t.starts_with(&s) {
            t
        } else if s.starts_with(&t) {
            s
        } else {
            return Prefix(None);
        }
    };
    prefix_with(&prefix).unwrap_or(prefix_of_classes(&classes))
}

fn leq(a: &Prefix, b: &Prefix) -> bool {
    let (classes, others) = (prefix_classes(a), prefix_classes(b));
    (others[0] || !classes[0])
        && (prefix_prefix(a).starts_with(&prefix_prefix(b)) || is_bottom(a))
}

fn widen(a: &Prefix, b: &Prefix) -> Prefix {
    join(a, b)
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

// Whether `a` can have a member in each class: rest.
fn prefix_classes(a: &Prefix) -> [bool; 1] {
    [matches!(a.0, Some(_))]
}
