//! What is refused, and the advice that comes with it.

use super::specifications::DOMAINS;
use super::{Profile, lower_closure};
use crate::lower;
use crate::syntax::Bundle;

pub const ITEMS: &str = "
    #[reduced_transformer(helper)] type Word = u8;
    #[reduced_transformer(helper)] fn word(x: Word) -> Word { x }
    #[reduced_transformer(helper)] fn unit() -> Plain { Plain { n: 1 } }
    #[reduced_transformer(gamma = |x: i64| true)] struct Plain { n: i64 }
    #[reduced_transformer(gamma = |x: i64| true)] #[derive(PartialEq)] struct Outer(Plain);
    #[reduced_transformer(gamma = |x: i64| true)] #[derive(PartialEq, PartialOrd)] enum Odd { A = 2, B = 1 }
    #[reduced_transformer(gamma = |x: i64| true)] struct Listed(&'static [i64]);
";

/// Each case must be refused with a message that holds its second part.
fn assert_refused<T>(cases: &[(&str, &str)], lower: impl Fn(&str) -> syn::Result<T>) {
    let wrong = cases
        .iter()
        .filter_map(|(code, expected)| match lower(code) {
            Err(error) if error.to_string().contains(expected) => None,
            Err(error) => Some(format!("{code}: {error}")),
            Ok(_) => Some(format!("{code}: accepted")),
        });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
}

fn assert_bodies_refused(cases: &[(&str, &str)]) {
    assert_refused(cases, |body| {
        lower_closure(
            ITEMS,
            &format!("|a: i64, b: Bound, p: Plain| {{ {body} }}"),
            Profile::Debug,
        )
    });
}

#[test]
fn syntax_that_is_not_understood() {
    assert_bodies_refused(&[
        ("while a > 0 {}", "write `for _ in 0..N`"),
        ("loop {}", "write `for _ in 0..N`"),
        ("for _ in 0..a {}", "constant integer bounds"),
        ("let r = &mut a;", "`&mut` is not understood"),
        ("let ref mut r = a;", "`&mut` is not understood"),
        ("let r: &mut i64;", "`&mut` is not understood"),
        ("unsafe { a }", "this expression is not understood"),
        ("'x: { a }", "a labelled block"),
        (
            "'x: for _ in 0..2 { 'r#x: for _ in 0..2 { break 'x; } } a",
            "both called",
        ),
        ("1.5", "this literal is not understood"),
        ("a as f64", "`f64` is not understood"),
        ("let f: fn(i64);", "this type is not understood"),
        ("println!()", "this macro is not understood"),
        (
            "assert!(a > 0, \"{}\", return)",
            "message cannot leave early",
        ),
        ("debug_assert!(return)", "cannot be left from here"),
        ("use Bound::*;", "write full paths"),
        ("fn inner() {}", "move it out"),
        ("#[cfg(test)] let a = 1; a", "`#[cfg]`"),
        ("matches!([#[cfg(test)] 1], _)", "`#[cfg]`"),
        ("let NegInf = b;", "write a variant with its enum"),
        ("let mut N = 1;", "a small letter"),
        (
            "let [x, rest @ ..] = [a, a];",
            "this pattern is not understood",
        ),
        (
            "match u8::try_from(a) { Err(e) => 1, _ => 2 }",
            "write `Err(_)`",
        ),
        (
            "match b { Bound::NegInf..=Bound::PosInf => 1 }",
            "a range pattern",
        ),
        ("let Some(n) = Some(a) else {};", "must end in `return`"),
        ("break", "no such loop"),
        ("a + 1 = 2", "only a variable"),
        ("let n: i64; n", "has no value yet"),
        ("(|x: i64| x)(a)", "only a name can be called"),
        ("<i64 as Ord>::max(a, a)", "a trait's items"),
        ("let n = 2; [a; n + 1]", "write an integer literal"),
    ]);
}

