//! Each mistake gives one clear error, at the right tokens.

#[test]
fn mistakes() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
