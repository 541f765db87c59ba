// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: message_of_path
// certificate: sound
// key: 9b44de5b4e6852fe4de50d1f79eb9b95
// checksum: dc82be0b125b0d38ae9a8a09394a8ffe

fn message_of_path(folder: &Message, file: &Message) -> Message {
    if let (Some(folder), Some(file)) = (
        message_members(folder),
        message_members(file),
    ) {
        let results: [Option<String>; 1] = folder
            .pairs(&file, |folder, file| Some(concrete(folder, file)));
        return Message {
            set: string_set1_of(&results),
            prefix: prefix_of(&results),
            chars: chars_of(&results),
        };
    }
    let [folder_empty, folder_rest] = message_classes(folder);
    let [file_empty, file_rest] = message_classes(file);
    let gives_empty = false;
    let gives_rest = (folder_empty || folder_rest) && (file_empty || file_rest);
    let classes = [gives_empty, gives_rest];
    if !classes.contains(&true) {
        return Message {
            set: StringSet1 {
                members: Some([None]),
            },
            prefix: Prefix(None),
            chars: Chars {
                lo: Wide::PosInf,
                hi: Wide::NegInf,
            },
        };
    }
    Message {
        set: string_set1_of_classes(&classes),
        prefix: {
            let prefix = {
                let prefix_of_folder = message_prefix(folder);
                let prefix_of_folder_is_all = message_members(folder)
                    .is_some_and(|m| m.all(|s| *s == prefix_of_folder));
                let prefix_of_file = message_prefix(file);
                if prefix_of_folder_is_all {
                    prefix_of_folder.to_owned() + "/" + &prefix_of_file
                } else {
                    prefix_of_folder.to_owned()
                }
            };
            prefix_with(&prefix).unwrap_or(prefix_of_classes(&classes))
        },
        chars: on_lengths(&message_lengths(folder), &message_lengths(file)),
    }
}

// Whether `a` can have a member in each class: empty, rest.
fn message_classes(a: &Message) -> [bool; 2] {
    if let Some(members) = message_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    let a_prefix_0_is_some = matches!(a.prefix.0, Some(_));
    let any_holds = a.chars.hi < a.chars.lo || a.chars.hi < 0
        || (a.chars.lo > 0 && a.chars.lo == Wide::PosInf);
    [
        a_prefix_0_is_some && (a.chars.lo <= 0 && a.chars.hi >= 0),
        a_prefix_0_is_some && !any_holds,
    ]
}

// What the lengths say of the result.
fn on_lengths(folder: &Chars, file: &Chars) -> Chars {
    let lo_is_above = folder.lo > 0;
    let any_holds = folder.hi < folder.lo || folder.hi < 0
        || (lo_is_above && folder.lo == Wide::PosInf);
    let lo_is_above_2 = file.lo > 0;
    let any_holds_2 = file.hi < file.lo || file.hi < 0
        || (lo_is_above_2 && file.lo == Wide::PosInf);
    if any_holds || any_holds_2 {
        Chars {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        let lo = if lo_is_above_2 { file.lo } else { Wide::NegInf };
        let lo_2 = if lo_is_above { folder.lo } else { Wide::NegInf };
        let lo_sum = lo_2 + 1;
        Chars {
            lo: fit(
                max(max(max(lo + lo_sum, lo_sum), lo + 1), Wide::from(1)),
                Wide::NegInf,
            ),
            hi: fit(file.hi + (folder.hi + 1), Wide::PosInf),
        }
    }
}

// The lengths of the members.
fn message_lengths(a: &Message) -> Chars {
    if let Some(members) = message_members(a) {
        return chars_of(&members);
    }
    a.chars.clone()
}

// A prefix of every member.
fn message_prefix(a: &Message) -> String {
    if let Some(members) = message_members(a) {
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
fn string_set1_of_classes(classes: &[bool; 2]) -> StringSet1 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet1 {
            members: Some([None]),
        }
    } else {
        StringSet1 { members: None }
    }
}

// α: the least value that holds `results`.
fn chars_of(results: &[Option<String>]) -> Chars {
    let lengths = results
        .iter()
        .flatten()
        .map(|s| chars_constant(s))
        .reduce(|a, b| chars_join(&a, &b));
    if let Some(candidate) = lengths {
        return candidate;
    }
    Chars {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

// Holds the lengths in either.
fn chars_join(a: &Chars, b: &Chars) -> Chars {
    let any_holds = a.hi < a.lo || a.hi < 0 || (a.lo > 0 && a.lo == Wide::PosInf);
    if any_holds {
        *b
    } else {
        let any_holds_2 = b.hi < b.lo || b.hi < 0 || (b.lo > 0 && b.lo == Wide::PosInf);
        if any_holds_2 {
            *a
        } else {
            let lo_greatest = max(min(a.lo, b.lo), Wide::from(0));
            let hi_greatest = max(b.hi, a.hi);
            Chars {
                lo: if lo_greatest == 0 { Wide::NegInf } else { lo_greatest },
                hi: if hi_greatest == Wide::PosInf { Wide::PosInf } else { hi_greatest },
            }
        }
    }
}

// The least value that holds the length of `s`.
fn chars_constant(s: &str) -> Chars {
    let hi = Wide::from(max(s.chars().count(), 0));
    Chars { lo: hi, hi }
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
fn string_set1_of(results: &[Option<String>]) -> StringSet1 {
    let few: Option<[Option<String>; 1]> = results.distinct();
    if let Some(strings) = few {
        return StringSet1 {
            members: Some(strings),
        };
    }
    StringSet1 { members: None }
}

// The operation itself.
fn concrete(folder: &str, file: &str) -> String {
    folder.to_owned() + "/" + &file
}

// The members of `a`, if they are few.
fn message_members(a: &Message) -> Option<[Option<String>; 1]> {
    let members = string_set1_members(&a.set)?;
    Some(
        members
            .each(|s| {
                (prefix_contains(&a.prefix, s) && chars_contains(&a.chars, s))
                    .then(|| s.to_owned())
            }),
    )
}

// Whether `s` is in γ(`a`).
fn chars_contains(a: &Chars, s: &str) -> bool {
    match a {
        Chars { lo, hi } => {
            let bound = Wide::from(s.chars().count());
            *lo <= bound && *hi >= bound
        }
    }
}

// Whether `s` is in γ(`a`).
fn prefix_contains(a: &Prefix, s: &str) -> bool {
    match a {
        Prefix(Some(text)) => s.starts_with(&*text),
        Prefix(None) => false,
    }
}

// The members of `a`, if they are few.
fn string_set1_members(a: &StringSet1) -> Option<[Option<String>; 1]> {
    match a {
        StringSet1 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet1 { members: None } => None,
    }
}