#[test]
fn meanings_that_cannot_be_seen() {
    assert_bodies_refused(&[
        ("p == p", "write `#[derive(PartialEq)]`"),
        ("Outer(p) == Outer(p)", "`PartialEq` of `Plain`"),
        ("[p].contains(&p)", "`PartialEq` of `Plain`"),
        ("Some(p).clone()", "write `#[derive(Clone)]`"),
        ("Odd::A.min(Odd::B)", "the method `min` of `Odd`"),
        ("std::cmp::min(p, p)", "write `#[derive(Ord)]`"),
        (
            "a.saturating_rem(a)",
            "the method `saturating_rem` of `i64`",
        ),
        (
            "match (a, a) { (x, 0) | (_, x) if let 1..=2 = x => x, _ => 0 }",
            "one arm for each",
        ),
        ("Odd::A < Odd::B", "increasing literal discriminants"),
        (
            "(a > 0).then_some(p).unwrap_or_default()",
            "write `unwrap_or(…)`",
        ),
        ("p + p", "not understood on `Plain` and `Plain`"),
        ("p.width()", "the method `width` of `Plain`"),
        ("Plain::new(a)", "`Plain::new` is not understood"),
        ("Plain::new()", "`Plain::new` is not understood"),
        ("Plain::ZERO", "move its value to a free const"),
        ("Plain::top()", "write the value out"),
        ("word(1)", "which type `Word` is"),
        ("unit().n", "let value: Plain = …"),
        ("a.into() + 1", "cannot tell the types"),
        (
            "let mut n = 0; let mut f = || n += 1; f()",
            "cannot be changed here",
        ),
        ("let f = |x: i64| x; (f, 1)", "a closure can only be"),
        (
            "let mut it = [a].iter(); it.any(|x| true)",
            "an iterator cannot be stored",
        ),
        (
            "let mut r = 0..3; r.any(|x| x > a)",
            "would change the range",
        ),
        (
            "(0..3).filter(|x| *x > a).enumerate().count()",
            "this adapter",
        ),
        ("a.pow(a as u32)", "the exponent must be a constant"),
        ("Listed(&[a, a])", "a field cannot have this type"),
    ]);
}

#[test]
fn mistyped_code() {
    assert_bodies_refused(&[
        (
            "let c: Bound = a;",
            "expected `Bound`, found `i64`; write `Bound::Finite(…)`",
        ),
        ("a + 1_u8", "expected `i64`, found `u8`"),
        ("if a { 1 } else { 2 }", "expected `bool`, found `i64`"),
        ("if a > 0 { 1 }", "expected `{integer}`, found `()`"),
        ("let n = 3_000_000_000; n as i64", "does not fit in `i32`"),
        ("b / 2", "`Bound` has only"),
        ("b as i64", "`match` on `Bound::Finite(n)`"),
        ("u8::from(a)", "use `as` or `try_from`"),
        ("-(a as u8)", "write `.wrapping_neg()`"),
        ("p.m", "has no field `m`; it has `n`"),
        ("Plain {}", "the field `n` of `Plain` is missing"),
        ("Plain { n: a, n: a }", "given twice"),
        ("a.abs(1)", "expected 0 arguments, found 1"),
        ("word()", "expected 1 arguments, found 0"),
        ("let Bound::Finite(x, y) = b;", "expected 1 fields, found 2"),
        ("let f = word;", "call it"),
    ]);
}

