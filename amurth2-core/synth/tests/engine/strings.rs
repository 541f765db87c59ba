//! Hand-written tables over strings, and domains of other shapes than the case studies have.

use amurth2_check::entry::Proved;
use amurth2_check::prover;
use amurth2_ir::spec::{Assignment, Precision, Refusal, Term, Value};
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;
use amurth2_synth::{File, driver};

const DOMAINS: &str = r##"
    #[reduced_transformer(helper)]
    fn numeric(s: &str) -> bool {
        is_match!(r"NaN|0[xX][0-9a-fA-F]+|[+-]?(Infinity|([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+)([eE][+-]?[0-9]+)?)", s)
    }
    #[reduced_transformer(helper)]
    fn special(s: &str) -> bool { matches!(s, "length" | "pop" | "valueOf") }
    #[reduced_transformer(gamma = |s: &str| match self {
        Self::Bottom => false, Self::N => numeric(s), Self::S => special(s),
        Self::O => !numeric(s) && !special(s), Self::NO => !special(s), Self::SO => !numeric(s),
        Self::Top => true,
    })]
    enum Nos { Bottom, N, S, O, NO, SO, Top }
    #[reduced_transformer(gamma = |i: usize| self.lo <= i && i <= self.hi)]
    struct Span { lo: usize, hi: usize }
    #[reduced_transformer(gamma = |s: &str| self.0.as_ref().is_none_or(|only| only == s))]
    struct Only(Option<String>);
    #[reduced_transformer(gamma = |s: &str| match self {
        Self::None => false, Self::Path => is_match!(r"(/[a-z]+)+", s),
        Self::Colour => is_match!(r"#[0-9a-f]{6}", s),
        Self::Digits => !s.is_empty() && s.chars().all(|c| c.is_digit(10)), Self::Any => true,
    })]
    enum Kind { None, Path, Colour, Digits, Any }
    #[reduced_transformer(product)]
    struct Token { only: Only, kind: Kind }
"##;

/// `f` in `source`, with an entry for each domain that it names.
fn bundle(source: &str) -> Bundle {
    File::new(format!("{DOMAINS} {source}"))
        .bundle("f")
        .unwrap()
}

fn verify(concrete: &str, function: &str) -> Result<Precision, Refusal> {
    let source = format!("#[reduced_transformer(verify = {concrete})] fn f{function}");
    prover::verify(&lower::verification(&bundle(&source)).unwrap())
}

/// The entry for `function`, and what it gives on each of `inputs`, which are expressions.
fn synthesize(keys: &str, function: &str, inputs: &[&str]) -> (Proved, Vec<String>) {
    let source = format!("#[reduced_transformer({keys})] fn f{function}");
    let operation = lower::operation(&bundle(&source)).unwrap();
    let (proved, signature) = (
        driver::operation(&operation).unwrap().proved,
        &operation.signature,
    );
    let domains = signature
        .args
        .iter()
        .map(|arg| &arg.1)
        .chain([&signature.output]);
    let types = Vec::from_iter(domains.map(|domain| domain.ty.clone()));
    let output = |args: &&str| {
        let call = format!(
            "fn call() -> {} {{ abstract_f({args}) }}",
            signature.output.ty
        );
        let functions = lower::entry(&format!("{} {call}", proved.code()), &types).unwrap();
        functions["call"].body.value.to_string()
    };
    let outputs = inputs.iter().map(output).collect();
    (proved, outputs)
}

#[test]
fn every_tempting_rule_is_refuted_with_real_strings() {
    let (concat, lower) = (
        r#"|a: &str, b: &str| format!("{a}{b}")"#,
        "|a: &str| a.to_lowercase()",
    );
    let char_at = "|a: &str, i: usize| a.chars().nth(i).map(String::from).unwrap_or_default()";
    let rules = [
        (
            concat,
            "a: &Nos, b: &Nos",
            "matches!((a, b), (Nos::O, Nos::O))",
            "SO",
            "a = \"",
        ),
        (
            concat,
            "a: &Nos, b: &Nos",
            "matches!(a, Nos::S)",
            "O",
            "b = \"\"",
        ),
        (
            char_at,
            "a: &Nos, i: &Span",
            "matches!(a, Nos::N) && i.hi == 0",
            "N",
            "i = 0",
        ),
        (
            lower,
            "a: &Nos",
            "matches!(a, Nos::S)",
            "O",
            "result: \"pop\"",
        ),
        (
            lower,
            "a: &Nos",
            "matches!(a, Nos::NO)",
            "NO",
            "result: \"pop\"",
        ),
        (
            "|a: &str| a.to_uppercase()",
            "a: &Nos",
            "matches!(a, Nos::O)",
            "SO",
            "\"0XFF\"",
        ),
    ];
    for (concrete, params, test, output, shown) in rules {
        let function =
            format!("({params}) -> Nos {{ if {test} {{ Nos::{output} }} else {{ Nos::Top }} }}");
        let message = verify(concrete, &function).unwrap_err().message;
        assert!(
            message.starts_with("unsound") && message.contains(shown),
            "{message}"
        );
    }
}

