//! What holds of every transformer, on domains and operations that are generated from a seed.
//!
//! `AMURTH2_TEST_SEED` picks another seed. The crate stays in `target/tmp/café properties`.

mod domains;
mod operations;
mod program;

use std::env;
use std::sync::LazyLock;

use crate::harness::{Run, Scratch, amurth2};

const CHECKS: &str = include_str!("fixtures/checks.rs");

static SEED: LazyLock<u64> = LazyLock::new(|| {
    let seed = env::var("AMURTH2_TEST_SEED");
    seed.map_or(1, |seed| {
        seed.parse().expect("AMURTH2_TEST_SEED must be a number")
    })
});

/// What the generated program prints. All the tests read one run of it.
static REPORT: LazyLock<String> = LazyLock::new(|| {
    let scratch = Scratch::empty("properties");
    let fastrand = "fastrand = { version = '2', default-features = false }";
    scratch.depend(
        "properties",
        &format!("amurth2 = {}\n{fastrand}", amurth2("")),
    );
    scratch.write("src/checks.rs", CHECKS);
    scratch.write("src/main.rs", &program::generate(*SEED));
    scratch.cargo("run").succeeds().stdout
});

#[track_caller]
fn holds(property: &str) {
    let lines = REPORT
        .lines()
        .filter_map(|line| line.strip_prefix(property)?.strip_prefix(": "));
    let (kept, broken): (Vec<_>, Vec<_>) = lines.partition(|line| line.starts_with("holds"));
    assert!(
        broken.is_empty(),
        "with seed {}:\n{}",
        *SEED,
        broken.join("\n")
    );
    assert!(
        !kept.is_empty(),
        "seed {} gives no case of {property}",
        *SEED
    );
}

#[test]
fn an_answer_is_valid_and_holds_every_result() {
    holds("sound");
}

#[test]
fn an_operation_on_single_values_is_exact() {
    holds("exact");
}

#[test]
fn the_identity_loses_nothing() {
    holds("identity");
}

#[test]
fn a_guard_that_nothing_passes_is_empty() {
    holds("dead guard");
}

#[test]
fn an_operation_is_no_looser_than_its_steps() {
    holds("steps");
}

#[test]
fn the_spelling_of_an_operation_does_not_matter() {
    holds("operation spelling");
}

#[test]
fn the_spelling_of_a_domain_does_not_matter() {
    holds("domain spelling");
}

#[test]
fn a_result_with_no_fields_says_whether_it_is_reached() {
    let scratch = Scratch::library("reached", "");
    let main = "use amurth2::{domains::UnsignedRange, reduced_transformer};
        #[reduced_transformer(gamma = |_x: ()| self.0)]
        struct Reached(bool);
        #[reduced_transformer(args = (UnsignedRange<u8>,), output = Reached)]
        fn check(x: u8) -> () { assert!(x > 9); }
        fn main() {
            let reaches = |hi| abstract_check(&UnsignedRange { lo: 0, hi }).0;
            assert!(reaches(10) && !reaches(9));
        }";
    scratch.write("src/main.rs", main);
    scratch.cargo("run").succeeds();
}
