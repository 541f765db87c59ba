// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_is_home
// certificate: sound
// key: 5afc1bc1a22ecf866f9a79312aa94ed0
// checksum: 696cb7ccd0dd5bb0c94fd056a432908c

fn abstract_is_home(s: &Prefix) -> Truth {
    let [s_rest] = prefix_classes(s);
    let gives_false = s_rest;
    let gives_true = s_rest
        && {
            let prefix_of_s = prefix_prefix(s);
            prefix_of_s.is_one_of(["", "a", "aé"])
        };
    let classes = [gives_false, gives_true];
    truth_of_classes(&classes)
}

// Whether `a` can have a member in each class: rest.
fn prefix_classes(a: &Prefix) -> [bool; 1] {
    [matches!(a.0, Some(_))]
}

// A prefix of every member.
fn prefix_prefix(a: &Prefix) -> String {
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
