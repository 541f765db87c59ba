//! A mistake gives one error, and code that does what the error says compiles.

use crate::harness::{Run, Scratch};

const PRELUDE: &str = "#![allow(unused)]
    use amurth2::{Bound, Lattice, reduced_transformer};
    #[reduced_transformer(gamma = |x: u8| !self.0 || x < 4)] pub struct Size(bool);";

/// What was written, a part of its error, and what is written on that advice.
type Case<'a> = (&'a str, &'a str, &'a str);

#[track_caller]
fn obey(name: &str, cases: &[Case]) {
    let module = |(index, code): (usize, &str)| {
        let code = code
            .replace("#[(", "#[reduced_transformer(")
            .replace('\n', " ");
        format!(
            "\nmod case{index} {{ use super::{{Bound, Lattice, Size, reduced_transformer}}; {code} }}"
        )
    };
    let wrong = cases.iter().map(|case| case.0).enumerate().map(module);
    let scratch = Scratch::library(name, &(PRELUDE.to_owned() + &wrong.collect::<String>()));
    let printed = scratch.cargo("check --message-format json").fails().stdout;
    let errors = printed.lines().filter_map(|line| {
        let line: serde_json::Value = serde_json::from_str(line).unwrap();
        let (message, place) = (&line["message"], &line["message"]["spans"][0]["line_start"]);
        let text = message["rendered"].as_str()?.to_owned();
        (message["level"] == "error").then_some((place.as_u64()? as usize, text))
    });
    let errors: Vec<_> = errors.collect();
    assert_eq!(errors.len(), cases.len(), "{errors:#?}");
    for (line, (code, advice, _)) in (PRELUDE.lines().count() + 1..).zip(cases) {
        let is_given = |(at, text): &(usize, String)| *at == line && text.contains(advice);
        assert!(errors.iter().any(is_given), "{code}: {errors:#?}");
    }

    let right = cases.iter().map(|case| case.2).enumerate().map(module);
    scratch.write(
        "src/lib.rs",
        &(PRELUDE.to_owned() + &right.collect::<String>()),
    );
    scratch.cargo("check").succeeds();
}

#[test]
fn a_type_of_the_standard_library_has_a_substitute() {
    let few = "#[(gamma = |x: bool| self.0.contains(&Some(x)))] struct D([Option<bool>; 2]);";
    let ends = "#[(gamma = |x: u8| self.0 <= x && x <= self.1)] struct D(u8, u8);";
    obey(
        "substitutes",
        &[
            (
                "use std::collections::BTreeSet;
                 #[(gamma = |x: bool| self.0.contains(&x))] struct D(BTreeSet<bool>);",
                "`[Option<T>; N]`",
                few,
            ),
            (
                "use std::collections;
                 #[(gamma = |x: bool| self.0.contains(&x))] struct D(collections::HashSet<bool>);",
                "`[Option<T>; N]`",
                few,
            ),
            (
                "#[(gamma = |x: bool| self.0.contains(&x))] struct D(std::collections::BTreeSet<bool>);",
                "`[Option<T>; N]`",
                few,
            ),
            (
                "#[(gamma = |x: bool| self.0.contains(&x))] struct D(Vec<bool>);",
                "`[T; N]`",
                "#[(gamma = |x: bool| self.0.contains(&x))] struct D([bool; 2]);",
            ),
            (
                "use std::ops::RangeInclusive;
                 #[(gamma = |x: u8| self.0.contains(&x))] struct D(RangeInclusive<u8>);",
                "its two ends",
                ends,
            ),
        ],
    );
}

