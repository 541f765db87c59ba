//! Domains of lengths and of affixes, against the sets of short strings that they stand for.

use std::collections::BTreeSet;
use std::fmt::Debug;

use amurth2::domains::{Interval, StringSet, Truth};
use amurth2::{Bound, Domain, Lattice, reduced_transformer};

#[reduced_transformer(gamma = |s: &str| self.least <= s.len() && s.len() <= self.most, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Bytes {
    least: usize,
    most: usize,
}

#[reduced_transformer(
    gamma = |s: &str| {
        let count = s.chars().count() as i64;
        self.lo <= count && count <= self.hi
    },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Chars {
    lo: Bound,
    hi: Bound,
}

#[reduced_transformer(gamma = |s: &str| self.0.as_ref().is_some_and(|p| s.starts_with(p)), lattice)]
#[derive(Clone, Debug, PartialEq)]
struct Prefix(Option<String>);

#[reduced_transformer(
    gamma = |s: &str| match self {
        Self::Bottom => false,
        Self::Is(text) => s == text,
        Self::Around(start, end) => s.starts_with(start) && s.ends_with(end),
    },
    lattice,
)]
#[derive(Clone, Debug, PartialEq)]
enum Ends {
    Bottom,
    Is(String),
    Around(String, String),
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Debug, PartialEq)]
struct Message {
    set: StringSet<1>,
    prefix: Prefix,
    chars: Chars,
}

#[reduced_transformer(domain = Bytes, name = bytes_of_path)]
#[reduced_transformer(domain = Chars, name = chars_of_path)]
#[reduced_transformer(domain = Ends, name = ends_of_path)]
#[reduced_transformer(domain = Message, name = message_of_path)]
fn joined(folder: &str, file: &str) -> String {
    format!("{folder}/{file}")
}

#[reduced_transformer(domain = Chars, name = chars_of_key)]
#[reduced_transformer(domain = Prefix, name = prefix_of_key)]
#[reduced_transformer(domain = Ends, name = ends_of_key)]
fn key(s: &str) -> String {
    s.trim().to_lowercase()
}

#[reduced_transformer(domain = Prefix)]
fn absolute(s: &str) -> Option<String> {
    s.starts_with("/a").then(|| s.to_owned())
}

#[reduced_transformer(args = (Prefix,), output = Truth)]
fn is_rooted(s: &str) -> bool {
    s.starts_with("aé") || s.starts_with('è')
}

#[reduced_transformer(args = (Prefix,), output = Truth)]
fn is_home(s: &str) -> bool {
    s == "aé"
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Debug, PartialEq)]
struct Route {
    set: StringSet<2>,
    prefix: Prefix,
}

#[reduced_transformer(args = (Route, Route), output = Truth)]
fn same(a: &str, b: &str) -> bool {
    a == b
}

#[reduced_transformer(args = (Bytes,), output = Interval)]
fn room(s: &str) -> i64 {
    80 - s.len() as i64
}

#[reduced_transformer(args = (Chars,), output = Interval)]
fn padding(s: &str) -> i64 {
    80 - s.chars().count() as i64
}

/// Every string of up to `longest` of these characters.
fn strings(chars: &str, longest: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    for _ in 0..longest {
        let longer = all
            .iter()
            .flat_map(|s| chars.chars().map(move |c| format!("{s}{c}")));
        all = longer.chain([String::new()]).collect();
    }
    all
}

fn set<'s>(value: &impl Domain<Concrete = str>, universe: &'s [String]) -> BTreeSet<&'s String> {
    universe.iter().filter(|s| value.contains(s)).collect()
}

fn pairs<A: Clone, B: Clone, D>(a: &[A], b: &[B], make: impl Fn(A, B) -> D) -> Vec<D> {
    let pairs = a
        .iter()
        .flat_map(|a| b.iter().map(|b| (a.clone(), b.clone())));
    pairs.map(|(a, b)| make(a, b)).collect()
}

