// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Constant
// certificate: sound
// key: 1b0b1f6a56237c46c3a76469dc5cd489
// checksum: 474a51fff3807c927c17c9fe3e1959fd

fn top() -> Constant {
    Constant::Top
}

fn bottom() -> Constant {
    Constant::Bottom
}

fn is_bottom(a: &Constant) -> bool {
    !constant_classes(a).contains(&true)
}

fn constant(x: &str) -> Constant {
    let results = [Some(x.to_owned())];
    constant_of(&results)
}

fn join(a: &Constant, b: &Constant) -> Constant {
    if let (Some(members), Some(others)) = (constant_members(a), constant_members(b)) {
        let results: [Option<String>; 2] = members.chain(&others);
        return constant_of(&results);
    }
    let (classes, others) = (constant_classes(a), constant_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    constant_of_classes(&classes)
}

fn meet(a: &Constant, b: &Constant) -> Constant {
    if let Some(members) = constant_members(a) {
        let common: [Option<String>; 1] = members
            .each(|s| constant_contains(b, s).then(|| s.to_owned()));
        return constant_of(&common);
    }
    if let Some(members) = constant_members(b) {
        let common: [Option<String>; 1] = members
            .each(|s| constant_contains(a, s).then(|| s.to_owned()));
        return constant_of(&common);
    }
    let (classes, others) = (constant_classes(a), constant_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    constant_of_classes(&classes)
}

fn leq(a: &Constant, b: &Constant) -> bool {
    if let Some(members) = constant_members(a) {
        return members.all(|s| constant_contains(b, s));
    }
    if constant_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (constant_classes(a), constant_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
}

fn widen(a: &Constant, b: &Constant) -> Constant {
    join(a, b)
}

// Whether `s` is in γ(`a`).
fn constant_contains(a: &Constant, s: &str) -> bool {
    match a {
        Constant::Is(text) => *text == *s,
        Constant::Bottom => false,
        Constant::Top => true,
    }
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

// Whether `a` can have a member in each class: empty, rest.
fn constant_classes(a: &Constant) -> [bool; 2] {
    if let Some(members) = constant_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    [true, true]
}

// The members of `a`, if they are few.
fn constant_members(a: &Constant) -> Option<[Option<String>; 1]> {
    match a {
        Constant::Is(text) => Some([Some(text.to_owned())]),
        Constant::Bottom => Some([None]),
        Constant::Top => None,
    }
}
