//! The analyzer, held to compiled Rust and run as a user would run it.

mod command;
mod corpus;
mod generated;
mod generator;
mod rustc;
mod traps;
mod tutorial;
mod verdicts;

use example_analyzer::report::{Check, Function};
use example_analyzer::{Integers, Mode, Options, Source, Strings};

/// Each product, reduced and direct.
fn configurations() -> impl Iterator<Item = Options> {
    let products = [
        (Integers::IntervalParity, Strings::Safe),
        (Integers::OddEven, Strings::Jsai),
    ];
    products.into_iter().flat_map(|(integers, strings)| {
        [Mode::Reduced, Mode::Direct].map(|mode| Options {
            integers,
            strings,
            mode,
            statements: true,
        })
    })
}

/// Each check, with its line.
fn checks<'a>(source: &Source, functions: &'a [Function]) -> Vec<(usize, &'a Check)> {
    let checks = functions.iter().flat_map(|function| &function.checks);
    checks
        .map(|check| (source.position(check.span.start).0, check))
        .collect()
}
