//! `cargo amurth2`.

use crate::cache::forge;
use crate::harness::{Run, SAMPLE, Scratch, amurth2};

#[test]
fn check_finds_missing_stale_and_unused_entries_and_writes_nothing() {
    let scratch = Scratch::built("check");
    scratch.tool("check").succeeds().says("Proved 4 entries");

    let (old, before) = (scratch.entry("abstract_inc"), scratch.cache());
    scratch.edit("src/lib.rs", "wrapping_add(1)", "wrapping_add(3)");
    scratch
        .tool("check")
        .fails()
        .says("is missing")
        .says(&format!("{old} is stale"));
    assert_eq!(scratch.cache(), before);

    // The stand-in of that run is gone from the next build.
    scratch.in_mode("locked").fails().says("is missing");
    scratch.cargo("check").succeeds();
    scratch
        .tool("check")
        .fails()
        .says(&format!("{old} is unused"));
    scratch
        .tool("prune")
        .succeeds()
        .says(&format!("Removed {old}"));
    scratch.tool("check").succeeds();
}

#[test]
fn check_proves_each_entry_from_its_text_and_refresh_mends_it() {
    let scratch = Scratch::built("audit");
    let whole = scratch.cache();
    for (name, old, new) in [
        ("abstract_inc", "x.parity.odd", "false"),
        ("Size", "small: false", "small: true"),
    ] {
        let path = scratch.entry(name);
        forge(&scratch, &path, old, new);
        scratch.in_mode("locked").succeeds();
        scratch
            .tool("check")
            .fails()
            .says(&format!("{path}, fails its proof"));
        scratch
            .tool("refresh")
            .succeeds()
            .says(&format!("Changed {path}"))
            .says("1 changed");
        assert_eq!(scratch.cache(), whole);
    }
}

#[test]
fn prune_keeps_what_any_target_or_feature_uses() {
    let operation = |name: &str| {
        format!(
            "#[amurth2::reduced_transformer(domain = Size)] pub fn {name}(x: u8) -> u8 {{ x }}\n"
        )
    };
    let source = format!(
        "//! ```\n//! use prune::Size;\n//! {}//! ```\n{SAMPLE}\n\
         #[cfg(feature = \"extra\")] {}#[cfg(not(feature = \"extra\"))] {}#[cfg(test)] {}",
        operation("documented"),
        operation("with"),
        operation("without"),
        operation("tested"),
    );
    let scratch = Scratch::library("prune", &source);
    scratch.depend(
        "prune",
        &format!("amurth2 = {}\n[features]\nextra = []", amurth2("")),
    );
    let example = format!("use prune::Size;\n{}fn main() {{}}", operation("shown"));
    scratch.write("examples/shown.rs", &example);
    scratch.write("build-cache/notes.rs", "// Not an entry.");
    scratch
        .tool("refresh")
        .succeeds()
        .says("Synthesized 9 entries");
    let whole = scratch.cache();
    scratch.tool("prune").succeeds().says("Pruned 0");

    scratch.write("examples/shown.rs", "fn main() { oops }");
    scratch.tool("prune").fails().says("does not build");
    assert_eq!(scratch.cache(), whole);

    scratch.write("examples/shown.rs", "fn main() {}");
    scratch
        .tool("prune")
        .succeeds()
        .says("abstract_shown")
        .says("Pruned 1 entry");
}

#[test]
fn list_and_explain_show_what_was_proved() {
    let verified = "#[reduced_transformer(verify = |x: u8| x / 2)]
        pub fn halve(_: &Size) -> Size { Size { small: false } }";
    let scratch = Scratch::library("inspect", &format!("{SAMPLE}{verified}"));
    scratch.tool("list").succeeds().says("its entry is missing");
    scratch.cargo("check").succeeds();
    let table = scratch.tool("list").succeeds();
    table
        .says("abstract_inc  Ideal")
        .says("Unproved (hand-written)")
        .says("src/lib.rs:37");

    let rows = scratch.tool("list --json").succeeds().stdout;
    let rows: serde_json::Value = serde_json::from_str(&rows).unwrap();
    assert_eq!(rows[0]["entry"], scratch.entry("abstract_inc"));
    assert_eq!(rows[1]["name"], "halve");
    assert_eq!(rows[1]["precision"], "Unproved");

    // An even number below 4 stays below 4, which `Size` alone cannot see.
    let explanation = scratch.tool("explain abstract_inc").succeeds();
    explanation
        .says("fn abstract_inc(")
        .says("Certificate: Ideal");
    explanation.says("reduced  Both { size: Size { small: true }");
    scratch
        .tool("explain dec")
        .fails()
        .says("nothing is called `dec`");
}

#[test]
fn an_entry_of_another_platform_is_kept_until_all_are_pruned() {
    let scratch = Scratch::library("platforms", &format!("{SAMPLE}\n#[cfg(all())] mod port;"));
    let operation =
        "#[amurth2::reduced_transformer(domain = crate::Size)] fn same(x: u8) -> u8 { x }";
    scratch.write("src/port.rs", operation);
    scratch.cargo("check").succeeds();
    let foreign = scratch.entry("abstract_same");
    scratch.edit("src/lib.rs", "all()", "target_os = \"none\"");
    scratch.edit("src/lib.rs", "wrapping_add(1)", "wrapping_add(3)");
    scratch.cargo("check").succeeds();

    let note = format!("{foreign} may be used under the `cfg` of `same` at src/port.rs:1");
    scratch
        .tool("prune")
        .succeeds()
        .says(&note)
        .says("Removed build-cache/abstract_inc")
        .says("Pruned 1 entry");
    scratch
        .tool("check")
        .succeeds()
        .says(&note)
        .says("Proved 4 entries");
    scratch
        .tool("prune --all")
        .succeeds()
        .says(&format!("Removed {foreign}"));
}

#[test]
fn explain_compares_the_floor_with_the_direct_product() {
    let source = "use amurth2::domains::{KnownBits, UnsignedRange};
        #[amurth2::reduced_transformer(product)]
        pub struct Byte { bits: KnownBits<u8>, range: UnsignedRange<u8> }
        #[amurth2::reduced_transformer(domain = Byte)]
        pub fn and(x: u8, y: u8) -> u8 { x & y }";
    let scratch = Scratch::library("cases", source);
    scratch.cargo("check").succeeds();
    let explanation = scratch.tool("explain and").succeeds();
    explanation
        .says("floor::transform")
        .says("beats the direct product");

    // The example is real.
    let after = |label: &str| {
        explanation
            .stdout
            .split_once(label)
            .unwrap()
            .1
            .lines()
            .next()
            .unwrap()
    };
    let (output, excluded) = after("\n  reduced ").split_once(", without").unwrap();
    let main = format!(
        "{source} fn main() {{
            use amurth2::Domain;
            let (found, shown, direct) = (abstract_and(&{}, &{}), {output}, {});
            assert_eq!((found.bits, found.range), (shown.bits, shown.range));
            assert!(direct.contains(&{excluded}) && !found.contains(&{excluded}));
        }}",
        after("\n  x  "),
        after("\n  y  "),
        after("\n  direct "),
    );
    scratch.write("src/main.rs", &main);
    scratch.cargo("run").succeeds();
}
