//! `verify` on wrong rules that real analyzers shipped, and on their corrected twins.

use amurth2_ir::spec::{Precision, Refusal};
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;

use crate::prover::verify;

const DOMAINS: &str = "
    #[reduced_transformer(
        gamma = |x: i64| self.lo <= x && x <= self.hi,
        top = I { lo: Bound::NegInf, hi: Bound::PosInf },
    )]
    struct I { lo: Bound, hi: Bound }

    #[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi, top = R { lo: i64::MIN, hi: i64::MAX })]
    struct R { lo: i64, hi: i64 }

    #[reduced_transformer(gamma = |x: u64| x & !self.mask == self.value, valid = self.value & self.mask == 0,
        top = T { value: 0, mask: u64::MAX })]
    struct T { value: u64, mask: u64 }

    #[reduced_transformer(helper)]
    fn has_parity(b: Bound, parity: i64) -> bool {
        match b { Bound::Finite(n) => n.rem_euclid(2) == parity, _ => true }
    }

    #[reduced_transformer(
        gamma = |x: i64| self.l <= x && x <= self.r,
        valid = has_parity(self.l, 1) && has_parity(self.r, 1),
        top = Odd { l: Bound::NegInf, r: Bound::PosInf },
    )]
    struct Odd { l: Bound, r: Bound }

    #[reduced_transformer(
        gamma = |x: i64| self.l <= x && x <= self.r,
        valid = has_parity(self.l, 0) && has_parity(self.r, 0),
        top = Even { l: Bound::NegInf, r: Bound::PosInf },
    )]
    struct Even { l: Bound, r: Bound }

    #[reduced_transformer(product)]
    struct P { o: Odd, e: Even }
";

/// `keys` starts with the body of the concrete function of `x` and `y`.
fn check(domain: &str, keys: &str, body: &str) -> Result<Precision, Refusal> {
    let ty = if domain == "T" { "u64" } else { "i64" };
    let source = format!(
        "{DOMAINS} #[reduced_transformer(verify = |x: {ty}, y: {ty}| {keys})]
         fn f(a: &{domain}, b: &{domain}) -> {domain} {{ {body} }}"
    );
    verify(&lower::verification(&Bundle::from_source(&source, "f").unwrap()).unwrap())
}

/// Rejects the rule, and replays the concrete half of its counterexample in native code.
fn rejects(domain: &str, keys: &str, body: &str, native: fn(i128, i128) -> i128) {
    let message = check(domain, keys, body).unwrap_err().message;
    assert!(message.starts_with("unsound"), "{message}");
    let numbers = |label: &str| -> Vec<i128> {
        let line = message
            .lines()
            .find(|line| line.trim().starts_with(label))
            .unwrap();
        line.split([' ', ','])
            .filter_map(|word| word.parse().ok())
            .collect()
    };
    let (members, result) = (numbers("concrete inputs"), numbers("concrete result"));
    assert_eq!(native(members[0], members[1]), result[0], "{message}");
    assert!(members.iter().all(|member| member.abs() <= 8), "{message}");
}

const HULL: &str = "lo: p.min(q).min(r.min(s)), hi: p.max(q).max(r.max(s))";

#[test]
fn interval_products() {
    rejects(
        "I",
        "x * y",
        "I { lo: a.lo * b.lo, hi: a.hi * b.hi }",
        |x, y| x * y,
    );
    let corners = "let (p, q, r, s) = (a.lo * b.lo, a.lo * b.hi, a.hi * b.lo, a.hi * b.hi);";
    let zero_times_infinity = "if b.lo == 0 && b.hi == 0 && a.lo == Bound::NegInf {
        return I { lo: Bound::NegInf, hi: Bound::NegInf };
    }";
    rejects(
        "I",
        "x * y",
        &format!("{zero_times_infinity} {corners} I {{ {HULL} }}"),
        |x, y| x * y,
    );
    assert_eq!(
        check("I", "x * y", &format!("{corners} I {{ {HULL} }}")),
        Ok(Precision::Ideal)
    );
    let saturating = "let (p, q) = (a.lo.saturating_mul(b.lo), a.lo.saturating_mul(b.hi));
                      let (r, s) = (a.hi.saturating_mul(b.lo), a.hi.saturating_mul(b.hi));";
    assert!(check("R", "x * y", &format!("{saturating} R {{ {HULL} }}")).is_ok());
}

