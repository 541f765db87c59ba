//! Random programs, compiled and run. All that they do must lie within the report.

use std::collections::{BTreeMap, BTreeSet};

use example_analyzer::{Constant, Source, analyze};

use crate::generator::{Generator, VARIABLES};
use crate::{checks, configurations, rustc};

const SEED: u64 = 1;
const FUNCTIONS: usize = 40;
const CALLS: usize = 12;

#[test]
fn every_value_and_failure_seen_lies_within_the_report() {
    let mut generator = Generator::new(SEED);
    let calls = (0..FUNCTIONS).flat_map(|index| generator.function(&format!("f{index}"), CALLS));
    let calls = Vec::from_iter(calls);
    let output = rustc::run("generated", &generator.program, &calls);
    let rows = BTreeSet::from_iter(output.lines().map(|line| Vec::from_iter(line.split('|'))));
    let source = Source::new(&generator.program);

    for options in configurations() {
        let functions = analyze(&source, options).unwrap();
        let checks = checks(&source, &functions);
        let statements = functions.iter().flat_map(|function| &function.statements);
        let statements =
            BTreeMap::from_iter(statements.map(|it| (source.position(it.span.start).0, it)));
        let (mut values, mut bounded, mut failures) = (0, 0, 0);
        for row in &rows {
            if let ["panic", line, message, ..] = row[..] {
                if ["assertion", "divide", "remainder"]
                    .iter()
                    .any(|it| message.contains(it))
                {
                    let mut here = checks.iter().filter(|(at, _)| at.to_string() == line);
                    assert!(
                        here.any(|(_, it)| it.verdict.may_fail()),
                        "{row:?} in {options:?}"
                    );
                    failures += 1;
                }
                continue;
            }
            let facts = &statements[&row[0].parse().unwrap()].facts;
            let facts = facts
                .as_ref()
                .unwrap_or_else(|| panic!("{row:?} is reached in {options:?}"));
            for (name, seen) in VARIABLES.iter().zip(&row[1..]) {
                let value = &facts.iter().find(|fact| fact.name == *name).unwrap().value;
                let (seen, far) = match *name {
                    "f" => (
                        Constant::Bool(*seen == "true"),
                        Constant::Bool(*seen != "true"),
                    ),
                    "s" | "t" => (
                        Constant::Text(seen.to_string()),
                        Constant::Text("far".into()),
                    ),
                    _ => (
                        Constant::Integer(seen.parse().unwrap()),
                        Constant::Integer(201),
                    ),
                };
                assert!(
                    value.holds(&seen),
                    "`{name}` is not {value} at {row:?} in {options:?}"
                );
                values += 1;
                bounded += usize::from(!value.holds(&far));
            }
        }
        // An analyzer that said ⊤ of everything would pass the rest.
        println!("{options:?}: {values} values, {bounded} bounded, {failures} failures");
        assert!(values > 20_000 && bounded > values / 4 && failures > 10);
    }
}
