//! What is refused: wrong keys, domains that are no lattice, and entries that were tampered with.

use amurth2_ir::spec::{Declaration, Refusal};
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;

use crate::{audit, driver};

fn declaration(source: &str) -> syn::Result<Declaration> {
    lower::declaration(&Bundle::from_source(source, "D")?)
}

fn range(keys: &str) -> String {
    format!(
        "#[reduced_transformer(gamma = |x: u8| self.lo <= x && x <= self.hi, {keys})]
         struct D {{ lo: u8, hi: u8 }}"
    )
}

fn refusal(source: &str) -> Refusal {
    driver::domain(&declaration(source).unwrap()).unwrap_err()
}

#[test]
fn a_wrong_key_is_refuted_with_a_counterexample() {
    let cases = [
        ("is_bottom", "self.lo >= self.hi", "holds a value"),
        ("constant", "|x| Self { lo: 1, hi: *x }", "loses a value"),
        ("constant", "|x| Self { lo: *x, hi: *x + 1 }", "overflow"),
        (
            "join",
            "|b| Self { lo: self.lo, hi: self.hi.max(b.hi) }",
            "loses a value",
        ),
        (
            "meet",
            "|b| Self { lo: self.hi, hi: b.hi }",
            "loses a value",
        ),
        ("leq", "|b| self.hi <= b.hi", "that `other` does not"),
        ("widen", "|b| Self { lo: b.lo, hi: 255 }", "loses a value"),
        // Only an empty value makes it panic.
        (
            "widen",
            "|_| { assert!(self.lo <= self.hi); Self { lo: 0, hi: 255 } }",
            "can panic",
        ),
    ];
    for (key, code, complaint) in cases {
        let Refusal { key: at, message } = refusal(&range(&format!("lattice, {key} = {code}")));
        assert_eq!(at, Some(key), "{message}");
        assert!(
            message.starts_with(&format!("unsound: `{key}`")),
            "{message}"
        );
        assert!(
            message.contains(complaint) && message.contains('\n'),
            "{message}"
        );
    }
}

#[test]
fn a_lattice_needs_a_bottom() {
    let Refusal { key, message } = refusal(&range("lattice, valid = self.lo <= self.hi"));
    assert_eq!(key, Some("lattice"));
    assert!(message.contains("needs a bottom"), "{message}");
}

#[test]
fn a_misplaced_key_says_what_to_write() {
    for (keys, advice) in [
        ("join = |b| *b", "add the key `lattice`"),
        ("lattice, join = *self", "`join = |other: &Self| …`"),
        ("lattice, leq = |b: &u8| true", "expected `u8`, found `D`"),
    ] {
        let error = declaration(&range(keys)).unwrap_err().to_string();
        assert!(error.contains(advice), "{error}");
    }
}

#[test]
fn an_audit_proves_each_method_again() {
    let declaration = declaration(&range("lattice")).unwrap();
    let proved = driver::domain(&declaration).unwrap();
    assert_eq!(
        audit::domain(&declaration, proved.code(), proved.precision()).as_ref(),
        Ok(&proved)
    );
    for (name, rest, complaint) in [
        ("constant", "(x: &u8) -> D { bottom() }", "unsound"),
        ("join", "(a: &D, b: &D) -> D { *a }", "unsound"),
        ("meet", "(a: &D, b: &D) -> D { bottom() }", "unsound"),
        ("leq", "(a: &D, b: &D) -> bool { true }", "unsound"),
        ("leq", "(a: &D, b: &D) -> bool { false }", "no exact"),
        ("widen", "(a: &D, b: &D) -> D { *b }", "unsound"),
    ] {
        let renamed = proved.code().replace(&format!(" {name}("), " former(");
        let tampered = format!("{renamed} fn {name}{rest}");
        let message = audit::domain(&declaration, &tampered, proved.precision())
            .unwrap_err()
            .message;
        assert!(
            message.contains(complaint) && message.contains(name),
            "{message}"
        );
    }
}