#[test]
fn interval_differences() {
    rejects(
        "R",
        "x - y",
        "R { lo: a.lo - b.lo, hi: a.hi - b.hi }",
        |x, y| x - y,
    );
    rejects(
        "I",
        "x - y",
        "I { lo: a.lo - b.lo, hi: a.hi - b.hi }",
        |x, y| x - y,
    );
    assert_eq!(
        check("I", "x - y", "I { lo: a.lo - b.hi, hi: a.hi - b.lo }"),
        Ok(Precision::Ideal)
    );
    let overflowing = check("R", "x - y", "R { lo: a.lo - b.hi, hi: a.hi - b.lo }").unwrap_err();
    assert!(
        overflowing.message.contains("can overflow"),
        "{overflowing:?}"
    );
}

#[test]
fn interval_quotients() {
    let top = "return R { lo: i64::MIN, hi: i64::MAX };";
    let constant = format!("if b.lo != b.hi || b.lo == 0 || a.lo == i64::MIN {{ {top} }}");
    rejects(
        "R",
        "x / y",
        &format!("{constant} R {{ lo: a.lo / b.lo, hi: a.hi / b.lo }}"),
        |x, y| x / y,
    );
    for divide in ["/ (", ".div_euclid("] {
        let keys = format!("x {divide}y)");
        let corners = format!(
            "let (p, q, r, s) = (a.lo {divide}b.lo), a.lo {divide}b.hi), a.hi {divide}b.lo), a.hi {divide}b.hi)); R {{ {HULL} }}"
        );
        let one_sign = format!("if (b.lo <= 0 && 0 <= b.hi) || a.lo == i64::MIN {{ {top} }}");
        assert_eq!(
            check("R", &keys, &format!("{one_sign} {corners}")),
            Ok(Precision::Unproved)
        );
        let unguarded = format!("if b.lo < 0 {{ {top} }} {corners}");
        assert!(
            check("R", &keys, &unguarded)
                .unwrap_err()
                .message
                .contains("can panic")
        );
    }
}

#[test]
fn the_papers_sum() {
    let sum = |first: &str| {
        format!(
            "P {{ o: Odd {{ l: Bound::NegInf, r: Bound::PosInf }},
                  e: Even {{ l: (a.o.l + {first}).max(a.e.l + b.e.l), r: (a.o.r + b.o.r).min(a.e.r + b.e.r) }} }}"
        )
    };
    rejects("P", "x + y", &sum("a.o.l"), |x, y| x + y);
    assert_eq!(check("P", "x + y", &sum("b.o.l")), Ok(Precision::Unproved));
    let loose = check("P", "x + y, require = ideal", &sum("b.o.l")).unwrap_err();
    assert!(
        loose.key == Some("require") && loose.message.contains("which excludes"),
        "{loose:?}"
    );
    let invalid = check("P", "x + y", &sum("b.o.l - 1")).unwrap_err();
    assert!(invalid.message.contains("not valid"), "{invalid:?}");
}

#[test]
fn sums_of_known_bits() {
    let sum = |carries: &str| {
        format!(
            "let least = a.value.wrapping_add(b.value);
             let greatest = least.wrapping_add(a.mask).wrapping_add(b.mask);
             let mask = a.mask | b.mask | {carries};
             T {{ value: least & !mask, mask }}"
        )
    };
    rejects("T", "x.wrapping_add(y)", &sum("0"), |x, y| x + y);
    assert_eq!(
        check(
            "T",
            "x.wrapping_add(y), require = ideal",
            &sum("(least ^ greatest)")
        ),
        Ok(Precision::Ideal)
    );
}

#[test]
fn a_bound_that_passes_i64_does_not_excuse_an_earlier_failure() {
    let rule = |finite: &str| {
        let body = format!(
            "let twice = |b: Bound| match b {{ Bound::Finite(n) => {finite}, _ => b }};
             I {{ lo: twice(a.lo) + 1, hi: twice(a.hi) + 1 }}"
        );
        check("I", "x * 2 + 1", &body).map_err(|refusal| refusal.message)
    };
    assert_eq!(rule("b * 2"), Ok(Precision::Ideal));
    let message = rule("Bound::Finite(n * 2)").unwrap_err();
    assert!(message.contains("overflow"), "{message}");
    let message = rule("{ assert!(n < i64::MAX); b * 2 }").unwrap_err();
    assert!(message.contains("panic"), "{message}");
}
