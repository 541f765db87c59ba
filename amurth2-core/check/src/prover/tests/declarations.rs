//! Top, bottom and the keys of a domain.

use amurth2_ir::spec::*;
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;

use crate::prover::*;
use crate::solver::{Effort, Solver};

fn declaration(source: &str) -> Declaration {
    lower::declaration(&Bundle::from_source(source, "D").unwrap()).unwrap()
}

fn declare(keys: &str, item: &str) -> Result<Component, Refusal> {
    component(
        &mut Solver::new(1.0),
        &declaration(&format!("#[reduced_transformer({keys})] {item}")),
    )
}

fn extremes(keys: &str, item: &str) -> String {
    let Component { top, bottom, .. } = declare(keys, item).unwrap();
    format!(
        "{top} / {}",
        bottom.map_or("none".into(), |bottom| bottom.to_string())
    )
}

const BETWEEN: &str = "gamma = |x: i64| self.lo <= x && x <= self.hi";
const BOUNDS: &str = "struct D { lo: Bound, hi: Bound }";

#[test]
fn top_and_bottom_are_the_usual_ones() {
    let cases = [
        (
            BETWEEN,
            BOUNDS,
            "D { lo: NegInf, hi: PosInf } / D { lo: PosInf, hi: NegInf }",
        ),
        (
            "gamma = |x: i8| self.lo <= x && x <= self.hi",
            "struct D { hi: i8, lo: i8 }",
            "D { hi: 127, lo: -128 } / D { hi: -128, lo: 127 }",
        ),
        (
            "gamma = |x: u8| self.0 <= x && x <= self.1, valid = self.0 <= self.1",
            "struct D(u8, u8);",
            "D(0, 255) / none",
        ),
        (
            "gamma = |x: u8| x & self.0 == 0 && x & self.1 == self.1",
            "struct D(u8, u8);",
            "D(0, 0) / D(255, 255)",
        ),
        (
            "gamma = |x: u8| x & !self.mask == self.value, valid = self.value & self.mask == 0",
            "struct D { value: u8, mask: u8 }",
            "D { value: 0, mask: 255 } / none",
        ),
        (
            "gamma = |x: i64| match *self { D::In(lo, hi) => lo <= x && x <= hi, D::All => true, D::Nothing => false }",
            "enum D { In(Bound, Bound), All, Nothing }",
            "All / Nothing",
        ),
        (
            "gamma = |x: i64| self.any || (self.lo <= x && x <= self.hi), valid = self.lo <= self.hi",
            "struct D { any: bool, lo: i64, hi: i64 }",
            "D { any: true, lo: -9223372036854775808, hi: -9223372036854775808 } / none",
        ),
        (
            "gamma = |x: i64| x.rem_euclid(self.0) == self.1, valid = 0 <= self.1 && self.1 < self.0",
            "struct D(i64, i64);",
            "D(1, 0) / none",
        ),
        (
            "gamma = |x: i64| self.0 >> x.rem_euclid(3) & 1 == 1, valid = self.0 < 8",
            "struct D(u8);",
            "D(7) / D(0)",
        ),
    ];
    for (keys, item, expected) in cases {
        assert_eq!(extremes(keys, item), expected);
    }
}

#[test]
fn bad_declarations_are_refused_at_their_key() {
    let ends =
        |key: &str| format!("{BETWEEN}, {key} = D {{ lo: Bound::Finite(0), hi: Bound::PosInf }}");
    let cases = [
        (
            "gamma = |x: i64| x % self.0 == 0".into(),
            "struct D(i64);",
            Some("gamma"),
            "can panic",
        ),
        (
            "gamma = |x: u8| x <= self.0 + 1".into(),
            "struct D(u8);",
            Some("gamma"),
            "D(255)",
        ),
        (
            "gamma = |x: u8| x <= self.0, valid = 9 / self.0 > 0".into(),
            "struct D(u8);",
            Some("valid"),
            "D(0)",
        ),
        (
            "gamma = |x: i64| x == self.0".into(),
            "struct D(i64);",
            None,
            "found no top",
        ),
        (
            ends("top"),
            BOUNDS,
            Some("top"),
            "unsound: `top` is D { lo: Finite(0), hi: PosInf }, which misses -",
        ),
        (ends("bottom"), BOUNDS, Some("bottom"), "unsound: `bottom`"),
        (
            ends("valid = self.lo < 0, top"),
            BOUNDS,
            Some("top"),
            "not valid",
        ),
    ];
    for (keys, item, key, text) in cases {
        let refusal = declare(&keys, item).unwrap_err();
        assert!(
            refusal.key == key && refusal.message.contains(text),
            "{refusal:?}"
        );
    }
}

