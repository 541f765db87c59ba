// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_absolute
// certificate: sound
// key: 0f0ddf9c8c1bac435c0c8a92d1426bc3
// checksum: 59886667dd3044ac802e24d703b31920

fn abstract_absolute(s: &Prefix) -> Prefix {
    let [s_rest] = prefix_classes(s);
    let gives_rest = s_rest
        && {
            let prefix_of_s = prefix_prefix(s);
            prefix_of_s.starts_with("/a") || prefix_of_s.is_one_of(["", "/", "/a"])
        };
    let classes = [gives_rest];
    if !classes.contains(&true) {
        return Prefix(None);
    }
    let prefix = {
        let prefix_of_s = prefix_prefix(s);
        if "/a".starts_with(&*prefix_of_s) {
            "/a".to_owned()
        } else {
            prefix_of_s.to_owned()
        }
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
