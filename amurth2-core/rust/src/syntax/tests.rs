use proc_macro2::{Delimiter, Group};
use quote::{ToTokens, quote};

use super::{Bundle, Digest, Keys, check_nesting};

const RANGE: &str = "
    #[reduced_transformer(helper)] const LOW: i64 = 0;
    #[reduced_transformer(helper)] type Word = u8;
    #[reduced_transformer(helper)] fn holds(r: &Range, x: i64) -> bool { r.lo <= x && x <= r.hi }
    #[reduced_transformer(gamma = |x: i64| holds(self, x), top = Range { lo: i64::MIN, hi: i64::MAX })]
    struct Range { lo: i64, hi: i64 }
";

/// `RANGE`, and then `item` under an attribute with `keys`.
fn file(keys: &str, item: &str) -> String {
    format!("{RANGE} #[reduced_transformer({keys})] {item}")
}

fn links(keys: &str, item: &str) -> Vec<String> {
    let mut bundle = Bundle::from_source(&file(keys, item), "f").unwrap();
    bundle.items.pop().unwrap().links.into_keys().collect()
}

fn error(keys: &str, item: &str) -> String {
    let result = Bundle::from_source(&file(keys, item), "f");
    result.err().expect("an error").to_string()
}

fn digest(source: &str) -> Digest {
    Bundle::with_digest(source, "f").unwrap().1
}

fn body_digest(body: &str) -> Digest {
    let item = format!("fn f(x: i64, y: i64) -> i64 {{ {body} }}");
    digest(&file("domain = Range", &item))
}

#[test]
fn items_follow_their_links() {
    let source = file("domain = Range", "fn f(x: i64) -> i64 { x + LOW }");
    let bundle = Bundle::from_source(&source, "abstract_f").unwrap();
    let names = bundle.items.iter().map(|i| i.source.ident().to_string());
    assert_eq!(names.collect::<Vec<_>>(), ["LOW", "holds", "Range", "f"]);
}

#[test]
fn locals_and_known_names_are_not_links() {
    let item = "fn f(holds: i64) -> Option<i64> {
        let g = |n: i64| min(n, std::cmp::max(holds, i64::MAX));
        match amurth2::Bound::Finite(g(1)) { Bound::Finite(n) if n > 0 => Some(n), _ => None }
    }";
    assert_eq!(links("helper", item), [""; 0]);
}

#[test]
fn links_are_found_in_macros_patterns_and_ended_scopes() {
    for (body, link) in [
        ("matches!(x, LOW)", "LOW"),
        ("assert!(x > m::LOW)", "m::LOW"),
        ("format!(\"{LOW}\")", "LOW"),
        (
            "if let Some(holds) = x { holds } else { holds(x) }",
            "holds",
        ),
        ("let holds = holds(x);", "holds"),
        ("Range::Variant", "Range"),
    ] {
        assert_eq!(
            links("helper", &format!("fn f(x: i64) {{ {body} }}")),
            [link]
        );
    }
}

#[test]
fn a_helper_links_only_the_signature_types_that_are_primitive() {
    let item = "fn f(r: Range, w: Word) -> Range { Range { lo: w as Word as i64, ..r } }";
    assert_eq!(links("helper", item), ["Word"]);
    assert_eq!(links("helper", "const f: Word = 1 << 3;"), ["Word"]);
    assert_eq!(
        links("helper", "const f: Range = Range { lo: 0, hi: 0 };"),
        [""; 0]
    );
}

#[test]
fn a_grammar_has_its_own_names() {
    let keys = "domain = Range, grammar = {
        let E: i64 = [inputs, x.lo, LOW, min(E, F)]; let F: i64 = [0]; Self { lo: E, hi: E } }";
    assert_eq!(links(keys, "fn f(x: i64) -> i64 { x }"), ["LOW", "Range"]);
}

#[test]
fn mistakes_say_what_to_write() {
    let function = "fn f(x: i64) -> i64 { x }";
    for (keys, item, expected) in [
        ("domian = Range", function, "did you mean `domain`?"),
        ("domain = Range, domain = Range", function, "given twice"),
        (
            "domain = Range, valid = true",
            function,
            "goes on a component",
        ),
        (
            "domain = Range, direct = true",
            function,
            "written `direct`",
        ),
        ("domain = Range, depth = 99", function, "limit of 8"),
        (
            "args = (Range, Range), output = Range",
            function,
            "it lists 2",
        ),
        ("domain = Missing", function, "`Missing` needs a"),
        ("helper", "fn f(x: i64) -> i64 { f(x) }", "recursive"),
        (
            "helper",
            "fn f(mut x: i64) { #[cfg(a)] x += 1; }",
            "`#[cfg]`",
        ),
        ("product", "struct f { a: Range }", "two or more"),
        ("gamma = |x| true", "struct f;", "typed parameter"),
    ] {
        let message = error(keys, item);
        assert!(message.contains(expected), "{keys}: {message}");
    }
}

