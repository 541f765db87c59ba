// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: chars_of_key
// certificate: sound
// key: b7895f6d43778db9b78fb58a09ecd9ff
// checksum: b7cfb1fed22b5b703fc9c94f42a01f97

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
    on_lengths(s)
}

// Whether `a` can have a member in each class: rest.
fn chars_classes(a: &Chars) -> [bool; 1] {
    let any_holds = a.hi < a.lo || a.hi < 0 || (a.lo > 0 && a.lo == Wide::PosInf);
    [!any_holds]
}

// What the lengths say of the result.
fn on_lengths(s: &Chars) -> Chars {
    let any_holds = s.hi < s.lo || s.hi < 0 || (s.lo > 0 && s.lo == Wide::PosInf);
    if any_holds {
        Chars {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        Chars {
            lo: Wide::from(0),
            hi: fit(s.hi * 2, Wide::PosInf),
        }
    }
}
