//! Node is the oracle for what each operation means in JavaScript.

use std::fmt::Write as _;
use std::io::Write as _;
use std::process::{Command, Stdio};

use super::*;

/// Old enough that every Node has the same case mappings for them as Rust.
const CHARS: &str =
    "019.+-eExXfFaN \t\n\u{85}\u{a0}\u{180e}\u{200b}\u{2028}\u{3000}\u{feff}ßΣσςİıſK\u{fb00}'😀𐐀";

/// An expression, and whether the abstract output holds a result of it.
type Check = (String, Box<dyn Fn(&str) -> bool>);

fn literal(text: &str) -> String {
    let escapes = text.chars().map(|c| c.escape_unicode().to_string());
    format!("'{}'", String::from_iter(escapes))
}

/// A value, and a string in it.
fn draw<D: Study>(random: &mut fastrand::Rng) -> (D, String) {
    loop {
        let mut text = random.choice(STRINGS).unwrap().to_string();
        for _ in 0..random.usize(..5).saturating_sub(1) {
            let c = random.choice(Vec::from_iter(CHARS.chars())).unwrap();
            text.insert(if random.bool() { 0 } else { text.len() }, c);
        }
        let class = *random.choice(D::CLASSES).unwrap();
        let value = D::new(random.bool().then_some(&[text.clone()]), class);
        if value.contains(&text) {
            return (value, text);
        }
    }
}

fn checks<D: Study>(random: &mut fastrand::Rng) -> Vec<Check> {
    let ((a, x), (b, y), i) = (draw::<D>(random), draw::<D>(random), random.i64(-2..9));
    let (x, y) = (literal(&x), literal(&y));
    let holds = |output: D| Box::new(move |result: &str| output.contains(result));
    let truth = D::CONTAINS(&a, &b);
    let positions = Interval::new(i - random.i64(0..2), i + random.i64(0..2));
    let mut checks: Vec<Check> = vec![
        (format!("{x}.concat({y})"), holds(D::CONCAT(&a, &b))),
        (
            format!("[...{x}][{i}] ?? ''"),
            holds(D::CHAR_AT(&a, &positions)),
        ),
        (
            format!("{x}.includes({y})"),
            Box::new(move |result| truth.contains(&(result == "true"))),
        ),
    ];
    for (method, _, transformer) in D::UNARY {
        checks.push((format!("{x}.{method}()"), holds(transformer(&a))));
    }
    checks
}

/// The value of each expression, as a string.
fn run_in_node<'a>(expressions: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut script = "const lines = [];
        const show = v => lines.push([...String(v)].map(c => c.codePointAt(0)).join(' '));\n"
        .to_owned();
    for expression in expressions {
        writeln!(script, "show({expression});").unwrap();
    }
    script += "console.log(lines.join('\\n'));";
    let mut node = Command::new("node")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("this test needs Node; `scripts/test` sets it up");
    node.stdin
        .take()
        .unwrap()
        .write_all(script.as_bytes())
        .unwrap();
    let output = String::from_utf8(node.wait_with_output().unwrap().stdout).unwrap();
    let decode = |line: &str| {
        let codes = line.split_whitespace().map(|code| code.parse().unwrap());
        codes.map(|code| char::from_u32(code).unwrap()).collect()
    };
    output.lines().map(decode).collect()
}

#[test]
fn every_result_in_node_is_inside_the_output() {
    let random = &mut fastrand::Rng::with_seed(5);
    let rounds = (0..600).flat_map(|_| [checks::<Safe>(random), checks::<Jsai>(random)]);
    let checks: Vec<_> = rounds.flatten().collect();
    let results = run_in_node(checks.iter().map(|check| &check.0));
    assert_eq!(results.len(), checks.len());
    for ((expression, holds), result) in checks.iter().zip(results) {
        assert!(holds(&result), "{expression} is {result:?}");
    }
}