#[test]
fn a_sound_table_is_ideal_only_if_it_is_the_best() {
    let table = |numeric: &str| {
        let arms = format!(
            "Nos::Bottom => Nos::Bottom, Nos::N => Nos::{numeric}, Nos::S => Nos::S, _ => Nos::Top"
        );
        verify(
            "|a: &str| a.trim().to_string()",
            &format!("(a: &Nos) -> Nos {{ match a {{ {arms} }} }}"),
        )
    };
    assert_eq!(table("N"), Ok(Precision::Ideal));
    assert_eq!(table("NO"), Ok(Precision::Unproved));
}

#[test]
fn other_classes_and_another_kind_of_constant_are_as_precise() {
    let any = |kind| format!("&Token {{ only: Only(None), kind: Kind::{kind} }}");
    let only =
        |text| format!("&Token {{ only: Only(Some({text:?}.to_owned())), kind: Kind::Any }}");
    let inputs = [
        [any("Path"), any("Path")].join(","),
        [only("#12"), only("ab00")].join(","),
        [only(""), any("Digits")].join(","),
        [any("Colour"), any("Digits")].join(","),
    ];
    let function = "(a: &str, b: &str) -> String { a.to_owned() + b }";
    let (_, outputs) = synthesize(
        "domain = Token",
        function,
        &inputs.each_ref().map(|s| &s[..]),
    );
    let expected = [
        ("None", "Path"),
        ("Some(\"#12ab00\")", "Colour"),
        ("None", "Digits"),
        ("None", "Any"),
    ];
    assert_eq!(
        outputs,
        expected.map(|(only, kind)| format!("Token {{ only: Only({only}), kind: {kind} }}"))
    );
}

#[test]
fn a_nest_of_operators_has_one_exact_table() {
    let function = "(s: &str) -> String { s.to_uppercase().trim().to_lowercase() }";
    let (proved, outputs) =
        synthesize("domain = Kind", function, &["&Kind::Colour", "&Kind::Path"]);
    assert_eq!(outputs, ["Colour", "Path"]);
    assert_eq!(proved.precision(), Precision::Ideal);
}

