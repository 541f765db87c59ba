// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Message
// certificate: sound
// key: ad1d3b7f46a1cc9caa2fddcab38e2807
// checksum: 451828d8e8923bfd96c02c10c593d156

fn top() -> Message {
    Message {
        set: StringSet1 { members: None },
        prefix: Prefix(Some(String::new())),
        chars: Chars {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
    }
}

fn bottom() -> Message {
    Message {
        set: StringSet1 {
            members: Some([None]),
        },
        prefix: Prefix(None),
        chars: Chars {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
    }
}

fn is_bottom(a: &Message) -> bool {
    !message_classes(a).contains(&true)
}

fn reduce(a: &Message) -> Message {
    if is_bottom(a) {
        return Message {
            set: StringSet1 {
                members: Some([None]),
            },
            prefix: Prefix(None),
            chars: Chars {
                lo: Wide::PosInf,
                hi: Wide::NegInf,
            },
        };
    }
    if let Some(members) = message_members(a) {
        return Message {
            set: string_set1_of(&members),
            prefix: prefix_of(&members),
            chars: chars_of(&members),
        };
    }
    let classes = message_classes(a);
    Message {
        set: string_set1_of_classes(&classes),
        prefix: a.prefix.clone(),
        chars: a.chars.clone(),
    }
}

fn constant(x: &str) -> Message {
    let results = [Some(x.to_owned())];
    Message {
        set: string_set1_of(&results),
        prefix: prefix_of(&results),
        chars: chars_of(&results),
    }
}

fn join(a: &Message, b: &Message) -> Message {
    if is_bottom(a) {
        return reduce(b);
    }
    if is_bottom(b) {
        return reduce(a);
    }
    if let (Some(members), Some(others)) = (message_members(a), message_members(b)) {
        let results: [Option<String>; 2] = members.chain(&others);
        return Message {
            set: string_set1_of(&results),
            prefix: prefix_of(&results),
            chars: chars_of(&results),
        };
    }
    let (classes, others) = (message_classes(a), message_classes(b));
    let classes = [classes[0] || others[0], classes[1] || others[1]];
    Message {
        set: string_set1_of_classes(&classes),
        prefix: {
            let prefix = message_prefix(a).common_prefix(&message_prefix(b));
            prefix_with(&prefix).unwrap_or(prefix_of_classes(&classes))
        },
        chars: chars_join(&message_lengths(a), &message_lengths(b)),
    }
}

fn meet(a: &Message, b: &Message) -> Message {
    if let Some(members) = message_members(a) {
        let common: [Option<String>; 1] = members
            .each(|s| {
                (string_set1_contains(&b.set, s) && prefix_contains(&b.prefix, s)
                    && chars_contains(&b.chars, s))
                    .then(|| s.to_owned())
            });
        return Message {
            set: string_set1_of(&common),
            prefix: prefix_of(&common),
            chars: chars_of(&common),
        };
    }
    if let Some(members) = message_members(b) {
        let common: [Option<String>; 1] = members
            .each(|s| {
                (string_set1_contains(&a.set, s) && prefix_contains(&a.prefix, s)
                    && chars_contains(&a.chars, s))
                    .then(|| s.to_owned())
            });
        return Message {
            set: string_set1_of(&common),
            prefix: prefix_of(&common),
            chars: chars_of(&common),
        };
    }
    let (classes, others) = (message_classes(a), message_classes(b));
    let classes = [classes[0] && others[0], classes[1] && others[1]];
    if !classes.contains(&true) {
        return Message {
            set: StringSet1 {
                members: Some([None]),
            },
            prefix: Prefix(None),
            chars: Chars {
                lo: Wide::PosInf,
                hi: Wide::NegInf,
            },
        };
    }
    Message {
        set: string_set1_of_classes(&classes),
        prefix: {
            let prefix = {
                let (s, t) = (message_prefix(a), message_prefix(b));
                if t.starts_with(&s) {
                    t
                } else if s.starts_with(&t) {
                    s
                } else {
                    return Message {
                        set: StringSet1 {
                            members: Some([None]),
                        },
                        prefix: Prefix(None),
                        chars: Chars {
                            lo: Wide::PosInf,
                            hi: Wide::NegInf,
                        },
                    };
                }
            };
            prefix_with(&prefix).unwrap_or(prefix_of_classes(&classes))
        },
        chars: chars_meet(&a.chars, &b.chars),
    }
}

fn leq(a: &Message, b: &Message) -> bool {
    if let Some(members) = message_members(a) {
        return members
            .all(|s| {
                string_set1_contains(&b.set, s) && prefix_contains(&b.prefix, s)
                    && chars_contains(&b.chars, s)
            });
    }
    if message_members(b).is_some() {
        return is_bottom(a);
    }
    let (classes, others) = (message_classes(a), message_classes(b));
    (others[0] || !classes[0]) && (others[1] || !classes[1])
        && (message_prefix(a).starts_with(&message_prefix(b)) || is_bottom(a))
        && (chars_leq(&a.chars, &b.chars) || is_bottom(a))
}

fn widen(a: &Message, b: &Message) -> Message {
    if leq(b, a) {
        return a.clone();
    }
    if is_bottom(a) {
        return b.clone();
    }
    let joined = &join(a, b);
    Message {
        set: joined.set.clone(),
        prefix: joined.prefix.clone(),
        chars: chars_widen(
            &chars_join(&message_lengths(a), &message_lengths(a)),
            &joined.chars,
        ),
    }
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

// Whether `s` is in γ(`a`).
fn string_set1_contains(a: &StringSet1, s: &str) -> bool {
    match a {
        StringSet1 { members: Some(strings) } => strings.any(|t| t == s),
        StringSet1 { members: None } => true,
    }
}

// The lengths of the members.
fn message_lengths(a: &Message) -> Chars {
    if let Some(members) = message_members(a) {
        return chars_of(&members);
    }
    a.chars.clone()
}

// A prefix of every member.
fn message_prefix(a: &Message) -> String {
    if let Some(members) = message_members(a) {
        return members
            .iter()
            .flatten()
            .cloned()
            .reduce(|s, t| s.common_prefix(&t))
            .unwrap_or_default();
    }
    let a = &a.prefix;
    match a {
        Prefix(Some(text)) => text.clone(),
        Prefix(None) => String::new(),
    }
}

// α: the least value that holds every member of these classes.
fn prefix_of_classes(classes: &[bool; 2]) -> Prefix {
    let [empty, rest] = *classes;
    if !empty && !rest { Prefix(None) } else { Prefix(Some(String::new())) }
}

// α: the least value that holds every member of these classes.
fn string_set1_of_classes(classes: &[bool; 2]) -> StringSet1 {
    let [empty, rest] = *classes;
    if !empty && !rest {
        StringSet1 {
            members: Some([None]),
        }
    } else {
        StringSet1 { members: None }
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

// α: the least value that holds `results`.
fn prefix_of(results: &[Option<String>]) -> Prefix {
    let prefix = results
        .iter()
        .flatten()
        .cloned()
        .reduce(|s, t| s.common_prefix(&t))
        .unwrap_or_default();
    if let Some(candidate) = prefix_with(&prefix) {
        return candidate;
    }
    if !results.any(|_| true) { Prefix(None) } else { Prefix(Some(String::new())) }
}

// The value with these affixes, unless they say nothing.
fn prefix_with(prefix: &str) -> Option<Prefix> {
    if !prefix.is_empty() { Some(Prefix(Some(prefix.to_owned()))) } else { None }
}

// α: the least value that holds `results`.
fn string_set1_of(results: &[Option<String>]) -> StringSet1 {
    let few: Option<[Option<String>; 1]> = results.distinct();
    if let Some(strings) = few {
        return StringSet1 {
            members: Some(strings),
        };
    }
    StringSet1 { members: None }
}

// Whether `a` can have a member in each class: empty, rest.
fn message_classes(a: &Message) -> [bool; 2] {
    if let Some(members) = message_members(a) {
        return [members.any(|s| s.is_empty()), members.any(|s| !s.is_empty())];
    }
    let a_prefix_0_is_some = matches!(a.prefix.0, Some(_));
    let any_holds = a.chars.hi < a.chars.lo || a.chars.hi < 0
        || (a.chars.lo > 0 && a.chars.lo == Wide::PosInf);
    [
        a_prefix_0_is_some && (a.chars.lo <= 0 && a.chars.hi >= 0),
        a_prefix_0_is_some && !any_holds,
    ]
}

// The members of `a`, if they are few.
fn message_members(a: &Message) -> Option<[Option<String>; 1]> {
    let members = string_set1_members(&a.set)?;
    Some(
        members
            .each(|s| {
                (prefix_contains(&a.prefix, s) && chars_contains(&a.chars, s))
                    .then(|| s.to_owned())
            }),
    )
}

// Whether `s` is in γ(`a`).
fn chars_contains(a: &Chars, s: &str) -> bool {
    match a {
        Chars { lo, hi } => {
            let bound = Wide::from(s.chars().count());
            *lo <= bound && *hi >= bound
        }
    }
}

// Whether `s` is in γ(`a`).
fn prefix_contains(a: &Prefix, s: &str) -> bool {
    match a {
        Prefix(Some(text)) => s.starts_with(&*text),
        Prefix(None) => false,
    }
}

// The members of `a`, if they are few.
fn string_set1_members(a: &StringSet1) -> Option<[Option<String>; 1]> {
    match a {
        StringSet1 { members: Some(strings) } => Some(strings.to_owned()),
        StringSet1 { members: None } => None,
    }
}
