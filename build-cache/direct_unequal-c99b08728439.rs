// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_unequal
// certificate: sound
// key: c99b087284390cddd02d59d1e8c16616
// checksum: a697cd8e599849075e0f1f6d5b31474d

fn direct_unequal(x: &Jsai, y: &Jsai) -> Jsai {
    Jsai {
        constant: on_constant(&x.constant, &y.constant),
        class: on_class(&x.class, &y.class),
    }
}

// The transformer of one component alone.
fn on_class(x: &NumberSpecialOrOther, y: &NumberSpecialOrOther) -> NumberSpecialOrOther {
    let [x_numeric, x_special, x_other] = number_special_or_other_classes(x);
    let [y_numeric, y_special, y_other] = number_special_or_other_classes(y);
    let gives_numeric = x_numeric && (y_numeric || y_special || y_other);
    let gives_special = x_special && (y_numeric || y_special || y_other);
    let gives_other = x_other && (y_numeric || y_special || y_other);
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
fn on_constant(x: &Constant, y: &Constant) -> Constant {
    if let (Some(x), Some(y)) = (constant_members(x), constant_members(y)) {
        let results: [Option<String>; 1] = x.pairs(&y, |x, y| concrete(x, y));
        return constant_of(&results);
    }
    let [x_empty, x_rest] = constant_classes(x);
    let [y_empty, y_rest] = constant_classes(y);
    if !(x_rest && (y_empty || y_rest)) {
        let results = [(x_empty && y_rest).then(|| "".to_owned())];
        return constant_of(&results);
    }
    let gives_empty = x_empty && y_rest;
    let gives_rest = x_rest && (y_empty || y_rest);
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
fn concrete(x: &str, y: &str) -> Option<String> {
    if *x == *y { None } else { Some(x.to_owned()) }
}

// The members of `a`, if they are few.
fn constant_members(a: &Constant) -> Option<[Option<String>; 1]> {
    match a {
        Constant::Is(text) => Some([Some(text.to_owned())]),
        Constant::Bottom => Some([None]),
        Constant::Top => None,
    }
}
