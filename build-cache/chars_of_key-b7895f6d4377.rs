// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: chars_of_key
// certificate: sound
// key: b7895f6d43778db9b78fb58a09ecd9ff
// checksum: cfffac991b0bfa15f26e18903e8e5fe9

fn chars_of_key(s: &Chars) -> Chars {
    let [s_rest] = chars_classes(s);
    let gives_rest = s_rest;
    let classes = [gives_rest];
    if !classes.contains(&true) {
        return Chars {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        };
    }
    chars_of_classes(&classes)
}

// Whether `a` can have a member in each class: rest.
fn chars_classes(a: &Chars) -> [bool; 1] {
    let any_holds = a.hi < a.lo || a.hi < 0 || (a.lo > 0 && a.lo == Wide::PosInf);
    [!any_holds]
}

// α: the least value that holds every member of these classes.
fn chars_of_classes(classes: &[bool; 1]) -> Chars {
    let [rest] = *classes;
    if !rest {
        Chars {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        Chars {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        }
    }
}
