// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_padding
// certificate: sound
// key: d7e308287107bb84d4e3536333dc218d
// checksum: c19baa62bc7b1ac2355e1ef78465f8f1

fn abstract_padding(s: &Chars) -> Interval {
    let [s_rest] = chars_classes(s);
    let gives_rest = s_rest;
    let classes = [gives_rest];
    interval_meet(&interval_of_classes(&classes), &on_lengths(s))
}

// Whether `a` can have a member in each class: rest.
fn chars_classes(a: &Chars) -> [bool; 1] {
    let any_holds = a.hi < a.lo || a.hi < 0 || (a.lo > 0 && a.lo == Wide::PosInf);
    [!any_holds]
}

// What the lengths say of the result.
fn on_lengths(s: &Chars) -> Interval {
    let lo_is_above = s.lo > 0;
    if s.hi < s.lo || s.hi < 0 || (lo_is_above && s.lo == Wide::PosInf) {
        Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        let lo = if lo_is_above { s.lo } else { Wide::NegInf };
        Interval {
            lo: fit(Wide::from(80) - s.hi, Wide::NegInf),
            hi: fit(min(Wide::from(80), Wide::from(80) - lo), Wide::PosInf),
        }
    }
}

// Holds the values in both.
fn interval_meet(a: &Interval, b: &Interval) -> Interval {
    if b.lo == Wide::NegInf && b.hi == Wide::PosInf { a.clone() } else { b.clone() }
}

// α: the least value that holds every member of these classes.
fn interval_of_classes(classes: &[bool; 1]) -> Interval {
    let [rest] = *classes;
    if !rest {
        Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        }
    }
}
