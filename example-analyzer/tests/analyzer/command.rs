//! The command: its forms of output, its statuses and its bad inputs.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::{Value, json};

pub fn run(args: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_example-analyzer"))
        .args(args)
        .env("NO_COLOR", "1")
        .output()
        .unwrap()
}

pub fn json(output: &Output) -> Value {
    serde_json::from_slice(&output.stdout).unwrap()
}

fn save(name: &str, bytes: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, bytes).unwrap();
    path.to_str().unwrap().to_owned()
}

fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap()
}

/// The direct and the reduced value of `a` in odd × even, after each statement.
fn values_of_a(path: &str) -> Vec<String> {
    let output = run(&["--domain=odd-even", "--values", "--compare", path]);
    let lines = text(&output.stdout).lines();
    let values = lines.filter_map(|line| match Vec::from_iter(line.split_whitespace())[..] {
        ["|", "a", direct, reduced] => Some(format!("{direct} {reduced}")),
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
    assert_eq!(values_of_a("samples/figure3.rs"), expected);
}

#[test]
fn a_statement_that_is_not_modelled_leaves_no_fact() {
    let source = "fn f() { let mut a = (2i64 - 7).abs() + 2;\n change(&mut a); }";
    let values = values_of_a(&save("unknown.rs", source));
    assert!(values[0].ends_with(" ⟨[7,7],[6,8]⟩"), "{values:?}");
    assert_eq!(values[1], "⟨[-∞,+∞],[-∞,+∞]⟩ ⟨[-∞,+∞],[-∞,+∞]⟩");
}

#[test]
fn a_failure_points_at_the_unmodelled_code_behind_it() {
    let source = "fn f() {\n    let mut a = 1i64;\n    change(&mut a);\n    let b = a;\n    assert!(b == 1);\n}";
    let output = run(&[&save("cause.rs", source)]);
    assert!(text(&output.stdout).contains("------ `a` may be changed here, so it is ⊤"));
}

#[test]
fn the_manual_shows_what_the_command_prints() {
    let output = run(&["--compare", "--quiet", "samples/loops.rs"]);
    let printed = text(&output.stdout).replace("samples/", "example-analyzer/samples/");
    assert!(printed.contains("direct product"));
    assert!(
        include_str!("../../../docs/analyzer.md").contains(&printed),
        "{printed}"
    );
}

#[test]
fn json_gives_each_check_its_place_and_both_verdicts() {
    let report = json(&run(&["--json", "--compare", "samples/loops.rs"]));
    let expected = json!({
        "function": "count_by_twos",
        "kind": "assertion",
        "line": 8, "column": 5, "end_line": 8, "end_column": 26,
        "verdict": "proved",
        "reason": null,
        "values": { "i": "⟨[100,100],even⟩" },
        "notes": [],
        "direct": {
            "verdict": "possibly failing",
            "reason": "this may be false",
            "values": { "i": "⟨[100,101],even⟩" },
        },
    });
    assert_eq!(report["files"][0]["checks"][0], expected);
    let summary =
        json!({ "proved": 2, "possibly_failing": 1, "unreachable": 1, "reduced_wins": 1 });
    assert_eq!(report["summary"], summary);
}

#[test]
fn the_status_tells_a_finding_from_a_failure_to_look() {
    let status = |args: &[&str]| run(args).status.code().unwrap();
    assert_eq!(status(&["samples/odd_even.rs"]), 0);
    assert_eq!(status(&[&save("empty.rs", "")]), 0);
    assert_eq!(status(&["samples"]), 1);
    assert_eq!(status(&["../docs"]), 2);
    assert_eq!(status(&["--domain=safe,jsai", "samples"]), 2);

    let output = run(&["--json", "missing.rs", "samples/loops.rs"]);
    assert_eq!(output.status.code(), Some(2));
    assert!(text(&output.stderr).starts_with("error: missing.rs: "));
    assert_eq!(json(&output)["summary"]["proved"], 2);
}

#[test]
fn a_file_that_does_not_parse_is_reported_with_its_line() {
    let cases: [(&[u8], &str); 6] = [
        (b"// f\rfn f() {}\r", ":1:1: its lines end in CR"),
        (b"fn f() {\n    let = 1;\n}", ":2:9: "),
        (b"\nfn f() {\n", ":2:8: a bracket"),
        (b"fn f() {}\n\nfn g()\n", ":3:7: "),
        (b"fn f() {}\n// caf\xe9\n", ":2:7: this is not UTF-8"),
        (b"\xff\xfef\0n\0", ":1:1: this is not UTF-8"),
    ];
    for (bytes, expected) in cases {
        let output = run(&[&save("broken.rs", bytes)]);
        assert_eq!(output.status.code(), Some(2));
        assert!(
            text(&output.stderr).contains(expected),
            "{}",
            text(&output.stderr)
        );
    }
}

#[test]
fn a_byte_order_mark_and_crlf_change_nothing() {
    let source = "#!/bin/rust\nfn f(é: i64) {\n\tlet s = \"a\nb\";\n\tassert!(s == \"a\\nb\" &&\n 1 / é > 0);\n}\n";
    let marked = format!("\u{feff}{}", source.replace('\n', "\r\n"));
    for flag in ["--notes", "--json", "--values"] {
        let [plain, marked] =
            [source, &marked].map(|source| run(&[flag, &save("marked.rs", source)]));
        assert_eq!(plain.status.code(), Some(1));
        assert_eq!(plain, marked);
    }
}
