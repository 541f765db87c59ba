// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_char_at
// certificate: sound
// key: d9f65e18205fb1e6eb88ecaf340a3f9b
// checksum: 3a0b9bd2832ad8f0ebb29e15d1d2b5fa

fn abstract_char_at(s: &Safe, i: &Interval) -> Safe {
    if let (Some(s), Some(i)) = (safe_members(s), interval_members(i)) {
        let results: [Option<String>; 3] = s.pairs(&i, |s, i| Some(concrete(s, i)));
        return Safe {
            set: string_set3_of(&results),
            class: number_or_other_of(&results),
        };
    }
    let [s_empty, s_numeric, s_other] = safe_classes(s);
    let [i_below_0, i_0, i_from_1] = interval_classes(i);
    if !((s_numeric || s_other) && (i_0 || i_from_1)) {
        let results = [
            ((s_empty && (i_below_0 || i_0 || i_from_1))
                || ((s_numeric || s_other) && i_below_0))
                .then(|| "".to_owned()),
        ];
        return Safe {
            set: string_set3_of(&results),
            class: number_or_other_of(&results),
        };
    }
    let gives_empty = (s_empty && (i_below_0 || i_0 || i_from_1))
        || ((s_numeric || s_other) && (i_below_0 || i_from_1));
    let gives_numeric = (s_numeric || s_other) && (i_0 || i_from_1);
    let gives_other = (s_numeric || s_other) && (i_0 || i_from_1);
    let classes = [gives_empty, gives_numeric, gives_other];
    Safe {
        set: string_set3_of_classes(&classes),
        class: number_or_other_of_classes(&classes),
    }
}

// Whether `a` can have a member in each class: below 0, 0, from 1.
fn interval_classes(a: &Interval) -> [bool; 3] {
    let is_below = a.lo <= a.hi;
    [
        is_below && a.lo <= -1 && a.hi >= i64::MIN,
        is_below && a.lo <= 0 && a.hi >= 0,
        is_below && a.lo <= i64::MAX && a.hi >= 1,
    ]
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

// The operation itself.
fn concrete(s: &str, i: &i64) -> String {
    s.char_at(i128::from(*i))
}

// The members of `a`, if they are few.
fn interval_members(a: &Interval) -> Option<[Option<i64>; 1]> {
    match a {
        Interval { lo, hi } => {
            if *hi <= *lo {
                let number = (*lo).integer();
                let bound = Wide::from(number);
                Some([
                    if (*lo).is_finite() && (*lo <= bound && *hi >= bound) {
                        Some(fit(number, 0))
                    } else {
                        None
                    },
                ])
            } else {
                None
            }
        }
    }
}

// The members of `a`, if they are few.
fn safe_members(a: &Safe) -> Option<[Option<String>; 3]> {
    let members = string_set3_members(&a.set)?;
    Some(members.each(|s| number_or_other_contains(&a.class, s).then(|| s.to_owned())))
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

// The members of `a`, if they are few.
fn string_set3_members(a: &StringSet3) -> Option<[Option<String>; 3]> {
    match a {
        StringSet3 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet3 { members: None } => None,
    }
}