#[test]
fn spelling_does_not_change_a_digest() {
    for (one, other) in [
        ("x + y * 16", "{ (x) + (y * 0x1_0) } /* A comment. */"),
        ("let a = x; a", "#[allow(unused)] let b = x; b"),
        (
            "match x { 0 => return 1, _ => min(x, y) }",
            "match x { | 0 => { return 1; } _ => min(x, y,), }",
        ),
        (
            "let lo = x; Range { lo, hi: y }.lo",
            "let a = x; m::Range { lo: a, hi: y, }.lo",
        ),
        ("assert!(x > 0); x", "assert!(x > 0, \"{x} is small\"); x"),
    ] {
        assert_eq!(body_digest(one), body_digest(other), "{one}");
    }
    let item = "fn f(x: i64) -> i64 { x }";
    assert_eq!(
        digest(&file("domain = Range, direct", item)),
        digest(&file(
            "direct, domain = Range,",
            &format!("/** Docs. */ pub {item}")
        )),
    );
}

#[test]
fn meaning_changes_a_digest() {
    let mut digests = [
        "x - y",
        "y - x",
        "x - y - 1",
        "x - (y - 1)",
        "x - y - 1i64",
        "(x,).0",
        "(x).0",
        "let a = x; let b = y; a",
        "let a = x; let a = y; a",
        "format!(\"{x}{y}\")",
        "format!(\"{y}{x}\")",
        "format!(\"{{x}}{y}\")",
        "match x { 0..5 => 1, _ => 0 }",
        "match x { 0..=5 => 1, _ => 0 }",
    ]
    .map(body_digest);
    digests.sort();
    assert!(digests.windows(2).all(|pair| pair[0] != pair[1]));

    let source = file("domain = Range", "fn f(x: i64) -> i64 { x }");
    assert_ne!(
        digest(&source),
        digest(&source.replace("r.lo <= x", "r.lo < x"))
    );
}

#[test]
fn only_a_standard_derive_counts_in_a_digest() {
    let with = |derive: &str| {
        digest(&file(
            "helper",
            &format!("#[derive({derive})] struct f(u8);"),
        ))
    };
    assert_eq!(with("PartialEq"), with("::core::cmp::PartialEq"));
    assert_ne!(with("PartialEq"), with("other::PartialEq"));
    assert_eq!(with("Debug"), with("other::PartialEq"));
}

#[test]
fn a_key_is_printed_with_the_precedence_of_a_macros_argument() {
    let sum = Group::new(Delimiter::None, quote!(1 + 2));
    let keys: Keys = syn::parse2(quote!(valid = self.0 < #sum * 2)).unwrap();
    let printed = keys.valid.to_token_stream().to_string();
    assert!(printed.ends_with("(1 + 2) * 2"), "{printed}");
}

#[test]
fn deep_generics_are_refused_and_comparisons_are_not() {
    let is_refused = |text: String| check_nesting(&text.parse().unwrap()).is_err();
    let nest = |open: &str, close: &str, n| format!("{}u8{}", open.repeat(n), close.repeat(n));
    assert!(!is_refused(nest("Option<", ">", 48)));
    assert!(is_refused(nest("Option<", ">", 49)));
    assert!(is_refused(nest("Pair<u8, ", ", u8>", 49)));
    assert!(!is_refused("x << 1, ".repeat(64) + "x >> 1"));
    assert!(!is_refused("if x < 1 {} else ".repeat(60) + "if x > 1 {}"));
}

#[test]
fn only_a_key_that_rests_on_unicode_tables_changes_with_them() {
    let changes = |body: &str| {
        let function = format!("fn f(s: &str) -> bool {{ {body} }}");
        let source = super::Source::Fn(syn::parse_str(&function).unwrap());
        let outline = super::Outline::of(&super::Keys::of_helper(), &source, &|_| false).unwrap();
        outline.digest_under(&[], (16, 0, 0)) != outline.digest_under(&[], (17, 0, 0))
    };
    assert!(changes("s.trim().is_empty()"));
    assert!(changes("s.to_lowercase() == s"));
    assert!(changes("s.chars().all(char::is_alphabetic)"));
    assert!(!changes("s.to_ascii_lowercase() == s"));
}
