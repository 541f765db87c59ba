//! Real code, and code built to be slow or deep.

use std::path::Path;
use std::process::Command;

use example_analyzer::report::Verdict;
use example_analyzer::{Options, Source, analyze};
use serde_json::Value;

use crate::command::{json, run};

#[test]
fn the_sources_of_syn_and_regex_syntax_are_analyzed() {
    let host = Command::new(env!("CARGO"))
        .arg("-vV")
        .output()
        .unwrap()
        .stdout;
    let host = str::from_utf8(&host)
        .unwrap()
        .lines()
        .find_map(|line| line.strip_prefix("host: "));
    let metadata = Command::new(env!("CARGO"))
        .args([
            "metadata",
            "--format-version=1",
            "--locked",
            "--filter-platform",
        ])
        .args(host)
        .output()
        .unwrap();
    assert!(
        metadata.status.success(),
        "{}",
        String::from_utf8_lossy(&metadata.stderr)
    );
    let metadata: Value = serde_json::from_slice(&metadata.stdout).unwrap();
    for name in ["syn", "regex-syntax"] {
        let packages = metadata["packages"].as_array().unwrap();
        let package = packages
            .iter()
            .find(|package| package["name"] == name)
            .unwrap();
        let folder = Path::new(package["manifest_path"].as_str().unwrap()).with_file_name("src");
        let output = run(&["--json", folder.to_str().unwrap()]);
        assert_eq!(output.status.code(), Some(1), "{name}");
        let report = json(&output);
        assert!(report["files"].as_array().unwrap().len() > 25, "{name}");
        assert!(
            report["summary"]["possibly_failing"].as_u64().unwrap() > 10,
            "{name}"
        );
    }
}

fn verdicts(body: &str) -> Vec<Verdict> {
    let source = Source::new(&format!("fn f(x: i64) {{ {body} }}"));
    let functions = analyze(&source, Options::default()).unwrap();
    functions[0]
        .checks
        .iter()
        .map(|check| check.verdict)
        .collect()
}

#[test]
fn a_deep_nest_of_loops_keeps_its_guards_and_what_it_leaves_alone() {
    let heads =
        (0..40).map(|n| format!("let mut i{n} = 0; while i{n} < 9 {{ i{n} += 1; sum += 1;"));
    let (heads, ends) = (String::from_iter(heads), "}".repeat(40));
    let body = format!(
        "let one = 1; let mut sum = 0; {heads} assert!(i0 <= 9 && i39 > 0); {ends} assert!(one == 1);"
    );
    assert_eq!(verdicts(&body), [Verdict::Proved; 2]);
}

#[test]
fn a_string_that_keeps_doubling_is_given_up() {
    let doubling = "s = s.clone() + &s;".repeat(80);
    let body = format!("let mut s = String::from(\"ab\"); {doubling} assert!(s == \"ab\");");
    assert!(verdicts(&body)[0].may_fail());
}

#[test]
fn deep_syntax_is_analyzed_up_to_a_limit_and_refused_past_it() {
    let shapes = [
        ("(", ")"),
        ("{", "}"),
        ("-", ""),
        ("|_, _| ", ""),
        ("return ", ""),
        ("", ".f"),
        ("if x > 0 {0} else {", "}"),
    ];
    for (open, close) in shapes {
        let attempt = |depth| {
            let (open, close) = (open.repeat(depth), close.repeat(depth));
            let source = Source::new(&format!("fn f(x: i64) {{ {open}x{close}; }}"));
            analyze(&source, Options::default())
                .map(drop)
                .map_err(|error| error.message)
        };
        let deepest = [1990, 990, 490, 240]
            .into_iter()
            .find(|&depth| attempt(depth).is_ok());
        assert!(deepest.is_some(), "{open}");
        assert!(
            attempt(50_000).unwrap_err().contains("nests more than"),
            "{open}"
        );
    }
}
