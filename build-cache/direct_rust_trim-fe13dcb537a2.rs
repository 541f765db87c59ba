// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_rust_trim
// certificate: sound
// key: fe13dcb537a273ceac3f3427b8ba421b
// checksum: cc76da9c838340dba26c104b7b566b85

fn direct_rust_trim(s: &Jsai) -> Jsai {
    Jsai {
        constant: on_constant(&s.constant),
        class: on_class(&s.class),
    }
}

// The transformer of one component alone.
fn on_class(s: &NumberSpecialOrOther) -> NumberSpecialOrOther {
    let [s_numeric, s_special, s_other] = number_special_or_other_classes(s);
    let gives_numeric = s_numeric || s_other;
    let gives_special = s_special || s_other;
    let gives_other = s_other;
    let classes = [gives_numeric, gives_special, gives_other];
    number_special_or_other_of_classes(&classes)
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
fn on_constant(s: &Constant) -> Constant {
    if let Some(s) = constant_members(s) {
        let results: [Option<String>; 1] = s.each(|s| Some(concrete(s)));
        return constant_of(&results);
    }
    let [s_empty, s_rest] = constant_classes(s);
    let gives_empty = s_empty || s_rest;
    let gives_rest = s_rest;
    let classes = [gives_empty, gives_rest];
    constant_of_classes(&classes)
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
fn concrete(s: &str) -> String {
    s.trim().to_owned()
}

// The members of `a`, if they are few.
fn constant_members(a: &Constant) -> Option<[Option<String>; 1]> {
    match a {
        Constant::Is(text) => Some([Some(text.to_owned())]),
        Constant::Bottom => Some([None]),
        Constant::Top => None,
    }
}
