//! `cargo amurth2 prune` removes an entry only on evidence that nothing uses it.

use crate::harness::{Run, SAMPLE, Scratch, amurth2};

const SAME: &str = "fn same(x: u8) -> u8 { x }";

#[test]
fn a_project_that_looks_published_still_reports() {
    let scratch = Scratch::built("marked");
    let whole = scratch.cache();
    let is_heard = |variables: &[(&str, &str)]| {
        let run = |command| scratch.tool(command).envs(variables.to_vec()).succeeds();
        run("prune --all").says("Pruned 0").omits("left alone");
        run("check").says("Proved 4 entries");
        assert_eq!(scratch.cache(), whole);
    };
    is_heard(&[("DOCS_RS", "1")]);
    for marker in [".cargo-ok", ".cargo-checksum.json"] {
        scratch.write(marker, "");
        is_heard(&[]);
    }
}

#[cfg(unix)]
#[test]
fn a_package_that_reports_nothing_loses_nothing() {
    let scratch = Scratch::built("silent");
    let whole = scratch.cache();
    let wrapper = scratch.script("sandbox.sh", "unset AMURTH2_JOB\nexec \"$@\"");
    let tool = |command| {
        let mut tool = scratch.tool(command);
        tool.env("RUSTC_WORKSPACE_WRAPPER", &wrapper);
        tool
    };
    let in_a_macro = format!("macro_rules! items {{ () => {{ {SAMPLE} }} }}\nitems!();");
    let renamed = SAMPLE
        .replace("#[reduced_transformer", "#[proved")
        .replace("reduced_transformer;", "reduced_transformer as proved;");
    for source in [SAMPLE, &in_a_macro, &renamed] {
        scratch.write("src/lib.rs", source);
        tool("prune --all").succeeds().says("did not report");
        assert_eq!(scratch.cache(), whole);
    }
    tool("check").fails().says("AMURTH2_JOB").omits("is unused");

    scratch.write("src/lib.rs", "");
    scratch.tool("prune").succeeds().says("Pruned 4 entries");
}

#[test]
fn an_item_that_no_build_reaches_keeps_its_entry() {
    let attribute = "amurth2::reduced_transformer(domain = unreached::Size";
    let scratch = Scratch::library("unreached", SAMPLE);
    let target = "[[test]]\nname = 'manual'\ntest = false";
    scratch.depend("unreached", &format!("amurth2 = {}\n{target}", amurth2("")));
    scratch.write(
        "tests/manual.rs",
        &format!("#[{attribute}, name = manual)] {SAME}"),
    );
    let main = format!(
        "fn main() {{}}\n#[cfg_attr(all(), {attribute}, name = attributed))] {SAME}\n\
         macro_rules! make {{ ($name:ident) => {{ mod made {{ #[{attribute}, name = $name)] {SAME} }} }} }}"
    );
    scratch.write("src/main.rs", &format!("{main}\nmake!(made);"));
    scratch.cargo("check --bins --test manual").succeeds();
    let whole = scratch.cache();
    assert_eq!(whole.len(), 7);

    let main = main.replace("all()", "target_os = \"none\"");
    for call in ["make!(made);", "#[cfg(target_os = \"none\")] make!(made);"] {
        scratch.write("src/main.rs", &format!("{main}\n{call}"));
        scratch.tool("prune").succeeds().says("Pruned 0");
        assert_eq!(scratch.cache(), whole);
    }
    scratch
        .tool("prune --all")
        .succeeds()
        .says("`same` at tests/manual.rs:1, which did not report")
        .says("Pruned 2 entries");
}

#[test]
fn a_file_that_is_only_named_like_an_entry_is_kept() {
    let scratch = Scratch::built("lookalike");
    scratch.write("build-cache/notes-202501011200.rs", "// Mine.");
    let whole = scratch.cache();
    let damaged = scratch.read(&scratch.entry("Size")) + "fn edited() {}";
    scratch.write("build-cache/Old-0123456789ab.rs", &damaged);
    scratch
        .tool("prune --all")
        .succeeds()
        .says("Pruned 1 entry");
    assert_eq!(scratch.cache(), whole);
}