fn bytes() -> Vec<Bytes> {
    pairs(&[0, 1, 2, 3], &[0, 1, 3, usize::MAX], |least, most| Bytes {
        least,
        most,
    })
}

fn chars() -> Vec<Chars> {
    let finite = [-1, 0, 1, 3].map(Bound::Finite);
    let ends = [&[Bound::NegInf, Bound::PosInf][..], &finite].concat();
    pairs(&ends, &ends, |lo, hi| Chars { lo, hi })
}

fn prefixes(texts: &[String]) -> Vec<Prefix> {
    let texts = texts.iter().cloned().map(Some);
    texts.chain([None]).map(Prefix).collect()
}

fn ends(texts: &[String]) -> Vec<Ends> {
    let others = texts.iter().cloned().map(Ends::Is).chain([Ends::Bottom]);
    others.chain(pairs(texts, texts, Ends::Around)).collect()
}

fn matches_brute_force<D: Lattice<Concrete = str> + Debug>(values: &[D]) {
    // `é` and `è` share their first byte.
    let universe = &strings("aéè", 5);
    let sets = Vec::from_iter(values.iter().map(|value| set(value, universe)));
    for (a, left) in values.iter().zip(&sets) {
        assert_eq!(a.is_bottom(), left.is_empty(), "{a:?}");
        for (b, right) in values.iter().zip(&sets) {
            let (both, joined) = (left | right, set(&a.join(b), universe));
            let mut above = sets.iter().filter(|set| both.is_subset(set));
            assert!(both.is_subset(&joined), "{a:?} join {b:?}");
            assert!(above.all(|set| joined.is_subset(set)), "{a:?} join {b:?}");
            assert_eq!(set(&a.meet(b), universe), left & right, "{a:?} meet {b:?}");
            assert_eq!(a.leq(b), left.is_subset(right), "{a:?} leq {b:?}");
            assert!(
                both.is_subset(&set(&a.widen(b), universe)),
                "{a:?} widen {b:?}"
            );
        }
    }
}

#[test]
fn lattices_of_lengths_and_affixes_match_brute_force() {
    matches_brute_force(&bytes());
    matches_brute_force(&chars());
    matches_brute_force(&prefixes(&strings("aéè", 2)));
    matches_brute_force(&ends(&["", "a", "é", "aè"].map(String::from)));
}

#[test]
fn a_length_stops_growing_and_what_is_stable_stays() {
    let (mut value, mut changes) = (Message::constant("log:"), 0);
    for dots in 1..50 {
        let next = value.widen(&Message::constant(&format!("log:{}", ".".repeat(dots))));
        changes += usize::from(std::mem::replace(&mut value, next.reduce()) != value);
    }
    let (lo, hi) = (Bound::Finite(4), Bound::PosInf);
    assert_eq!((changes, value.chars), (1, Chars { lo, hi }));
    assert_eq!(value.prefix, Prefix(Some("log:".into())));
}

/// Case mapping changes the length of `İ`, and reads the neighbours of `Σ`.
const AWKWARD: &str = "A Σİ";

fn holds_every_key<D: Domain<Concrete = str> + Debug>(values: &[D], transformer: fn(&D) -> D) {
    let universe = &strings(AWKWARD, 4);
    for value in values {
        let output = transformer(value);
        for member in set(value, universe) {
            assert!(output.contains(&key(member)), "{member:?} in {value:?}");
        }
    }
}

fn holds_every_path<D: Domain<Concrete = str> + Debug>(values: &[D], transformer: fn(&D, &D) -> D) {
    let universe = &strings("aé", 3);
    for (a, b) in pairs(&Vec::from_iter(values), &Vec::from_iter(values), |a, b| {
        (a, b)
    }) {
        let (output, files) = (transformer(a, b), set(b, universe));
        for folder in set(a, universe) {
            let holds = |file: &&String| output.contains(&joined(folder, file));
            assert!(files.iter().all(holds), "{a:?} and {b:?}");
        }
    }
}