#[test]
fn a_reduction_must_keep_gamma() {
    let fault = |body: &str| {
        let source = format!(
            "#[reduced_transformer(gamma = |x: u8| x <= self.0, valid = self.0 != 3, top = Below(255))] struct Below(u8);
             #[reduced_transformer(product, reduce = {{ let (a, b) = (self.0.0, self.1.0); D(Below({body}), Below(b)) }})]
             struct D(Below, Below);"
        );
        let Declaration::Product {
            ty,
            components,
            reduce,
            ..
        } = declaration(&source)
        else {
            panic!("it is a product");
        };
        let domain = Domain::unreduced(ty, components);
        match check_reduction(
            &mut Solver::new(1.0),
            &domain,
            &reduce.unwrap(),
            Reading::Machine,
            Effort::Final,
        ) {
            Verdict::Refuted(unsound) => Some(unsound.fault),
            verdict => verdict.is_proved().then_some(None).unwrap(),
        }
    };
    assert_eq!(fault("a.min(b)"), None);
    assert_eq!(fault("a.min(9)"), Some(Fault::Misses));
    assert_eq!(fault("b"), Some(Fault::Gains));
    assert_eq!(fault("if b == 0 { 3 } else { a }"), Some(Fault::Invalid));
    assert_eq!(fault("a + 1 - 1"), Some(Fault::Overflows));
}

#[test]
fn is_bottom_is_true_only_of_empty_values() {
    let domain = super::domains::interval();
    let a = Value::variable("a", &domain.ty, Reading::Machine);
    let check = |test: Term| {
        let function = Function::total(vec![a.clone()], Value::scalar(Type::Bool, test));
        check_is_bottom(
            &mut Solver::new(1.0),
            &domain,
            &function,
            Reading::Machine,
            Effort::Final,
        )
    };
    assert_eq!(check(a.leaves[1].lt(&a.leaves[0])), Verdict::Proved);
    assert!(matches!(
        check(a.leaves[1].le(&a.leaves[0])),
        Verdict::Refuted(Unsound {
            fault: Fault::NotEmpty,
            ..
        })
    ));
}

#[test]
fn the_last_proof_covers_empty_inputs_and_storage() {
    use super::domains::*;
    let domain = interval();
    let signature = signature(&domain, 1, &domain, |x| total(add(&x[0], &int(1))));
    let a = Value::variable("a", &domain.ty, Reading::Machine);
    let [lo, hi] = [0, 1].map(|side| add(&a.leaves[side], &int(1)));
    let saturated = [&lo, &hi].map(|bound| bound.unary(Op::Saturate(I64)));
    let fault = |leaves: [Term; 2], panics: Term| {
        let body = Outcome {
            value: a.with_leaves(leaves.into()),
            failure: Failure::panics(panics),
        };
        match check_transformer(
            &mut Solver::new(0.0),
            &signature,
            &Function {
                params: vec![a.clone()],
                body,
            },
            0,
        ) {
            Verdict::Refuted(unsound) => Some(unsound.fault),
            verdict => verdict.is_proved().then_some(None).unwrap(),
        }
    };
    assert_eq!(fault(saturated.clone(), Term::bool(false)), None);
    assert_eq!(
        fault(saturated, a.leaves[1].lt(&a.leaves[0])),
        Some(Fault::Panics)
    );
    assert_eq!(fault([lo, hi], Term::bool(false)), Some(Fault::Unstorable));
    assert_eq!(
        fault([0, 1].map(|side| a.leaves[side].clone()), Term::bool(false)),
        Some(Fault::Misses)
    );
}
