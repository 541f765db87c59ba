//! A key changes exactly when meaning does.

use crate::harness::{Run, SAMPLE, Scratch};

#[test]
fn an_edit_to_meaning_misses() {
    let scratch = Scratch::built("meaning");
    for (old, new, missed) in [
        ("x < 4", "x < 6", "Size"),
        ("valid = true", "valid = self.small || true", "Size"),
        ("n & 1 == 0", "n % 2 == 0", "Parity"),
        ("B && B]", "B && B, B || B]", "abstract_inc"),
        ("depth = 2", "depth = 3", "abstract_inc"),
        ("depth = 2", "depth = 2, direct", "abstract_inc"),
        ("wrapping_add(1)", "wrapping_add(3)", "abstract_inc"),
    ] {
        scratch.write("src/lib.rs", &SAMPLE.replace(old, new));
        let printed = scratch.in_mode("locked").fails();
        printed
            .says(&format!("entry of `{missed}`"))
            .says("1 previous error");
    }
}

#[test]
fn an_edit_to_a_helper_reaches_every_item_above_it() {
    let scratch = Scratch::built("reach");
    scratch.edit("src/lib.rs", "n & 1 == 0", "n % 2 == 0");
    scratch.cargo("check").succeeds();
    let cache = scratch.cache();
    let count = |name| cache.keys().filter(|path| path.contains(name)).count();
    assert_eq!(
        ["/Size-", "/Parity-", "/Both-", "/abstract_inc-"].map(count),
        [1, 2, 2, 2]
    );
}

#[test]
fn layout_and_place_do_not_miss() {
    let mut items: Vec<_> = SAMPLE.split("\n\n").collect();
    items.reverse();
    let source = (items.join("\n\n/// A comment.\n"))
        .replace(
            "(n: u8) -> bool {\n    n & 1",
            "(m: u8) -> bool { (m & 0x01)",
        )
        .replace("domain = Both,", "")
        .replace("depth = 2,", "depth = 2, domain = self::Both");
    let windows = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let moved = Scratch::library(
        "moved",
        &windows(&format!("pub mod inner {{\n{source}\n}}")),
    );
    for (path, text) in Scratch::built("layout").cache() {
        moved.write(&path, &windows(&text));
    }
    moved.in_mode("locked").succeeds();
}

#[test]
fn a_version_1_entry_still_loads() {
    let scratch = Scratch::library("version-1", SAMPLE);
    let entries = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/scratch/fixtures/version-1"
    );
    for file in std::fs::read_dir(entries).unwrap().map(Result::unwrap) {
        let text = std::fs::read_to_string(file.path()).unwrap();
        scratch.write(
            &format!("build-cache/{}", file.file_name().display()),
            &text,
        );
    }
    scratch.in_mode("locked").succeeds();
}

#[test]
fn a_proof_about_usize_does_not_outlive_its_width() {
    let source =
        "#[amurth2::reduced_transformer(helper)] pub fn is_long(s: &str) -> bool { s.len() > 9 }";
    let scratch = Scratch::library("narrow", source);
    scratch.cargo("check").succeeds();

    // No other target need be installed: this `core` is that of one with 32 bits.
    let narrow = "extern crate self as core;
        pub use std::{assert, marker, option_env};
        pub mod primitive { pub use std::primitive::{bool, str, u32 as usize}; }";
    scratch.write("src/lib.rs", &format!("{narrow}{source}"));
    scratch
        .cargo("check")
        .fails()
        .says("only for targets where `usize` has 64 bits")
        .says("1 previous error");
}

#[test]
fn a_method_of_ones_own_is_noticed_on_a_hit_and_from_any_file() {
    let verified = "mod methods;
        use amurth2::Domain;
        #[reduced_transformer(verify = |x: u8| x)]
        pub fn forget(_: &Size) -> Size { Size::top() }";
    let scratch = Scratch::library("own-method", &format!("{SAMPLE}{verified}"));
    scratch.write("src/methods.rs", "");
    scratch.cargo("check").succeeds();
    scratch.write(
        "src/methods.rs",
        "impl crate::Size { pub fn top() -> Self { Self { small: true } } }",
    );
    scratch
        .in_mode("locked")
        .fails()
        .says("a method of your own");
}
