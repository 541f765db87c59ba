// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Chars
// certificate: sound
// key: 0dd5deb312bfedafdee759cf99f007c2
// checksum: 07d9a4e68aa552ab9aeb41cf51ad5296

fn top() -> Chars {
    Chars {
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}

fn bottom() -> Chars {
    Chars {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn is_bottom(a: &Chars) -> bool {
    !chars_classes(a).contains(&true)
}

fn constant(x: &str) -> Chars {
    let results = [Some(x.to_owned())];
    chars_of(&results)
}

fn join(a: &Chars, b: &Chars) -> Chars {
    if is_bottom(a) {
        return b.clone();
    }
    if is_bottom(b) {
        return a.clone();
    }
    chars_join(a, b)
}

fn meet(a: &Chars, b: &Chars) -> Chars {
    let (classes, others) = (chars_classes(a), chars_classes(b));
    let classes = [classes[0] && others[0]];
    if !classes.contains(&true) {
        return Chars {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        };
    }
    chars_meet(a, b)
}

fn leq(a: &Chars, b: &Chars) -> bool {
    let (classes, others) = (chars_classes(a), chars_classes(b));
    (others[0] || !classes[0]) && (chars_leq(a, b) || is_bottom(a))
}

fn widen(a: &Chars, b: &Chars) -> Chars {
    if leq(b, a) {
        return a.clone();
    }
    if is_bottom(a) {
        return b.clone();
    }
    let joined = &join(a, b);
    chars_widen(&chars_join(a, a), joined)
}

// `b`, less each part that differs from `a`.
fn chars_widen(a: &Chars, b: &Chars) -> Chars {
    Chars {
        lo: if a.lo != b.lo { Wide::NegInf } else { b.lo },
        hi: if a.hi != b.hi { Wide::PosInf } else { b.hi },
    }
}

// Whether `b` holds each length in `a`.
fn chars_leq(a: &Chars, b: &Chars) -> bool {
    let any_holds = a.hi < a.lo || a.hi < 0 || (a.lo > 0 && a.lo == Wide::PosInf);
    let any_holds_2 = b.hi < b.lo || b.hi < 0 || (b.lo > 0 && b.lo == Wide::PosInf);
    let lo_least = min(a.lo, b.lo);
    let lo = if lo_least <= 0 { Wide::NegInf } else { max(lo_least, Wide::from(0)) };
    let lo_2 = if b.lo <= 0 { Wide::NegInf } else { max(b.lo, Wide::from(0)) };
    let hi_greatest = max(b.hi, a.hi);
    let hi = if hi_greatest == Wide::PosInf { Wide::PosInf } else { hi_greatest };
    let hi_2 = if b.hi == Wide::PosInf { Wide::PosInf } else { b.hi };
    any_holds || (!any_holds_2 && (lo == lo_2 && hi == hi_2))
}

// Holds the lengths in both.
fn chars_meet(a: &Chars, b: &Chars) -> Chars {
    let lo_is_above = a.lo > 0;
    if a.hi < a.lo || a.hi < 0 || (lo_is_above && a.lo == Wide::PosInf) {
        *a
    } else {
        let lo_is_above_2 = b.lo > 0;
        if b.hi < b.lo || b.hi < 0 || (lo_is_above_2 && b.lo == Wide::PosInf) {
            *b
        } else {
            let lo = if lo_is_above_2 { b.lo } else { Wide::NegInf };
            let lo_2 = if lo_is_above { a.lo } else { Wide::NegInf };
            let lo_greatest = max(max(lo, lo_2), Wide::from(0));
            let hi_least = min(a.hi, b.hi);
            Chars {
                lo: if lo_greatest == 0 { Wide::NegInf } else { lo_greatest },
                hi: if hi_least == Wide::PosInf { Wide::PosInf } else { hi_least },
            }
        }
    }
}

// α: the least value that holds `results`.
fn chars_of(results: &[Option<String>]) -> Chars {
    let lengths = results
        .iter()
        .flatten()
        .map(|s| chars_constant(s))
        .reduce(|a, b| chars_join(&a, &b));
    if let Some(candidate) = lengths {
        return candidate;
    }
    Chars {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

// Holds the lengths in either.
fn chars_join(a: &Chars, b: &Chars) -> Chars {
    let any_holds = a.hi < a.lo || a.hi < 0 || (a.lo > 0 && a.lo == Wide::PosInf);
    if any_holds {
        *b
    } else {
        let any_holds_2 = b.hi < b.lo || b.hi < 0 || (b.lo > 0 && b.lo == Wide::PosInf);
        if any_holds_2 {
            *a
        } else {
            let lo_greatest = max(min(a.lo, b.lo), Wide::from(0));
            let hi_greatest = max(b.hi, a.hi);
            Chars {
                lo: if lo_greatest == 0 { Wide::NegInf } else { lo_greatest },
                hi: if hi_greatest == Wide::PosInf { Wide::PosInf } else { hi_greatest },
            }
        }
    }
}

// The least value that holds the length of `s`.
fn chars_constant(s: &str) -> Chars {
    let hi = Wide::from(max(s.chars().count(), 0));
    Chars { lo: hi, hi }
}

// Whether `a` can have a member in each class: rest.
fn chars_classes(a: &Chars) -> [bool; 1] {
    let any_holds = a.hi < a.lo || a.hi < 0 || (a.lo > 0 && a.lo == Wide::PosInf);
    [!any_holds]
}
