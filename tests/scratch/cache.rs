//! What `cargo build` does to `build-cache/`, and what it makes of it.

use std::fs;

use crate::harness::{Run, SAMPLE, Scratch, amurth2, manifest};

#[test]
fn a_build_that_follows_a_build_compiles_nothing() {
    let scratch = Scratch::built("fresh");
    assert_eq!(scratch.cache().len(), 4);
    scratch.cargo("check").succeeds().omits("Checking");

    let entry = scratch.entry("abstract_inc");
    scratch.write(&entry, &scratch.read(&entry));
    scratch.cargo("check").succeeds().says("Checking fresh");
    scratch.remove(&entry);
    scratch.cargo("check").succeeds().says("Checking fresh");
    scratch.cargo("check").succeeds().omits("Checking");
    scratch.in_mode("locked").succeeds().says("Checking fresh");
}

#[test]
fn each_mode_does_what_it_says() {
    let scratch = Scratch::library("modes", SAMPLE);
    let printed = scratch.in_mode("locked").fails();
    printed
        .says("build-cache/Size-")
        .says("AMURTH2_MODE=auto cargo build");
    assert!(!scratch.root.join("build-cache").exists());
    scratch.in_mode("lock").fails().says("set it to `auto`");

    scratch.in_mode("auto").succeeds();
    let first = scratch.cache();
    let entry = scratch.entry("abstract_inc");
    forge(
        &scratch,
        &entry,
        "fn abstract_inc",
        "fn spare() {}\n\nfn abstract_inc",
    );
    scratch.in_mode("auto").succeeds();
    assert_ne!(scratch.cache(), first);
    scratch.in_mode("refresh").succeeds();
    assert_eq!(scratch.cache(), first);
}

/// Edits an entry, and mends its checksum.
pub fn forge(scratch: &Scratch, path: &str, old: &str, new: &str) {
    scratch.edit(path, old, new);
    let text = scratch.read(path);
    let (header, rest) = text.split_once("// checksum: ").unwrap();
    let (_, body) = rest.split_once('\n').unwrap();
    let hash = <sha2::Sha256 as sha2::Digest>::digest(format!("{header}{body}"));
    let checksum: String = hash[..16]
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect();
    scratch.write(path, &format!("{header}// checksum: {checksum}\n{body}"));
}

#[test]
fn a_damaged_entry_is_never_used() {
    let scratch = Scratch::built("damaged");
    let path = scratch.entry("abstract_inc");
    let whole = scratch.read(&path);
    let merged = format!("<<<<<<< ours\n{whole}=======\n{whole}>>>>>>> theirs\n");
    for (text, reason) in [
        (whole.replace("x.parity.odd", "false"), "checksum"),
        (merged, "merge markers"),
        (String::new(), "header"),
        (scratch.read(&scratch.entry("Both")), "another item"),
    ] {
        assert_ne!(text, whole);
        scratch.write(&path, &text);
        scratch.in_mode("locked").fails().says(&path).says(reason);
        assert_eq!(scratch.read(&path), text);
        scratch
            .cargo("check")
            .succeeds()
            .says(&format!("replaced {path}"));
        assert_eq!(scratch.read(&path), whole);
    }
    scratch.cargo("check").succeeds().omits("Checking");
}

#[test]
fn an_entry_brings_in_nothing_but_a_transformer() {
    let scratch = Scratch::built("smuggled");
    let path = scratch.entry("abstract_inc");
    forge(
        &scratch,
        &path,
        "fn abstract_inc",
        "fn f() { std::process::abort() }\nfn abstract_inc",
    );
    scratch
        .in_mode("locked")
        .fails()
        .says("no transformer needs");
}

#[test]
fn an_entry_of_a_newer_format_is_left_alone() {
    let scratch = Scratch::built("newer");
    scratch.edit(&scratch.entry("abstract_inc"), "format 2", "format 3");
    let before = scratch.cache();
    for mode in ["auto", "locked", "refresh"] {
        scratch
            .in_mode(mode)
            .fails()
            .says("has format 3")
            .says("cargo update");
    }
    scratch.tool("refresh").fails().says("has format 3");
    assert_eq!(scratch.cache(), before);
}

#[test]
fn the_cache_alone_builds_without_z3() {
    let scratch = Scratch::built("no-solver");
    let dependency = format!("amurth2 = {}", amurth2(", default-features = false"));
    scratch.depend("no-solver", &dependency);
    scratch.cargo("tree").succeeds().omits("z3");
    scratch.cargo("build").succeeds();
    scratch.tool("check").succeeds().says("Proved 4 entries");

    scratch.edit("src/lib.rs", "wrapping_add(1)", "wrapping_add(3)");
    scratch
        .cargo("check")
        .fails()
        .says("cargo build --features amurth2/synthesis");
    scratch
        .cargo("build --features amurth2/synthesis")
        .succeeds();
    scratch.cargo("check").succeeds();
}

#[test]
fn racing_targets_write_each_entry_whole() {
    let scratch = Scratch::library("race", "");
    for racer in 0..4 {
        scratch.write(
            &format!("src/bin/racer{racer}.rs"),
            &format!("{SAMPLE}\nfn main() {{}}"),
        );
    }
    scratch.cargo("check --jobs 4").succeeds();
    assert_eq!(scratch.cache(), Scratch::built("unraced").cache());
    scratch.cargo("check").succeeds().omits("Checking");
}

