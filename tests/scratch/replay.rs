//! The counterexamples that `verify` prints are real: pasted into a program, they break the rule.

use crate::harness::{Run, Scratch};

const RULES: &str = include_str!("fixtures/wrong_rules.rs");

#[test]
fn each_counterexample_replays_in_compiled_rust() {
    let scratch = Scratch::library("replay", RULES);
    let errors = scratch.cargo("check").fails().stderr;
    let mut replays = Vec::new();
    for error in errors.split("error: unsound").skip(1) {
        let after = |label: &str| error.split_once(label).unwrap().1.lines().next().unwrap();
        let rule = after("pub fn ").split('(').next().unwrap();
        let attribute = RULES.split(&format!(")]\npub fn {rule}")).next().unwrap();
        let concrete = attribute.rsplit("verify = ").next().unwrap();
        let inputs = after("abstract inputs: a =").replace(", b =", ",");
        let members = after("concrete inputs: a =").replace(", b =", ",");
        let (result, output) = (after("concrete result:"), after("abstract output:"));
        replays.push(format!(
            "let ((a, b), (x, y)) = (({inputs}), ({members}));
             assert!(a.is_valid() && b.is_valid() && a.contains(&x) && b.contains(&y));
             assert_eq!(({concrete})(x, y), {result});
             assert_eq!({rule}(&a, &b), {output});
             assert!(!{rule}(&a, &b).contains(&{result}));"
        ));
    }
    assert_eq!(replays.len(), RULES.matches("verify =").count(), "{errors}");

    let unchecked = RULES.replace("#[reduced_transformer(verify", "// ");
    scratch.write("src/lib.rs", &unchecked);
    let main = format!(
        "use amurth2::Domain; use replay::*; fn main() {{ {} }}",
        replays.concat()
    );
    scratch.write("src/main.rs", &main);
    scratch.cargo("run").succeeds();
}
