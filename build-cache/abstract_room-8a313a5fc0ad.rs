// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_room
// certificate: sound
// key: 8a313a5fc0addf5cb933e2a657d862fd
// checksum: 86b753363233f77e7de53d06518e51b2

fn abstract_room(s: &Bytes) -> Interval {
    let [s_rest] = bytes_classes(s);
    let gives_rest = s_rest;
    let classes = [gives_rest];
    interval_meet(&interval_of_classes(&classes), &on_lengths(s))
}

// Whether `a` can have a member in each class: rest.
fn bytes_classes(a: &Bytes) -> [bool; 1] {
    [a.least <= a.most]
}

// What the lengths say of the result.
fn on_lengths(s: &Bytes) -> Interval {
    if s.most < s.least {
        Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        Interval {
            lo: fit(Wide::from(80 - s.most as i128), Wide::NegInf),
            hi: fit(Wide::from(80 - s.least as i128), Wide::PosInf),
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
