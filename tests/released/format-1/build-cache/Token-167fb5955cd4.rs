// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Token
// certificate: sound
// key: 167fb5955cd49a0b383c1a6ea9750625
// checksum: 5dd8df5e8a60ba8641b9f5ade74eb386

fn top() -> Token {
    Token {
        set: StringSet1 { members: None },
        kind: Kind::Top,
    }
}

fn bottom() -> Token {
    Token {
        set: StringSet1 {
            members: Some([None]),
        },
        kind: Kind::Bottom,
    }
}

fn is_bottom(a: &Token) -> bool {
    !token_classes(a).contains(&true)
}

fn reduce(a: &Token) -> Token {
    if let Some(members) = token_members(a) {
        return Token {
            set: string_set1_of(&members),
            kind: kind_of(&members),
        };
    }
    let classes = token_classes(a);
    Token {
        set: string_set1_of_classes(&classes),
        kind: kind_of_classes(&classes),
    }
}

fn constant(x: &str) -> Token {
    let results = [Some(x.to_owned())];
    Token {
        set: string_set1_of(&results),
        kind: kind_of(&results),
    }
}

fn join(a: &Token, b: &Token) -> Token {
    if is_bottom(a) {
        return reduce(b);
    }
    if is_bottom(b) {
        return reduce(a);
    }
    if let (Some(members), Some(others)) = (token_members(a), token_members(b)) {
        let results: [Option<String>; 2] = members.chain(&others);
        return Token {
            set: string_set1_of(&results),
            kind: kind_of(&results),
        };
    }
    let (classes, others) = (token_classes(a), token_classes(b));
    let classes = [
        classes[0] || others[0],
        classes[1] || others[1],
        classes[2] || others[2],
    ];
    Token {
        set: string_set1_of_classes(&classes),
        kind: kind_of_classes(&classes),
    }
}

fn meet(a: &Token, b: &Token) -> Token {
    if let Some(members) = token_members(a) {
        let common: [Option<String>; 1] = members
            .each(|s| {
                (string_set1_contains(&b.set, s) && kind_contains(&b.kind, s))
                    .then(|| s.to_owned())
            });
        return Token {
            set: string_set1_of(&common),
            kind: kind_of(&common),
        };
    }
    if let Some(members) = token_members(b) {
        let common: [Option<String>; 1] = members
            .each(|s| {
                (string_set1_contains(&a.set, s) && kind_contains(&a.kind, s))
                    .then(|| s.to_owned())
            });
        return Token {
            set: string_set1_of(&common),
            kind: kind_of(&common),
        };
    }
    let (classes, others) = (token_classes(a), token_classes(b));
    let classes = [
        classes[0] && others[0],
        classes[1] && others[1],
        classes[2] && others[2],
    ];
    Token {
        set: string_set1_of_classes(&classes),
        kind: kind_of_classes(&classes),
    }
}

fn leq(a: &Token, b: &Token) -> bool {
    if let Some(members) = token_members(a) {
        return members
            .all(|s| string_set1_contains(&b.set, s) && kind_contains(&b.kind, s));
    }
    if token_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (token_classes(a), token_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
        && (others[2] || !classes[2])
}

fn widen(a: &Token, b: &Token) -> Token {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set1_contains(a: &StringSet1, s: &str) -> bool {
    match a {
        StringSet1 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet1 { members: None } => true,
    }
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

// The members of `a`, if they are few.
fn token_members(a: &Token) -> Option<[Option<String>; 1]> {
    let members = string_set1_members(&a.set)?;
    Some(members.each(|s| kind_contains(&a.kind, s).then(|| s.to_owned())))
}

// The members of `a`, if they are few.
fn string_set1_members(a: &StringSet1) -> Option<[Option<String>; 1]> {
    match a {
        StringSet1 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet1 { members: None } => None,
    }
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
