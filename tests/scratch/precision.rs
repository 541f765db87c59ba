//! What a user is told of how good a transformer is.

use serde_json::Value;

use crate::harness::{Run, Scratch};

/// `blunt` is always top, `rough` is exact only on wide ranges, and `scale` is always best.
const SOURCE: &str = "use amurth2::reduced_transformer;
#[reduced_transformer(gamma = |x: u8| self.lo <= x && x <= self.hi)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wide { pub lo: u8, pub hi: u8 }

#[reduced_transformer(domain = Wide, grammar = { let N: u8 = [0, 255]; Self { lo: N, hi: N } })]
pub fn blunt(x: u8) -> u8 { x / 2 }

#[reduced_transformer(domain = Wide, budget = 0.01)]
pub fn scale(x: u8, y: u8) -> u8 { (x % 8).wrapping_mul(y % 4) }

#[reduced_transformer(domain = Wide)]
pub fn next(x: u8) -> u8 { x + 1 }

#[reduced_transformer(verify = |x: u8| x / 2)]
pub fn rough(a: &Wide) -> Wide { Wide { lo: 0, hi: a.hi / 2 } }
";

fn built(name: &str, source: &str) -> Scratch {
    let scratch = Scratch::library(name, source);
    scratch.cargo("check").succeeds();
    scratch
}

fn line_after<'a>(text: &'a str, label: &str) -> &'a str {
    let (_, rest) = text.split_once(label).expect(label);
    rest.lines().next().unwrap().trim()
}

#[test]
fn each_transformer_has_its_figure() {
    let scratch = built("figures", SOURCE);
    let rows = scratch.tool("list --json").succeeds().stdout;
    let rows: Vec<Value> = serde_json::from_str(&rows).unwrap();
    let percent = |name: &str| {
        let row = rows.iter().find(|row| row["name"] == name).unwrap();
        row["best_percent"].as_f64().unwrap()
    };
    assert_eq!(percent("abstract_blunt"), 0.0);
    assert_eq!(percent("abstract_next"), 100.0);
    assert!(percent("abstract_scale") > 90.0);
    assert!(0.0 < percent("rough") && percent("rough") < 60.0);
    let table = scratch.tool("list").succeeds();
    table.says("BestInGrammar { k: 1 }").says("100%");
    let entry = scratch.read(&scratch.entry("abstract_scale"));
    assert!(line_after(&entry, "// reason:").contains("this is the floor"));
}

#[test]
fn a_loose_transformer_warns_until_it_is_accepted() {
    let scratch = Scratch::library("warning", SOURCE);
    let miss = scratch.cargo("check").succeeds();
    scratch.write("src/lib.rs", &format!("{SOURCE}// An edit."));
    let hit = scratch.in_mode("locked").succeeds();
    for build in [&miss, &hit] {
        build.says("`abstract_blunt` is sound, but loose");
        build.says("src/lib.rs:6:").says("remove `grammar`");
        build.says("generated 1 warning").omits("Wide2");
    }

    // The example is real.
    let [input, answer, best] =
        [" input:", " answer: ", "best answer:"].map(|label| line_after(&hit.stderr, label));
    let main = format!(
        "use amurth2::Domain; use warning::*;
        fn main() {{
            let (input, answer, best) = ({input}, {answer}, {best});
            let results = Vec::from_iter((0..=255).filter(|x| input.contains(x)).map(blunt));
            assert_eq!(abstract_blunt(&input), answer);
            assert_eq!(best, Wide {{ lo: results[0], hi: results[results.len() - 1] }});
        }}"
    );
    scratch.write("src/main.rs", &main);
    scratch.cargo("run").succeeds();

    scratch.edit(
        "src/lib.rs",
        "Wide, grammar",
        "Wide, require = sound, grammar",
    );
    scratch.cargo("check").succeeds().omits("warning:");
}

#[test]
fn a_transformer_that_is_loose_only_on_single_values_warns() {
    let source = "#[amurth2::reduced_transformer(gamma = |x: u8| self.lo <= x && x <= self.hi)]
        pub struct Span { lo: u8, hi: u8 }
        #[amurth2::reduced_transformer(domain = Span, grammar = {
            let N: u8 = [0];
            Self { lo: if x.lo == x.hi { N } else { x.lo }, hi: x.hi }
        })]
        pub fn same(x: u8) -> u8 { x }";
    let build = Scratch::library("single", source).cargo("check").succeeds();
    build.says("`abstract_same` is sound, but loose: it is not exact on single values");
}

#[test]
fn explain_leads_with_the_verdict() {
    let scratch = built("verdict", SOURCE);
    let text = scratch.tool("explain blunt").succeeds().stdout;
    let parts = [
        "It is best on 0 of",
        "  best    ",
        "#.",
        "Why it is not",
        "What helps: remove `grammar`",
        "fn abstract_blunt",
    ];
    let places = parts.map(|part| {
        text.find(part)
            .unwrap_or_else(|| panic!("no {part} in {text}"))
    });
    assert!(places.is_sorted(), "{text}");

    let written = scratch.tool("explain rough").succeeds();
    written
        .says("  synthesized  Wide {")
        .says("What helps: synthesize it");
    scratch
        .tool("explain next")
        .succeeds()
        .says("proved best on every input");
}

#[test]
fn explain_draws_bits_in_the_users_own_types() {
    let source = "use amurth2::domains::KnownBits;
        #[amurth2::reduced_transformer(verify = |x: u32| x << 1)]
        pub fn double(_: &KnownBits<u32>) -> KnownBits<u32> { KnownBits { zeros: 0, ones: 0 } }";
    let scratch = built("drawn", source);
    let text = scratch.tool("explain double").succeeds();
    text.says("answer  ???????? ???????? ???????? ????????");
    text.says("KnownBits { zeros").omits("KnownBitsU32");

    scratch.edit("src/lib.rs", "zeros: 0", "zeros: 2");
    let error = scratch.cargo("check").fails();
    error.says("KnownBits { zeros").omits("KnownBitsU32");
}

#[test]
fn a_counterexample_has_a_result_if_one_does() {
    let source = "use amurth2::domains::UnsignedRange;
        #[amurth2::reduced_transformer(require = ideal, verify = |x: u8| (x > 100).then_some(x))]
        pub fn large(a: &UnsignedRange<u8>) -> UnsignedRange<u8> { *a }";
    let error = Scratch::library("telling", source).cargo("check").fails();
    let input = line_after(&error.stderr, "abstract inputs:");
    let hi: u8 = line_after(input, "hi:")
        .trim_end_matches(" }")
        .parse()
        .unwrap();
    assert!(hi > 100, "{input}");
}

#[test]
fn rustdoc_says_where_overflow_is_left_out() {
    let scratch = Scratch::library("overflow", SOURCE);
    scratch.cargo("doc --no-deps").succeeds();
    let warns = |name: &str| {
        let page = crate::harness::target().join(format!("doc/overflow/fn.{name}.html"));
        std::fs::read_to_string(page)
            .unwrap()
            .contains("wrapping_add")
    };
    assert!(warns("abstract_next"));
    assert!(!warns("abstract_scale") && !warns("abstract_blunt"));
}

#[test]
fn an_entry_may_lose_or_gain_its_final_newline() {
    let scratch = Scratch::built("newline");
    for (name, end) in [("Size", ""), ("Both", "\n\n")] {
        let path = scratch.entry(name);
        scratch.write(&path, &format!("{}{end}", scratch.read(&path).trim_end()));
    }
    scratch.in_mode("locked").succeeds();
}
