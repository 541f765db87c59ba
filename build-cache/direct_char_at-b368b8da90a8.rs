// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_char_at
// certificate: sound
// key: b368b8da90a81a439996e1199bce8704
// checksum: ae73e2f7780b5082c48c02740441300a

fn direct_char_at(s: &Jsai, i: &Interval) -> Jsai {
    Jsai {
        constant: on_constant(&s.constant, i),
        class: on_class(&s.class, i),
    }
}

// The transformer of one component alone.
fn on_class(s: &NumberSpecialOrOther, i: &Interval) -> NumberSpecialOrOther {
    let [s_numeric, s_special, s_other] = number_special_or_other_classes(s);
    let [i_below_0_2, i_from_0] = interval_classes_2(i);
    let gives_numeric = (s_numeric || s_other) && i_from_0;
    let gives_special = false;
    let gives_other = (s_numeric || s_special || s_other) && (i_below_0_2 || i_from_0);
    let classes = [gives_numeric, gives_special, gives_other];
    number_special_or_other_of_classes(&classes)
}

// Whether `a` can have a member in each class: below 0, from 0.
fn interval_classes_2(a: &Interval) -> [bool; 2] {
    let is_below = a.lo <= a.hi;
    [
        is_below && a.lo <= -1 && a.hi >= i64::MIN,
        is_below && a.lo <= i64::MAX && a.hi >= 0,
    ]
}

// Whether `a` can have a member in each class: numeric, special, other.
fn number_special_or_other_classes(a: &NumberSpecialOrOther) -> [bool; 3] {
    let a_matches = matches!(
        a, NumberSpecialOrOther::Bottom | NumberSpecialOrOther::Numeric |
        NumberSpecialOrOther::Special
    );
    [
        matches!(
            a, NumberSpecialOrOther::Numeric | NumberSpecialOrOther::NotSpecial |
            NumberSpecialOrOther::Top
        ),
        matches!(
            a, NumberSpecialOrOther::Special | NumberSpecialOrOther::NotNumeric |
            NumberSpecialOrOther::Top
        ),
        !a_matches,
    ]
}

// α: the least value that holds every member of these classes.
fn number_special_or_other_of_classes(classes: &[bool; 3]) -> NumberSpecialOrOther {
    let [numeric, special, other] = *classes;
    if !numeric && !special && !other {
        NumberSpecialOrOther::Bottom
    } else if !special && !other {
        NumberSpecialOrOther::Numeric
    } else if !numeric && !other {
        NumberSpecialOrOther::Special
    } else if !numeric && !special {
        NumberSpecialOrOther::Other
    } else if !special {
        NumberSpecialOrOther::NotSpecial
    } else if !numeric {
        NumberSpecialOrOther::NotNumeric
    } else {
        NumberSpecialOrOther::Top
    }
}

// The transformer of one component alone.
fn on_constant(s: &Constant, i: &Interval) -> Constant {
    if let (Some(s), Some(i)) = (constant_members(s), interval_members(i)) {
        let results: [Option<String>; 1] = s.pairs(&i, |s, i| Some(concrete(s, i)));
        return constant_of(&results);
    }
    let [s_empty, s_rest] = constant_classes(s);
    let [i_below_0, i_0, i_from_1] = interval_classes(i);
    if !(s_rest && (i_0 || i_from_1)) {
        let results = [
            ((s_empty && (i_below_0 || i_0 || i_from_1)) || (s_rest && i_below_0))
                .then(|| "".to_owned()),
        ];
        return constant_of(&results);
    }
    let gives_empty = (s_empty && (i_below_0 || i_0 || i_from_1))
        || (s_rest && (i_below_0 || i_from_1));
    let gives_rest = s_rest && (i_0 || i_from_1);
    let classes = [gives_empty, gives_rest];
    constant_of_classes(&classes)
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
fn constant_classes(a: &Constant) -> [bool; 2] {
    if let Some(members) = constant_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// α: the least value that holds every member of these classes.
fn constant_of_classes(classes: &[bool; 2]) -> Constant {
    let [empty, rest] = *classes;
    if !empty && !rest { Constant::Bottom } else { Constant::Top }
}

// α: the least value that holds `results`.
fn constant_of(results: &[Option<String>]) -> Constant {
    let few: Option<[Option<String>; 1]> = results.distinct();
    if let Some([Some(text)]) = few {
        return Constant::Is(text);
    }
    if !results.any(|_| true) { Constant::Bottom } else { Constant::Top }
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
fn constant_members(a: &Constant) -> Option<[Option<String>; 1]> {
    match a {
        Constant::Is(text) => Some([Some(text.to_owned())]),
        Constant::Bottom => Some([None]),
        Constant::Top => None,
    }
}