#[test]
fn a_helper_is_advised_only_where_it_helps() {
    let operation = |body: &str| format!("#[(domain = Size)] fn f(x: u8) -> u8 {{ {body} }}");
    let helped = |body: &str| {
        let caller = operation("g(x)");
        format!("#[(helper)] fn g(x: u8) -> u8 {{ {body} }} {caller}")
    };
    let own = "#[(helper)] struct P(u8); impl P { fn low(&self) -> u8 { self.0 & 1 } }";
    let free = "#[(helper)] struct P(u8); #[(helper)] fn low(p: &P) -> u8 { p.0 & 1 }";
    let by_hand = "compute the result from operators";
    obey(
        "helpers",
        &[
            (&helped("x.to_be()"), by_hand, &helped("x")),
            (&helped("std::convert::identity(x)"), by_hand, &helped("x")),
            (
                &format!("use std::convert::identity; {}", helped("identity(x)")),
                by_hand,
                &helped("x"),
            ),
            (&helped("u8::default()"), by_hand, &helped("0")),
            (&helped("vec![x][0]"), "write an array", &helped("[x][0]")),
            (
                &format!("{own} {}", helped("P(x).low()")),
                "move its body to a free function",
                &format!("{free} {}", helped("low(&P(x))")),
            ),
        ],
    );
}

#[test]
fn a_mismatch_names_its_remedy() {
    let compared =
        "#[(domain = Size, output = amurth2::domains::Truth)] fn f(x: u8) -> bool { x < 4 }";
    let verified = "use amurth2::domains::Truth;
        #[(verify = |x: u8| x < 4)] fn f(_: &Size) -> Truth { Truth::Top }";
    let truth = "amurth2::domains::Truth";
    obey(
        "mismatches",
        &[
            (
                "#[(gamma = |x: i32| self.0 <= x)] struct D(Bound);",
                "`i64::from(…)`",
                "#[(gamma = |x: i32| self.0 <= i64::from(x))] struct D(Bound);",
            ),
            (
                "#[(gamma = |x: u64| self.0 <= x)] struct D(Bound);",
                "`u64` in place of `Bound`",
                "#[(gamma = |x: u64| self.0 <= x)] struct D(u64);",
            ),
            (
                "#[(domain = Size)] fn f(x: u8) -> bool { x < 4 }",
                "`output = amurth2::domains::Truth`",
                compared,
            ),
            (
                "#[(verify = |x: u8| x < 4)] fn f(a: &Size) -> bool { a.0 }",
                truth,
                verified,
            ),
            (
                "#[(verify = |x: u8| x < 4)] fn f(_: &Size) -> Size { Size(false) }",
                truth,
                verified,
            ),
        ],
    );
}

#[test]
fn is_match_needs_only_its_import() {
    let gamma = r#"#[(gamma = |s: &str| !self.0 || is_match!("[0-9]+", s))] struct D(bool);"#;
    let helper = r#"#[(helper)] fn f(s: &str) -> bool { is_match!("[0-9]+", s) }"#;
    let (missing, import) = ("cannot find macro `is_match`", "use amurth2::is_match;");
    obey(
        "unimported",
        &[
            (gamma, missing, &format!("{import} {gamma}")),
            (helper, missing, &format!("{import} {helper}")),
        ],
    );

    // One of the user's own is refused, however it comes into scope.
    let own = "macro_rules! is_match { ($($any:tt)*) => { true } }";
    let right = format!("{import} {helper}");
    let case = |wrong| (wrong, "is ambiguous", right.as_str());
    let module = format!("mod own {{ {own} pub(crate) use is_match; }}");
    let routes = [
        format!("{own} {helper}"),
        format!("{module} use own::is_match; {helper}"),
        format!("{module} use own::*; {helper}"),
        format!("use std::matches as is_match; {helper}"),
    ];
    obey(
        "impostor",
        &routes.each_ref().map(|wrong| case(wrong.as_str())),
    );
}

#[test]
fn a_forgotten_lattice_is_named() {
    let advice = "add the key `lattice`";
    let uses = [
        ("fn f(a: D) -> D { a.join(&a) }", advice),
        ("fn f(a: &D) -> D { a.join(a) }", "add_the_key_lattice"),
        ("fn f() -> D { D::bottom() }", advice),
        ("fn g<L: Lattice>(_: L) {} fn f(a: D) { g(a) }", advice),
    ];
    let written = |key: &str| {
        let gamma = "gamma = |x: bool| if x { self.0 } else { self.1 }";
        uses.map(|(code, _)| format!("#[({gamma}{key})] struct D(bool, bool); {code}"))
    };
    let (wrong, right) = (written(""), written(", lattice"));
    let cases = [0, 1, 2, 3].map(|index| (&*wrong[index], uses[index].1, &*right[index]));
    obey("forgotten", &cases);
}
