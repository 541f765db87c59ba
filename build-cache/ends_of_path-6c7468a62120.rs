// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: ends_of_path
// certificate: sound
// key: 6c7468a6212072229b42b6717a1bd907
// checksum: ec743e3801efd0f9b021dfbb8437e5c8

fn ends_of_path(folder: &Ends, file: &Ends) -> Ends {
    if let (Some(folder), Some(file)) = (ends_members(folder), ends_members(file)) {
        let results: [Option<String>; 1] = folder
            .pairs(&file, |folder, file| Some(concrete(folder, file)));
        return ends_of(&results);
    }
    let [folder_empty, folder_rest] = ends_classes(folder);
    let [file_empty, file_rest] = ends_classes(file);
    let gives_empty = false;
    let gives_rest = (folder_empty || folder_rest) && (file_empty || file_rest);
    let classes = [gives_empty, gives_rest];
    if !classes.contains(&true) {
        return Ends::Bottom;
    }
    let prefix = {
        let prefix_of_folder = ends_prefix(folder);
        let prefix_of_folder_is_all = ends_members(folder)
            .is_some_and(|m| m.all(|s| *s == prefix_of_folder));
        let prefix_of_file = ends_prefix(file);
        if prefix_of_folder_is_all {
            prefix_of_folder.to_owned() + "/" + &prefix_of_file
        } else {
            prefix_of_folder.to_owned()
        }
    };
    let suffix = {
        let suffix_of_folder = ends_suffix(folder);
        let suffix_of_file = ends_suffix(file);
        let suffix_of_file_is_all = ends_members(file)
            .is_some_and(|m| m.all(|s| *s == suffix_of_file));
        if suffix_of_file_is_all {
            suffix_of_folder.to_owned() + "/" + &suffix_of_file
        } else {
            suffix_of_file.to_owned()
        }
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
fn concrete(folder: &str, file: &str) -> String {
    folder.to_owned() + "/" + &file
}

// The members of `a`, if they are few.
fn ends_members(a: &Ends) -> Option<[Option<String>; 1]> {
    match a {
        Ends::Is(text) => Some([Some(text.to_owned())]),
        Ends::Bottom => Some([None]),
        Ends::Around(_, _) => None,
    }
}
