//! Proves the rules of `amurth2-pieces` at their real widths, from their very source files.
//!
//! `laws` states what must hold, in the same Rust as the rules, and `proof` has Z3 prove it. The
//! rules and the laws are compiled here too, but only so that rustc checks their names and types.

#[allow(dead_code)]
#[path = "../../../pieces/src/int.rs"]
mod int;
#[allow(dead_code)]
#[path = "../../../pieces/src/piece.rs"]
mod piece;
#[allow(dead_code)]
#[path = "../../../pieces/src/rules/mod.rs"]
mod rules;

// The shape of a law guides its proof.
#[allow(dead_code, clippy::nonminimal_bool)]
mod laws;
mod proof;
mod sources;

use std::collections::BTreeSet;

use int::power;
use piece::Piece;
use proof::Flaw;
use sources::{LAWS, LEMMAS, RULES, Sources};

/// Makes a test for each module of laws. A law may lean only on those before it.
macro_rules! proved {
    ($($module:ident),*) => {
        const PROVED: &[&str] = &[$(stringify!($module)),*];

        mod the_laws {$(
            #[test]
            fn $module() {
                assert_eq!(super::Sources::read().prove(stringify!($module), |_| true), []);
            }
        )*}
    };
}

proved!(
    of_counts,
    of_division,
    of_range,
    of_class,
    of_bits,
    of_words,
    of_pieces
);

#[test]
fn every_module_of_laws_is_proved() {
    let mut modules = sources::modules(LAWS);
    modules.retain(|module| module != "terms" && !PROVED.contains(&&**module));
    assert_eq!(modules, [""; 0]);
}

#[test]
fn every_rule_is_named_by_a_law() {
    let sources = Sources::read();
    let mut named = BTreeSet::new();
    for (law, _) in sources.lowered(PROVED) {
        if !law.ends_with(LEMMAS) {
            let body = sources.body(&law);
            named.extend(body.split(|c| !is_in_path(c)).map(String::from));
        }
    }
    let modules = sources::modules(RULES);
    let rules = sources.lowered(&Vec::from_iter(modules.iter().map(|name| &**name)));
    assert!(!rules.is_empty());
    let unnamed = rules
        .iter()
        .map(|(rule, _)| rule)
        .filter(|rule| !named.contains(*rule));
    assert_eq!(Vec::from_iter(unnamed), [""; 0]);
}

/// A proof takes its lemmas as true. So they may only be `let`s, and then instances of earlier laws.
#[test]
fn every_lemma_is_an_earlier_law() {
    let (sources, mut earlier) = (Sources::read(), Vec::new());
    for module in PROVED {
        for (name, _) in sources.lowered(&[module]) {
            let Some(law) = name.strip_suffix(LEMMAS) else {
                earlier.push(name);
                continue;
            };
            let (last, before) = earlier.split_last().unwrap();
            assert_eq!(last, law, "`{name}` must follow its law");
            let body = sources.body(&name);
            assert!(!body.contains("return"), "`{name}` must end in its list");
            let list = body.rsplit(';').next().unwrap().trim();
            for instance in list.split(" && ") {
                let path = callee(instance).unwrap_or_default();
                let is_named = |law: &String| law == path || *law == format!("{module}::{path}");
                assert!(before.iter().any(is_named), "`{instance}` in `{name}`");
            }
        }
    }
}

/// The `path` in `path(..)`, or in `(0..128).all(|k| path(..))`.
fn callee(instance: &str) -> Option<&str> {
    let call = (instance.strip_prefix("(0..128).all(|k| "))
        .map_or(Some(instance), |rest| rest.strip_suffix(')'))?;
    let (path, rest) = call.split_once('(')?;
    let nest = |depth: usize, c| match c {
        '(' => Some(depth + 1),
        ')' => depth.checked_sub(1),
        _ => Some(depth),
    };
    (rest.strip_suffix(')')?.chars().try_fold(0, nest) == Some(0)).then_some(path)
}

fn is_in_path(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == ':'
}

#[test]
fn the_laws_allow_the_sizes_of_pieces() {
    for (too_large, no_factor) in [(power(270), power(131)), (-power(270), -power(131))] {
        assert!(Piece::point(too_large).is_any());
        assert!(!Piece::point(no_factor).is_factor());
    }
}

#[test]
fn a_planted_fault_is_refuted() {
    #[rustfmt::skip]
    let faults = [
        ("range", "a.lo - b.hi", "a.lo - b.lo", "of_range::sub"),
        ("range", "p.max(q).max(r.max(s))", "q.max(r.max(s))", "of_range::mul"),
        ("class", "gcd(a.modulus * b.modulus, crossed)", "crossed", "of_class::mul"),
        ("class", "a.residue.div_euclid(divisor)", "a.residue / divisor", "of_class::quotient"),
        ("bits", "known & !(least ^ greatest)", "known", "of_bits::add"),
        ("words", "1 << (least - 1)", "1 << least", "of_words::before_length"),
        // These give no wrong answer, but a panic and an overflow.
        ("bits", "1_u128.unbounded_shl(least)", "1_u128 << least", "of_bits::before_trailing_zeros"),
        ("range", "a.lo + b.lo", "a.lo * a.lo - a.lo * a.lo + a.lo + b.lo", "of_range::add"),
    ];
    for (module, right, wrong, law) in faults {
        let mut sources = Sources::read();
        let code = sources.0.get_mut(module).unwrap();
        assert!(code.contains(right), "`{module}` has no `{right}`");
        *code = code.replace(right, wrong);
        let flaws = sources.prove(law.split_once("::").unwrap().0, |name| name == law);
        assert!(
            matches!(flaws[..], [(_, Flaw::False(_))]),
            "{wrong}: {flaws:?}"
        );
    }
}

#[test]
fn a_law_that_says_nothing_is_refused() {
    let mut sources = Sources::read();
    let law = "pub fn law(x: Int) -> bool { !(x > 1 && x < 2) || x == 7 }";
    sources.0.insert("empty".into(), law.into());
    assert_eq!(
        sources.prove("empty", |_| true),
        [("empty::law".into(), Flaw::Vacuous)]
    );
}
