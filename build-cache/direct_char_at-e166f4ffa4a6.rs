// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_char_at
// certificate: sound
// key: e166f4ffa4a664e93658c0ac2b31a4a3
// checksum: fbc2820b64210ea57bf98b712fc40e9f

fn direct_char_at(s: &Safe, i: &Interval) -> Safe {
    Safe {
        set: on_set(&s.set, i),
        class: on_class(&s.class, i),
    }
}

// The transformer of one component alone.
fn on_class(s: &NumberOrOther, i: &Interval) -> NumberOrOther {
    let [s_numeric, s_other] = number_or_other_classes(s);
    let [i_below_0_2, i_from_0] = interval_classes_2(i);
    let gives_numeric = (s_numeric || s_other) && i_from_0;
    let gives_other = (s_numeric || s_other) && (i_below_0_2 || i_from_0);
    let classes = [gives_numeric, gives_other];
    number_or_other_of_classes(&classes)
}

// Whether `a` can have a member in each class: below 0, from 0.
fn interval_classes_2(a: &Interval) -> [bool; 2] {
    let is_below = a.lo <= a.hi;
    [
        is_below && a.lo <= -1 && a.hi >= i64::MIN,
        is_below && a.lo <= i64::MAX && a.hi >= 0,
    ]
}

// Whether `a` can have a member in each class: numeric, other.
fn number_or_other_classes(a: &NumberOrOther) -> [bool; 2] {
    [
        matches!(a, NumberOrOther::Numeric | NumberOrOther::Top),
        matches!(a, NumberOrOther::Other | NumberOrOther::Top),
    ]
}

// α: the least value that holds every member of these classes.
fn number_or_other_of_classes(classes: &[bool; 2]) -> NumberOrOther {
    let [numeric, other] = *classes;
    if !numeric && !other {
        NumberOrOther::Bottom
    } else if !other {
        NumberOrOther::Numeric
    } else if !numeric {
        NumberOrOther::Other
    } else {
        NumberOrOther::Top
    }
}

// The transformer of one component alone.
fn on_set(s: &StringSet3, i: &Interval) -> StringSet3 {
    if let (Some(s), Some(i)) = (string_set3_members(s), interval_members(i)) {
        let results: [Option<String>; 3] = s.pairs(&i, |s, i| Some(concrete(s, i)));
        return string_set3_of(&results);
    }
    let [s_empty, s_rest] = string_set3_classes(s);
    let [i_below_0, i_0, i_from_1] = interval_classes(i);
    if !(s_rest && (i_0 || i_from_1)) {
        let results = [
            ((s_empty && (i_below_0 || i_0 || i_from_1)) || (s_rest && i_below_0))
                .then(|| "".to_owned()),
        ];
        return string_set3_of(&results);
    }
    let gives_empty = (s_empty && (i_below_0 || i_0 || i_from_1))
        || (s_rest && (i_below_0 || i_from_1));
    let gives_rest = s_rest && (i_0 || i_from_1);
    let classes = [gives_empty, gives_rest];
    string_set3_of_classes(&classes)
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

// Whether `a` can have a member in each class: empty, rest.
fn string_set3_classes(a: &StringSet3) -> [bool; 2] {
    if let Some(members) = string_set3_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// α: the least value that holds every member of these classes.
fn string_set3_of_classes(classes: &[bool; 2]) -> StringSet3 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet3 {
            members: Some([None, None, None]),
        }
    } else {
        StringSet3 { members: None }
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
fn string_set3_members(a: &StringSet3) -> Option<[Option<String>; 3]> {
    match a {
        StringSet3 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet3 { members: None } => None,
    }
}
