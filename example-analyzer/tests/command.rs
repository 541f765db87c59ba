//! The analyzer, run as a user would run it.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn analyze(path: &Path) -> Output {
    Command::new(env!("CARGO_BIN_EXE_example-analyzer"))
        .arg(path)
        .output()
        .unwrap()
}

fn analyze_source(name: &str, source: &str) -> Output {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, source).unwrap();
    analyze(&path)
}

/// The direct and the reduced value of `variable`, after each statement.
fn values(output: &Output, variable: &str) -> Vec<String> {
    let lines = str::from_utf8(&output.stdout).unwrap().lines();
    let values = lines.filter_map(|line| match Vec::from_iter(line.split_whitespace())[..] {
        ["|", name, direct, reduced] if name == variable => Some(format!("{direct} {reduced}")),
        _ => None,
    });
    values.collect()
}

#[test]
fn the_sample_is_figure_3_of_the_paper() {
    let expected = [
        "⟨[1,5],[2,6]⟩ ⟨[1,5],[2,6]⟩",
        "⟨[1,7],[2,8]⟩ ⟨[3,7],[2,6]⟩",
        "⟨[1,9],[2,10]⟩ ⟨[3,7],[4,8]⟩",
        "⟨[1,11],[2,12]⟩ ⟨[5,9],[4,8]⟩",
    ];
    assert_eq!(
        values(&analyze(Path::new("samples/figure3.rs")), "a"),
        expected
    );
}

#[test]
fn a_statement_that_is_not_modelled_leaves_no_fact() {
    let source = "fn f() { let mut a = (2 - 7).abs() + 2;\n change(&mut a); }";
    let values = values(&analyze_source("unknown.rs", source), "a");
    assert!(values[0].ends_with(" ⟨[7,7],[6,8]⟩"), "{values:?}");
    assert_eq!(values[1], "⟨[-∞,+∞],[-∞,+∞]⟩ ⟨[-∞,+∞],[-∞,+∞]⟩");
}

#[test]
fn a_file_that_does_not_parse_is_reported_with_its_line() {
    let output = analyze_source("broken.rs", "fn f() {\n    let = 1;\n}");
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("broken.rs:2: "));
}