#[test]
fn a_guard_that_passes_only_the_empty_string_gives_just_its_result() {
    let function = r#"(s: &str) -> Option<String> { s.is_empty().then(|| "none".to_owned()) }"#;
    let (_, outputs) = synthesize("domain = Only", function, &["&Only(None)"]);
    assert_eq!(outputs, [r#"Only(Some("none"))"#]);
    let input = "&Token { only: Only(None), kind: Kind::Any }";
    let (_, outputs) = synthesize("domain = Token", function, &[input]);
    assert_eq!(
        outputs,
        [r#"Token { only: Only(Some("none")), kind: Any }"#]
    );
}

#[test]
fn a_bad_regex_is_an_error_at_its_literal() {
    for (regex, complaint) in [("a(b", "unclosed group"), ("[ab]*a[ab]{30}", "4096 states")] {
        let source = format!(
            "#[reduced_transformer(gamma = |s: &str| is_match!(\"{regex}\", s))] struct D;"
        );
        let error = lower::declaration(&Bundle::from_source(&source, "D").unwrap())
            .err()
            .unwrap();
        assert!(error.to_string().contains(complaint), "{error}");
        assert_eq!(error.span().start().column, source.find('"').unwrap());
    }
}

/// Each body is both compiled and lowered.
#[test]
fn lowering_agrees_with_rustc() {
    const TEXTS: [&str; 9] = ["", "a", " a\u{85}", "ΑΣ", "ß0", "0a0", "é😀", "A", "ab"];
    macro_rules! agree {
        ($a:ident, $b:ident: $($ty:ty = $body:expr;)*) => {$(
            let code = stringify!(fn f($a: &str, $b: &str) -> $ty { $body });
            let function = &lower::entry(code, &[]).unwrap()["f"];
            for ($a, $b) in TEXTS.iter().flat_map(|&a| TEXTS.map(|b| (a, b))) {
                let (args, expected) = ([$a, $b].map(|s| Value::text(Term::text(s))), $body);
                let lowered = Assignment::default().eval_value(&function.value(&args));
                assert_eq!(lowered.to_string(), format!("{expected:?}"), "{code} on {args:?}");
            }
        )*};
    }
    agree! { a, b:
        (String, String) = (format!("{{{a}}}{}{0}{c}", b, c = 'x'), [a, b, a].join("/"));
        String = { let mut s = String::new(); s.push_str(b); s.push('-'); s + a };
        (String, String, String) = (a.trim().to_owned(), a.trim_start().to_owned(), b.trim_end().to_owned());
        (String, String) = (a.trim_matches('0').to_owned(), b.trim_end_matches(char::is_alphabetic).to_owned());
        (String, String, String) = (a.to_lowercase(), b.to_uppercase(), a.to_ascii_uppercase());
        (bool, bool, bool, bool) = (a.contains(b), a.starts_with(b), a.ends_with(b), a.eq_ignore_ascii_case(b));
        (bool, bool, bool) = (a.contains(['a', 'é']), b.starts_with(|c: char| c.is_digit(11)), a.is_ascii());
        (bool, bool, bool, bool) = (a.len() <= 2, a.len() == 3, 1 < b.chars().count(), matches!(b, "a" | "ab"));
        (bool, bool) = (a.chars().all(char::is_lowercase), b.chars().next().is_some_and(|c| c >= 'a'));
        (String, Option<char>) = (a.chars().nth(b.len()).map(String::from).unwrap_or_default(), b.chars().nth(1));
    }
}

#[test]
fn a_wrong_rule_on_lengths_is_refuted_with_real_strings() {
    let check = |concrete: &str, most: &str| {
        let source = format!(
            "#[reduced_transformer(gamma = |s: &str| s.len() <= self.most)]
             struct Short {{ most: usize }}
             #[reduced_transformer(verify = |s: &str| {concrete})]
             fn f(a: &Short) -> Short {{ Short {{ most: {most} }} }}"
        );
        prover::verify(&lower::verification(&bundle(&source)).unwrap())
    };
    let twice = r#"format!("{s}{s}")"#;
    assert!(check(twice, "a.most.saturating_mul(2)").is_ok());
    assert!(check("s.trim().to_ascii_uppercase()", "a.most").is_ok());
    let message = check(twice, "a.most.saturating_add(3)")
        .unwrap_err()
        .message;
    assert!(
        message.starts_with("unsound") && message.contains("a = \""),
        "{message}"
    );
    assert!(check("s.to_uppercase()", "a.most").is_err());
}

#[test]
fn classes_of_lengths_keep_their_exact_table() {
    let source = "
        #[reduced_transformer(gamma = |s: &str| match self {
            Self::Even => s.len() % 2 == 0, Self::Odd => s.len() % 2 == 1, Self::Any => true,
        })]
        enum Padding { Even, Odd, Any }";
    let function = format!(r#"(s: &str) -> String {{ format!("{{s}}.") }} {source}"#);
    let inputs = ["&Padding::Even", "&Padding::Odd", "&Padding::Any"];
    let (proved, outputs) = synthesize("domain = Padding", &function, &inputs);
    assert_eq!(outputs, ["Odd", "Even", "Any"]);
    assert_eq!(proved.precision(), Precision::Ideal);
}

#[test]
fn lengths_and_affixes_of_other_shapes_survive_a_concatenation() {
    let cases = [
        ("s.len() < self.0", "usize", "D(4)", "D(8)"),
        (
            "self.0 <= s.len() as i64 && s.len() as i64 <= self.1",
            "i64, i64",
            "D(1, 3)",
            "D(3, 7)",
        ),
        (
            "s.starts_with(&self.0) && s.ends_with(&self.1)",
            "String, String",
            r#"D("p".to_owned(), "q".to_owned())"#,
            r#"D("p", "q")"#,
        ),
    ];
    for (gamma, fields, input, expected) in cases {
        let function = format!(
            r#"(a: &str, b: &str) -> String {{ format!("{{a}}/{{b}}") }}
            #[reduced_transformer(gamma = |s: &str| {gamma})] struct D({fields});"#
        );
        let (_, outputs) = synthesize("domain = D", &function, &[&format!("&{input}, &{input}")]);
        assert_eq!(outputs, [expected]);
    }
}

#[test]
fn two_classes_meet_in_the_empty_string_whatever_fields_they_carry() {
    let source = r#"(s: &str) -> String { format!("{s}.") }
        #[reduced_transformer(gamma = |s: &str| match self {
            Self::No => false, Self::Is(text) => s == text, Self::Any => true,
        })]
        enum One { No, Is(String), Any }
        #[reduced_transformer(
            gamma = |s: &str| match self { Self::Only(_) => is_match!("a*", s), Self::Any => true },
            valid = match self { Self::Only(line) => *line > 0, Self::Any => true },
        )]
        enum As { Only(u16), Any }
        #[reduced_transformer(gamma = |s: &str| !self.0 || is_match!("b*", s))]
        struct Bs(bool);
        #[reduced_transformer(product)]
        struct All { one: One, a: As, b: Bs }"#;
    let input = "&All { one: One::Any, a: As::Only(1), b: Bs(true) }";
    let (proved, outputs) = synthesize("args = (All,), output = One", source, &[input]);
    assert_eq!(outputs, [r#"Is(".")"#]);
    assert_eq!(proved.precision(), Precision::Ideal);
}
