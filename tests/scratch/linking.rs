//! Annotated items find each other, and what is emitted compiles anywhere.

use crate::harness::{Run, SAMPLE, Scratch, amurth2, manifest};

/// A strict `no_std` library, and a program that uses it and knows amurth2 by another name.
fn workspace(name: &str) -> Scratch {
    let scratch = Scratch::empty(name);
    let dependencies = format!(
        "am = {}\nprovider = {{ path = 'provider', package = '{name}-provider' }}",
        amurth2(", package = 'amurth2'")
    );
    scratch.depend(name, &dependencies);
    scratch.write("src/main.rs", include_str!("fixtures/consumer.rs"));
    let dependencies = format!("[dependencies]\namurth2 = {}", amurth2(""));
    scratch.write(
        "provider/Cargo.toml",
        &manifest(&format!("{name}-provider"), &dependencies),
    );
    scratch.write("provider/src/lib.rs", include_str!("fixtures/provider.rs"));
    scratch
}

#[test]
fn items_link_across_modules_and_crates_and_raise_no_lint() {
    let scratch = workspace("linking");
    scratch
        .cargo("run")
        .succeeds()
        .says("all held")
        .omits("warning");
    scratch
        .cargo("clippy --workspace -- -D warnings -D clippy::pedantic")
        .succeeds();

    scratch
        .cargo("doc --no-deps --package linking-provider")
        .succeeds()
        .omits("warning");
    let page = crate::harness::target().join("doc/linking_provider/fn.abstract_negate.html");
    let page = std::fs::read_to_string(page).unwrap();
    assert!(page.contains("Certificate: <code>Ideal</code>"), "{page}");

    // An edit in one crate misses in the other.
    scratch.edit(
        "provider/src/lib.rs",
        "n.saturating_add(1)",
        "n.saturating_add(2)",
    );
    scratch
        .in_mode("locked")
        .fails()
        .says("entry of `abstract_next`");
}

#[test]
fn the_example_in_the_reference_runs() {
    let (_, rest) = include_str!("../../docs/attribute.md")
        .split_once("```rust\n")
        .unwrap();
    let scratch = Scratch::library("reference", "");
    scratch.write("src/main.rs", rest.split_once("```").unwrap().0);
    scratch
        .cargo("run")
        .succeeds()
        .says("sound, ideal; sound, precision unproved");
}

#[test]
fn no_glue_is_left_in_a_release_build() {
    let callers = "
        pub mod apart {
            #[amurth2::reduced_transformer(domain = crate::Both)]
            pub fn dec(x: u8) -> u8 { x.wrapping_sub(1) }
        }
        #[inline(never)]
        pub fn caller(a: &Both) -> Both { apart::abstract_dec(&abstract_inc(a)) }";
    let scratch = Scratch::library("inlined", &format!("{SAMPLE}{callers}"));
    let mut cargo = scratch.cargo("rustc --lib -- -C opt-level=3 -C debug-assertions=no -C codegen-units=1 --emit llvm-ir=inlined.ll");
    cargo.succeeds();
    let code = scratch.read("inlined.ll");
    let caller = code
        .split("\ndefine ")
        .find(|f| f.lines().next().unwrap().contains("caller"));
    let (_, body) = caller.unwrap().split_once('\n').unwrap();
    let (body, _) = body.split_once("\n}").unwrap();
    let is_call = |line: &&str| line.contains("call ") && !line.contains("@llvm.");
    assert_eq!(body.lines().find(is_call), None);
}