#[cfg(unix)]
#[test]
fn a_full_disk_and_a_killed_build_lose_nothing() {
    let scratch = Scratch::built("full");
    let path = scratch.entry("abstract_inc");
    let whole = scratch.cache();
    forge(
        &scratch,
        &path,
        "fn abstract_inc",
        "fn spare() {}\n\nfn abstract_inc",
    );
    let old = scratch.cache();
    // No file may grow. A write fails if the signal is ignored, and kills rustc if it is not.
    let limited = |name: &str, trap: &str| {
        let wrapper = scratch.script(
            name,
            &format!("{trap}\nulimit -c 0\nulimit -f 0\nexec \"$@\""),
        );
        scratch
            .in_mode("refresh")
            .env("RUSTC_WORKSPACE_WRAPPER", wrapper)
            .fails()
    };
    limited("full.sh", "trap '' XFSZ").says(&format!("cannot write {path}"));
    assert_eq!(scratch.cache(), old);

    limited("killed.sh", "").says("signal: 25");
    assert_eq!(scratch.cache()[&path], old[&path]);
    scratch.in_mode("refresh").succeeds();
    scratch.tool("prune").succeeds().says(".amurth2-tmp");
    assert_eq!(scratch.cache(), whole);
}

#[cfg(unix)]
#[test]
fn a_read_only_tree_builds_on_a_hit_and_on_a_miss() {
    let scratch = Scratch::built("unwritable");
    let whole = scratch.cache();
    scratch.write("src/lib.rs", SAMPLE);
    scratch.read_only("check").says("Checking").omits("warning");

    scratch.edit("src/lib.rs", "wrapping_add(1)", "wrapping_add(3)");
    scratch
        .read_only("check")
        .says("cannot write build-cache/abstract_inc-")
        .says("Permission denied");
    scratch.read_only("check").omits("Checking");
    assert_eq!(scratch.cache(), whole);
}

#[cfg(target_os = "linux")]
#[test]
fn long_synthesis_says_when_it_began_and_that_it_ended() {
    // It halts rustc for a while whenever the engine's thread is there, until the notice has come.
    const HALTING: &str = r#"
        "$@" 2> log &
        while ! grep -q 'note: amurth2' log && kill -STOP $! && ! grep -q zombie /proc/$!/status; do
            grep -qx amurth2 /proc/$!/task/*/comm && sleep 3.1
            kill -CONT $!
            sleep 0.02
        done 2> /dev/null
        wait $!
        status=$?
        cat log >&2
        exit $status"#;
    let scratch = Scratch::built("slow");
    scratch.remove(&scratch.entry("abstract_inc"));
    let mut cargo = scratch.cargo("check");
    cargo.env(
        "RUSTC_WORKSPACE_WRAPPER",
        scratch.script("halting.sh", HALTING),
    );
    let (first, idle) = (cargo.succeeds(), cargo.succeeds());
    idle.omits("Checking");
    for printed in [first, idle] {
        printed
            .says("began synthesizing `abstract_inc` at src/lib.rs:37")
            .says("finished synthesizing `abstract_inc` at src/lib.rs:37 in ")
            .says("Cargo repeats");
    }
}

#[test]
fn a_package_uses_its_own_cache_or_else_the_root() {
    let scratch = Scratch::empty("members");
    scratch.write(
        "Cargo.toml",
        "[workspace]\nresolver = '3'\nmembers = ['own', 'shared']",
    );
    for name in ["own", "shared"] {
        let dependencies = format!("[dependencies]\namurth2 = {}", amurth2(""));
        scratch.write(
            &format!("{name}/Cargo.toml"),
            &manifest(name, &dependencies),
        );
        scratch.write(&format!("{name}/src/lib.rs"), SAMPLE);
    }
    let own = Scratch {
        root: scratch.root.join("own"),
    };
    fs::create_dir(own.root.join("build-cache")).unwrap();
    scratch.cargo("check --package own").succeeds();
    assert_eq!((own.cache().len(), scratch.cache().len()), (4, 0));
    scratch.cargo("check").succeeds();
    assert_eq!(scratch.cache(), own.cache());
    own.tool("check").succeeds().says("Proved 8 entries");
}

#[test]
fn an_editor_never_synthesizes_and_its_stand_in_never_builds() {
    let scratch = Scratch::built("editor");
    scratch.edit("src/lib.rs", "x < 4", "x < 6");
    let before = scratch.cache();
    let mut editor = scratch.cargo("check");
    let printed = editor
        .env("RUST_ANALYZER_INTERNALS_DO_NOT_USE", "1")
        .fails();
    printed.says("emitted a stand-in");
    assert_eq!(scratch.cache(), before);
    scratch.cargo("check").succeeds();
}

#[test]
fn a_marker_that_a_project_template_left_locks_nothing() {
    let scratch = Scratch::library("template", SAMPLE);
    scratch.write(".cargo-ok", "");
    scratch.cargo("check").succeeds();
    assert_eq!(scratch.cache().len(), 4);
}

#[cfg(unix)]
#[test]
fn the_manifest_directory_may_be_relative() {
    let scratch = Scratch::library("relative", SAMPLE);
    let wrapper = scratch.script("relative.sh", "CARGO_MANIFEST_DIR=src/.. exec \"$@\"");
    let wrapped = |mut command: std::process::Command| {
        command.env("RUSTC_WORKSPACE_WRAPPER", &wrapper).succeeds()
    };
    wrapped(scratch.cargo("check"));
    assert_eq!(scratch.cache().len(), 4);
    wrapped(scratch.tool("check")).says("Proved 4 entries");
}