#[test]
fn transformers_hold_every_result() {
    let texts = &strings(AWKWARD, 2);
    holds_every_key(&chars(), chars_of_key);
    holds_every_key(&prefixes(texts), prefix_of_key);
    holds_every_key(&ends(texts), ends_of_key);
    holds_every_path(&bytes(), bytes_of_path);
    holds_every_path(&chars(), chars_of_path);
    holds_every_path(&ends(&strings("aé", 1)), ends_of_path);
}

fn truth_of(answers: impl Iterator<Item = bool>) -> Truth {
    answers.fold(Truth::Bottom, |a, b| a.join(&Truth::constant(&b)))
}

#[test]
fn a_prefix_settles_each_test_that_its_members_agree_on() {
    let universe = &strings("aéè", 5);
    for prefix in prefixes(&strings("aéè", 3)) {
        let best =
            |test: fn(&str) -> bool| truth_of(set(&prefix, universe).iter().map(|s| test(s)));
        assert_eq!(abstract_is_rooted(&prefix), best(is_rooted), "{prefix:?}");
        assert_eq!(abstract_is_home(&prefix), best(is_home), "{prefix:?}");
    }
}

#[test]
fn a_prefix_settles_equality_with_a_set_or_another_prefix() {
    let (universe, texts) = (&strings("aé", 4), strings("aé", 2));
    let sets = texts.iter().map(|text| StringSet::of([text.as_str()]));
    let sets = Vec::from_iter(sets.chain([StringSet::top()]));
    let routes = pairs(&sets, &prefixes(&texts), |set, prefix| Route {
        set,
        prefix,
    });
    for (a, b) in pairs(&routes, &routes, |a, b| (a, b)) {
        let [left, right] = [&a, &b].map(|route| Vec::from_iter(set(route, universe)));
        let best = truth_of(pairs(&left, &right, |a, b| same(a, b)).into_iter());
        assert_eq!(abstract_same(&a, &b), best, "{a:?} == {b:?}");
    }
    let two = Route {
        set: StringSet::of(["ab", "ac"]),
        ..Route::top()
    };
    let other = Route {
        prefix: Prefix(Some("b".into())),
        ..Route::top()
    };
    assert_eq!(abstract_same(&two, &other), Truth::False);
}

#[test]
fn transformers_keep_lengths_and_affixes() {
    let range = |least, most| Bytes { least, most };
    assert_eq!(bytes_of_path(&range(1, 4), &range(2, 3)), range(4, 8));
    assert_eq!(abstract_room(&range(4, 8)), Interval::new(72, 76));

    let prefix = |text: &str| Prefix(Some(text.into()));
    assert_eq!(prefix_of_key(&prefix("  HTTP:")), prefix("http:"));
    assert_eq!(abstract_absolute(&prefix("/")), prefix("/a"));
    assert_eq!(abstract_absolute(&prefix("/b")), Prefix::bottom());
    assert_eq!(abstract_absolute(&prefix("/ab")), prefix("/ab"));

    let around = |start: &str, end: &str| Ends::Around(start.into(), end.into());
    let path = ends_of_path(&Ends::constant("src"), &around("lib", ".rs"));
    assert_eq!(path, around("src/lib", ".rs"));

    let count = |lo: i64, hi: i64| Chars {
        lo: lo.into(),
        hi: hi.into(),
    };
    assert_eq!(abstract_padding(&count(10, 30)), Interval::new(50, 70));

    // Only the set knows the folder, and only the other components know the file.
    let folder = Message {
        set: StringSet::of(["é"]),
        ..Message::top()
    };
    let file = Message {
        set: StringSet::top(),
        prefix: prefix("a"),
        chars: count(1, 8),
    };
    let path = message_of_path(&folder, &file);
    assert_eq!((path.prefix, path.chars), (prefix("é/a"), count(3, 10)));
    assert!(message_of_path(&Message::bottom(), &file).is_bottom());
}
