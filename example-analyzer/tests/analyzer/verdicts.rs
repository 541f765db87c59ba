//! Each check in the samples ends in a comment that gives its verdict.

use std::fs;

use example_analyzer::{Integers, Mode, Options, Source, Strings, analyze};

use crate::checks;

/// Marks a check that the direct product leaves possibly failing.
const ONLY_REDUCED: &str = "proved, but not by the direct product";

/// Returns how many checks only the reduced product proves.
fn check_comments(path: &str, options: Options) -> usize {
    let source = Source::new(&fs::read_to_string(path).unwrap());
    let [reduced, direct] = [Mode::Reduced, Mode::Direct]
        .map(|mode| analyze(&source, Options { mode, ..options }).unwrap());
    let (reduced, direct) = (checks(&source, &reduced), checks(&source, &direct));
    assert!(!reduced.is_empty());
    let (mut wins, mut wrong) = (0, Vec::new());
    for ((line, reduced), (_, direct)) in reduced.into_iter().zip(direct) {
        let text = source.text().lines().nth(line - 1).unwrap();
        let comment = text.rsplit_once("// ").map_or("", |(_, comment)| comment);
        let is_win = comment == ONLY_REDUCED && direct.verdict.may_fail();
        wins += usize::from(is_win);
        if reduced.verdict.to_string() != if is_win { "proved" } else { comment } {
            wrong.push(format!(
                "{path}:{line}: {} ({} direct)",
                reduced.verdict, direct.verdict
            ));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    wins
}

#[test]
fn each_modelled_construct_gives_its_verdict() {
    check_comments("tests/programs/constructs.rs", Options::default());
    let integers = Integers::OddEven;
    for options in [
        Options::default(),
        Options {
            integers,
            ..Options::default()
        },
    ] {
        check_comments("tests/programs/arithmetic.rs", options);
    }
}

#[test]
fn in_each_sample_reduced_proves_what_direct_does_not() {
    let default = Options::default();
    let samples = [
        ("samples/loops.rs", default),
        ("samples/bits.rs", default),
        (
            "samples/odd_even.rs",
            Options {
                integers: Integers::OddEven,
                ..default
            },
        ),
        ("samples/safe.rs", default),
        (
            "samples/jsai.rs",
            Options {
                strings: Strings::Jsai,
                ..default
            },
        ),
    ];
    for (path, options) in samples {
        assert!(check_comments(path, options) > 0, "{path}");
    }
}