#[test]
fn limits() {
    let doubled = |step: &str| format!("let x = a; {} 0", step.repeat(40));
    let calls: String = (1..40)
        .map(|n| format!("let f{n} = |x: i64| f{0}(x) & f{0}(x);", n - 1))
        .collect();
    let chain: String = (1..200)
        .map(|n| format!("let f{n} = |x: i64| !f{}(x);", n - 1))
        .collect();
    assert_bodies_refused(&[
        (&format!("a{}", " + a".repeat(200)), "128 levels of nesting"),
        (
            &format!("let f0 = |x: i64| x; {chain} f199(a)"),
            "256 levels of nesting",
        ),
        ("for _ in 0..u64::MAX {}", "1024 iterations"),
        (
            "for _ in 0..1000 { for _ in 0..1000 {} }",
            "100000 expressions",
        ),
        (
            &format!("let f0 = |x: i64| x; {calls} f39(a)"),
            "100000 expressions",
        ),
        (
            "let mut x = a; for _ in 0..1000 { x = (x ^ 1) & (x | 2) ^ a; } x",
            "2048 operations",
        ),
        (
            "let mut x = 3_i64; for _ in 0..100 { x *= x; } x",
            "512 bits",
        ),
        ("a.pow(1000)", "128 as an exponent"),
        (&doubled("let x = (x, x);"), "512 parts"),
        (&format!("let x: {}i64;", "& ".repeat(33)), "32 levels"),
        ("[a; 1_000_000_000_000]", "512 parts"),
        (
            "let ((a | a | a), (b | b | b), (c | c | c), (d | d | d)) = (1, 1, 1, 1);",
            "64 ways",
        ),
    ]);
}

#[test]
fn operations_that_do_not_suit_their_domains() {
    let cases = [
        (
            "domain = Range)] fn f(x: u8) -> i64 { 0 }",
            "`Range` stands for values of `i64`, but this is `u8`",
        ),
        (
            "domain = Range)] fn f(x: i64) -> bool { true }",
            "but this is `bool`",
        ),
        (
            "domain = i64)] fn f(x: i64) -> i64 { x }",
            "`i64` is not a domain",
        ),
        (
            "domain = Range, grammar(lo) = { x })] fn f(x: i64) -> i64 { x }",
            "`Range` has no component `lo`",
        ),
        (
            "domain = Range, grammar = { y })] fn f(x: i64) -> i64 { x }",
            "`y` is not known here",
        ),
        (
            "domain = Range, grammar = { x.lo })] fn f(x: i64) -> i64 { x }",
            "expected `Range`, found `Bound`",
        ),
        (
            "domain = Range, grammar = { let x: Self = [inputs]; x })] fn f(x: i64) -> i64 { x }",
            "choose another name",
        ),
        (
            "domain = Zeroness, negative = [((Zeroness::Any,), 1 / 0)])] fn f(x: i64) -> i64 { x }",
            "panics or overflows",
        ),
        (
            "domain = Zeros)] fn f(x: u8) -> u8 { x }",
            "write its generic arguments",
        ),
    ];
    assert_refused(&cases, |item| {
        lower::operation(&Bundle::from_source(
            &format!("{DOMAINS} #[reduced_transformer({item}"),
            "f",
        )?)
    });
}

#[test]
fn declarations_that_make_no_domain() {
    let cases = [
        (
            "product)] struct D { a: Range, b: Zeros<u8> }",
            "`a` stands for `i64` but `b` stands for `u8`",
        ),
        (
            "product)] struct D { a: Range, b: i64 }",
            "`i64` is not a domain",
        ),
        ("product)] struct D(Three, Three, Three);", "8 components"),
        (
            "gamma = |x: i64| x)] struct D;",
            "expected `bool`, found `i64`",
        ),
        (
            "gamma = |x: i64| self.contains(&x))] struct D;",
            "recursion",
        ),
        (
            "gamma = |x: i64| true)] struct D(#[cfg(test)] i64);",
            "`#[cfg]`",
        ),
        (
            "gamma = |x: i64| true, grammar = { let E: i64 = [inputs, x.0, E.width()]; Self(E) })] struct D(i64);",
            "the method `width`",
        ),
    ];
    assert_refused(&cases, |item| {
        lower::declaration(&Bundle::from_source(
            &format!("{DOMAINS} #[reduced_transformer({item}"),
            "D",
        )?)
    });
}
