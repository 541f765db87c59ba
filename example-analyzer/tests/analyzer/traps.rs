//! Programs that fail when they run, in ways that a careless analyzer would prove impossible.

use example_analyzer::{Source, analyze};

use crate::{checks, configurations, rustc};

const TRAPS: &str = include_str!("../programs/traps.rs");

#[test]
fn each_check_that_fails_when_run_is_reported() {
    let names = TRAPS
        .lines()
        .filter_map(|line| line.strip_prefix("pub fn ")?.split_once(" {"));
    let calls = Vec::from_iter(names.map(|(call, _)| call.to_owned()));
    let output = rustc::run("traps", TRAPS, &calls);
    let failed = output
        .lines()
        .filter_map(|line| line.strip_prefix("panic|")?.split_once('|'));
    let failed = Vec::from_iter(failed.map(|(line, _)| line.parse::<usize>().unwrap()));
    assert_eq!(failed.len(), calls.len(), "a trap did not fail:\n{output}");

    let source = Source::new(TRAPS);
    for options in configurations() {
        let functions = analyze(&source, options).unwrap();
        let checks = checks(&source, &functions);
        let is_reported = |line| {
            checks
                .iter()
                .any(|(at, it)| *at == line && it.verdict.may_fail())
        };
        let missed = calls
            .iter()
            .zip(&failed)
            .filter(|&(_, &line)| !is_reported(line));
        assert_eq!(Vec::from_iter(missed), [], "{options:?}");
    }
}
