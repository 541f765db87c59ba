// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Safe
// certificate: sound
// key: 7c01e90101654a9faebc3374561ab18a
// checksum: 3687b472db13783cc603453dc600a8b3

fn top() -> Safe {
    Safe {
        set: StringSet3 { members: None },
        class: NumberOrOther::Top,
    }
}

fn bottom() -> Safe {
    Safe {
        set: StringSet3 {
            members: Some([None, None, None]),
        },
        class: NumberOrOther::Bottom,
    }
}

fn is_bottom(a: &Safe) -> bool {
    !safe_classes(a).contains(&true)
}

fn reduce(a: &Safe) -> Safe {
    if let Some(members) = safe_members(a) {
        return Safe {
            set: string_set3_of(&members),
            class: number_or_other_of(&members),
        };
    }
    let classes = safe_classes(a);
    Safe {
        set: string_set3_of_classes(&classes),
        class: number_or_other_of_classes(&classes),
    }
}

fn constant(x: &str) -> Safe {
    let results = [Some(x.to_owned())];
    Safe {
        set: string_set3_of(&results),
        class: number_or_other_of(&results),
    }
}

fn join(a: &Safe, b: &Safe) -> Safe {
    if is_bottom(a) {
        return reduce(b);
    }
    if is_bottom(b) {
        return reduce(a);
    }
    if let (Some(members), Some(others)) = (safe_members(a), safe_members(b)) {
        let results: [Option<String>; 6] = members.chain(&others);
        return Safe {
            set: string_set3_of(&results),
            class: number_or_other_of(&results),
        };
    }
    let (classes, others) = (safe_classes(a), safe_classes(b));
    let classes = [
        classes[0] || others[0],
        classes[1] || others[1],
        classes[2] || others[2],
    ];
    Safe {
        set: string_set3_of_classes(&classes),
        class: number_or_other_of_classes(&classes),
    }
}

fn meet(a: &Safe, b: &Safe) -> Safe {
    if let Some(members) = safe_members(a) {
        let common: [Option<String>; 3] = members
            .each(|s| {
                (string_set3_contains(&b.set, s)
                    && number_or_other_contains(&b.class, s))
                    .then(|| s.to_owned())
            });
        return Safe {
            set: string_set3_of(&common),
            class: number_or_other_of(&common),
        };
    }
    if let Some(members) = safe_members(b) {
        let common: [Option<String>; 3] = members
            .each(|s| {
                (string_set3_contains(&a.set, s)
                    && number_or_other_contains(&a.class, s))
                    .then(|| s.to_owned())
            });
        return Safe {
            set: string_set3_of(&common),
            class: number_or_other_of(&common),
        };
    }
    let (classes, others) = (safe_classes(a), safe_classes(b));
    let classes = [
        classes[0] && others[0],
        classes[1] && others[1],
        classes[2] && others[2],
    ];
    Safe {
        set: string_set3_of_classes(&classes),
        class: number_or_other_of_classes(&classes),
    }
}

fn leq(a: &Safe, b: &Safe) -> bool {
    if let Some(members) = safe_members(a) {
        return members
            .all(|s| {
                string_set3_contains(&b.set, s) && number_or_other_contains(&b.class, s)
            });
    }
    if safe_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (safe_classes(a), safe_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
        && (others[2] || !classes[2])
}

fn widen(a: &Safe, b: &Safe) -> Safe {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn string_set3_contains(a: &StringSet3, s: &str) -> bool {
    match a {
        StringSet3 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet3 { members: None } => true,
    }
}

// α: the least value that holds every member of these classes.
fn number_or_other_of_classes(classes: &[bool; 3]) -> NumberOrOther {
    let [empty, numeric, other] = *classes;
    if !empty && !numeric && !other {
        NumberOrOther::Bottom
    } else if !empty && !other {
        NumberOrOther::Numeric
    } else if !numeric {
        NumberOrOther::Other
    } else {
        NumberOrOther::Top
    }
}

// α: the least value that holds every member of these classes.
fn string_set3_of_classes(classes: &[bool; 3]) -> StringSet3 {
    let [empty, numeric, other] = *classes;
    if !empty && !numeric && !other {
        StringSet3 {
            members: Some([None, None, None]),
        }
    } else {
        StringSet3 { members: None }
    }
}

// α: the least value that holds `results`.
fn number_or_other_of(results: &[Option<String>]) -> NumberOrOther {
    if !results.any(|_| true) {
        NumberOrOther::Bottom
    } else if results.all(|s| number_or_other_contains(&NumberOrOther::Numeric, s)) {
        NumberOrOther::Numeric
    } else if results.all(|s| number_or_other_contains(&NumberOrOther::Other, s)) {
        NumberOrOther::Other
    } else {
        NumberOrOther::Top
    }
}

// α: the least value that holds `results`.
fn string_set3_of(results: &[Option<String>]) -> StringSet3 {
    let few: Option<[Option<String>; 3]> = results.distinct();
    if let Some(strings) = few {
        return StringSet3 {
            members: Some(strings),
        };
    }
    StringSet3 { members: None }
}

// Whether `a` can have a member in each class: empty, numeric, other.
fn safe_classes(a: &Safe) -> [bool; 3] {
    if let Some(members) = safe_members(a) {
        return [
            members.any(|s| s.is_empty()),
            members.any(|s| number_or_other_contains(&NumberOrOther::Numeric, s)),
            members
                .any(|s| {
                    !s.is_empty() && number_or_other_contains(&NumberOrOther::Other, s)
                }),
        ];
    }
    let a_class_matches = matches!(a.class, NumberOrOther::Other | NumberOrOther::Top);
    [
        a_class_matches,
        matches!(a.class, NumberOrOther::Numeric | NumberOrOther::Top),
        a_class_matches,
    ]
}

// The members of `a`, if they are few.
fn safe_members(a: &Safe) -> Option<[Option<String>; 3]> {
    let members = string_set3_members(&a.set)?;
    Some(members.each(|s| number_or_other_contains(&a.class, s).then(|| s.to_owned())))
}

// The members of `a`, if they are few.
fn string_set3_members(a: &StringSet3) -> Option<[Option<String>; 3]> {
    match a {
        StringSet3 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet3 { members: None } => None,
    }
}

// Whether `s` is in γ(`a`).
fn number_or_other_contains(a: &NumberOrOther, s: &str) -> bool {
    let matches_1 = is_match!(
        r"NaN|0[xX][0-9a-fA-F]+|[+-]?(Infinity|([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+)([eE][+-]?[0-9]+)?)",
        s
    );
    match a {
        NumberOrOther::Bottom => false,
        NumberOrOther::Numeric => matches_1,
        NumberOrOther::Other => !matches_1,
        NumberOrOther::Top => true,
    }
}
