//! The dialect of emitted code.

use amurth2_ir::spec::{Function, Reading, Term};

use super::specifications::DOMAINS;
use crate::lower;
use crate::syntax::Bundle;

fn read(code: &str) -> syn::Result<Function> {
    let bundle = Bundle::from_source(DOMAINS, "Both")?;
    let both = lower::shape(&bundle, bundle.items.len() - 1)?;
    Ok(lower::entry(code, &[both])?["f"].clone())
}

#[test]
fn wide_arithmetic_saturates_and_never_fails() {
    let function = read(
        "fn low(a: &Both) -> Wide { a.r.lo }
        /// Documented.
        fn f(a: &Both, b: &Range) -> Wide { fit(-(low(a) - b.hi) / 2, Wide::NegInf) }",
    )
    .unwrap();
    assert_eq!(
        function.body.failure.occurs(Reading::Machine).as_bool(),
        Some(false)
    );
    let machine = format!("{:?}", function.body.value.term());
    assert!(
        machine.starts_with("Ite[Stores(IntType { bits: 64")
            && machine.contains("Saturate(IntType { bits: 127"),
        "{machine}"
    );
    assert_eq!(
        format!("{:?}", function.idealized().body.value.term()),
        "Div[Neg[Sub[a.r.lo, b.hi]], Finite(2)]"
    );
}

#[test]
fn wide_converts_to_and_from_integers() {
    let function = read("fn f(a: Wide, n: u8) -> (i64, Wide) { (fit(a.integer(), 0), max(a.rem_euclid(2), Wide::from(n))) }").unwrap();
    assert_eq!(
        format!("{:?}", function.idealized().body.value.leaves),
        "[Integer[a], Max[RemEuclid[a, Finite(2)], Finite[n]]]"
    );
}

#[test]
fn a_raw_name_hides_a_function_of_the_dialect() {
    for name in ["fit", "gcd", "max", "min"] {
        let code = format!(
            "fn r#{name}(a: i128, b: i128) -> i128 {{ 7 }} fn f() -> i128 {{ {name}(4, 6) }}"
        );
        assert_eq!(
            read(&code).unwrap().body.value.leaves,
            [Term::int(7)],
            "{name}"
        );
    }
}

#[test]
fn an_entry_holds_nothing_but_plain_functions() {
    for (code, expected) in [
        ("struct Both; fn f() {}", "only functions"),
        ("fn f() {} fn f() {}", "twice"),
        ("fn f() {} fn r#f() {}", "twice"),
        ("#[cfg(test)] fn f() {}", "this attribute"),
        ("fn f() { #[cfg(test)] return; }", "`#[cfg]`"),
        ("fn f(a: Bound) {}", "`Bound` is not an annotated type"),
        (
            "fn f(a: i64) -> i64 { min(a, a) } fn min(a: i64, b: i64) -> i64 { f(a) }",
            "recursion",
        ),
    ] {
        let message = read(code).unwrap_err().to_string();
        assert!(message.contains(expected), "{code}: {message}");
    }
}
