// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_contains
// certificate: sound
// key: 8ca4bcf0af921514728ff0d35412ebf8
// checksum: ccfec4293e68474fb03ff2a258d57993

fn direct_contains(x: &Jsai, y: &Jsai) -> Truth {
    truth_meet(&on_constant(&x.constant, &y.constant), &on_class(&x.class, &y.class))
}

// Holds the values in both.
fn truth_meet(a: &Truth, b: &Truth) -> Truth {
    let (classes, others) = (truth_classes(a), truth_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    truth_of_classes(&classes)
}

// Whether `a` can have a member in each class: false, true.
fn truth_classes(a: &Truth) -> [bool; 2] {
    [matches!(a, Truth::False | Truth::Top), matches!(a, Truth::True | Truth::Top)]
}

// The transformer of one component alone.
fn on_class(x: &NumberSpecialOrOther, y: &NumberSpecialOrOther) -> Truth {
    let [x_numeric, x_special, x_other] = number_special_or_other_classes(x);
    let [y_numeric, y_special, y_other] = number_special_or_other_classes(y);
    let gives_false_2 = (x_numeric || x_special || x_other)
        && (y_numeric || y_special || y_other);
    let gives_true_2 = (x_numeric && (y_numeric || y_other))
        || (x_special && (y_special || y_other))
        || (x_other && (y_numeric || y_special || y_other));
    let classes = [gives_false_2, gives_true_2];
    truth_of_classes(&classes)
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

// The transformer of one component alone.
fn on_constant(x: &Constant, y: &Constant) -> Truth {
    if let (Some(x), Some(y)) = (constant_members(x), constant_members(y)) {
        let results: [Option<bool>; 1] = x.pairs(&y, |x, y| Some(concrete(x, y)));
        return truth_of(&results);
    }
    let [x_empty, x_rest] = constant_classes(x);
    let [y_empty, y_rest] = constant_classes(y);
    let gives_false = (x_empty || x_rest) && y_rest;
    let gives_true = (x_empty && y_empty) || (x_rest && (y_empty || y_rest));
    let classes = [gives_false, gives_true];
    truth_of_classes(&classes)
}

// Whether `a` can have a member in each class: empty, rest.
fn constant_classes(a: &Constant) -> [bool; 2] {
    if let Some(members) = constant_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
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

// α: the least value that holds `results`.
fn truth_of(results: &[Option<bool>]) -> Truth {
    if !results.any(|_| true) {
        Truth::Bottom
    } else if results.all(|s| truth_contains(&Truth::False, s)) {
        Truth::False
    } else if results.all(|s| truth_contains(&Truth::True, s)) {
        Truth::True
    } else {
        Truth::Top
    }
}

// Whether `s` is in γ(`a`).
fn truth_contains(a: &Truth, s: &bool) -> bool {
    match a {
        Truth::Bottom => false,
        Truth::False => !*s,
        Truth::True => *s,
        Truth::Top => true,
    }
}

// The operation itself.
fn concrete(x: &str, y: &str) -> bool {
    x.contains(&*y)
}

// The members of `a`, if they are few.
fn constant_members(a: &Constant) -> Option<[Option<String>; 1]> {
    match a {
        Constant::Is(text) => Some([Some(text.to_owned())]),
        Constant::Bottom => Some([None]),
        Constant::Top => None,
    }
}
