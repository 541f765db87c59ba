// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_trim
// certificate: sound, ideal
// key: 8164bba3e7fcc4f509892d788e515b39
// checksum: c508f9457099c842577c5cef71495f8d

fn abstract_trim(s: &Token) -> Token {
    if let Some(s) = token_members(s) {
        let results: [Option<String>; 1] = s.each(|s| Some(concrete(s)));
        return Token {
            set: string_set1_of(&results),
            kind: kind_of(&results),
        };
    }
    let [s_empty, s_word, s_other] = token_classes(s);
    let gives_empty = s_empty || s_other;
    let gives_word = s_word || s_other;
    let gives_other = s_other;
    let classes = [gives_empty, gives_word, gives_other];
    Token {
        set: string_set1_of_classes(&classes),
        kind: kind_of_classes(&classes),
    }
}

// Whether `a` can have a member in each class: empty, word, other.
fn token_classes(a: &Token) -> [bool; 3] {
    if let Some(members) = token_members(a) {
        return [
            members.any(|s| s.is_empty()),
            members.any(|s| kind_contains(&Kind::Word, s)),
            members.any(|s| !s.is_empty() && kind_contains(&Kind::Other, s)),
        ];
    }
    let a_kind_matches = matches!(a.kind, Kind::Other | Kind::Top);
    [a_kind_matches, matches!(a.kind, Kind::Word | Kind::Top), a_kind_matches]
}

// α: the least value that holds every member of these classes.
fn kind_of_classes(classes: &[bool; 3]) -> Kind {
    let [empty, word, other] = *classes;
    if !empty && !word && !other {
        Kind::Bottom
    } else if !empty && !other {
        Kind::Word
    } else if !word {
        Kind::Other
    } else {
        Kind::Top
    }
}

// α: the least value that holds every member of these classes.
fn string_set1_of_classes(classes: &[bool; 3]) -> StringSet1 {
    let [empty, word, other] = *classes;
    if !empty && !word && !other {
        StringSet1 {
            members: Some([None]),
        }
    } else {
        StringSet1 { members: None }
    }
}

// α: the least value that holds `results`.
fn kind_of(results: &[Option<String>]) -> Kind {
    if !results.any(|_| true) {
        Kind::Bottom
    } else if results.all(|s| kind_contains(&Kind::Word, s)) {
        Kind::Word
    } else if results.all(|s| kind_contains(&Kind::Other, s)) {
        Kind::Other
    } else {
        Kind::Top
    }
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
fn concrete(s: &str) -> String {
    s.trim().to_owned()
}

// The members of `a`, if they are few.
fn token_members(a: &Token) -> Option<[Option<String>; 1]> {
    let members = string_set1_members(&a.set)?;
    Some(members.each(|s| kind_contains(&a.kind, s).then(|| s.to_owned())))
}

// Whether `s` is in γ(`a`).
fn kind_contains(a: &Kind, s: &str) -> bool {
    let matches_1 = is_match!(r"[a-z]+", s);
    match a {
        Kind::Bottom => false,
        Kind::Word => matches_1,
        Kind::Other => !matches_1,
        Kind::Top => true,
    }
}

// The members of `a`, if they are few.
fn string_set1_members(a: &StringSet1) -> Option<[Option<String>; 1]> {
    match a {
        StringSet1 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet1 { members: None } => None,
    }
}
