//! Sealing and auditing, on exact transformers that are written here so that each needs one seal.

use amurth2_check::entry::{self, Claim, Proved};
use amurth2_check::prover;
use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Function, Operation, Precision, Problem, Refusal, Requirement};
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;

use crate::driver::Candidate;
use crate::synthesis::Transformer;
use crate::{audit, draft, driver, synthesis};

const DOMAINS: &str = "
    #[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi)]
    struct Span { lo: Bound, hi: Bound }

    #[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi)]
    struct Other { lo: Bound, hi: Bound }

    #[reduced_transformer(product)]
    struct Both { a: Span, b: Other }

    #[reduced_transformer(
        gamma = |x: i64| self.lo <= x && x <= self.hi,
        valid = self.lo <= self.hi,
        top = Self { lo: Bound::NegInf, hi: Bound::PosInf },
    )]
    struct Ordered { lo: Bound, hi: Bound }

    #[reduced_transformer(
        gamma = |x: u8| self.start <= x && x - self.start <= self.length,
        top = Self { start: 0, length: 255 },
    )]
    struct Run { start: u8, length: u8 }
";

const SPAN: &str = "
    fn top() -> Span { Span { lo: Wide::NegInf, hi: Wide::PosInf } }
    fn bottom() -> Span { Span { lo: Wide::PosInf, hi: Wide::NegInf } }
    fn is_bottom(a: &Span) -> bool { a.lo > a.hi }
";

const BOTH: &str = "
    fn top() -> Both {
        let (lo, hi) = (Wide::NegInf, Wide::PosInf);
        Both { a: Span { lo, hi }, b: Other { lo, hi } }
    }
    fn bottom() -> Both {
        let (hi, lo) = (Wide::NegInf, Wide::PosInf);
        Both { a: Span { lo, hi }, b: Other { lo, hi } }
    }
    fn is_bottom(a: &Both) -> bool { a.a.lo > a.a.hi }
    fn reduce(a: &Both) -> Both {
        let (lo, hi) = (max(a.a.lo, a.b.lo), min(a.a.hi, a.b.hi));
        Both { a: Span { lo, hi }, b: Other { lo, hi } }
    }
";

fn bundle(source: &str, name: &str) -> Bundle {
    let mut bundle = Bundle::from_source(&format!("{DOMAINS} {source}"), name).unwrap();
    for item in &mut bundle.items {
        item.basics = match item.source.ident().to_string().as_str() {
            "Span" => Some(SPAN.into()),
            "Other" => Some(SPAN.replace("Span", "Other")),
            "Both" => Some(BOTH.into()),
            _ => None,
        };
    }
    bundle
}

/// The function `f` in `source`, whose transformer is called `t`.
fn operation(keys: &str, source: &str) -> Operation {
    let source = format!("#[reduced_transformer({keys}, name = t)] {source}");
    lower::operation(&bundle(&source, "f")).unwrap()
}

/// The entry for the function `t` in `exact`, read with exact arithmetic.
fn sealed(operation: &Operation, exact: &str, precision: Precision) -> Result<Proved, Refusal> {
    let (solver, signature) = (&mut Solver::new(1.0), &operation.signature);
    let reading = prover::reading(solver, signature);
    let types = [signature.args[0].1.ty.clone(), signature.output.ty.clone()];
    let inputs = Problem::new(signature, reading).inputs();
    let value = lower::entry(exact, &types).unwrap()["t"]
        .idealized()
        .value(&inputs);
    let transformer = Transformer {
        reading,
        function: Function::total(inputs, value),
        precision,
        evidence: Vec::new(),
        names: Vec::new(),
    };
    let candidate = draft::operation::candidate(solver, operation, transformer)?;
    let proved = driver::prove(solver, operation, &candidate)?;
    audit::operation(operation, proved.code(), proved.precision()).unwrap();
    Ok(proved)
}

const INC: &str = "fn f(x: i64) -> i64 { x + 1 }";
const SPAN_INC: &str = "fn t(x: &Span) -> Span { Span { lo: x.lo + 1, hi: x.hi + 1 } }";

#[test]
fn an_entry_reduces_its_arguments_and_rounds_each_field() {
    let exact = "fn t(x: &Both) -> Span { Span { lo: x.a.lo + 1, hi: x.a.hi + 1 } }";
    let operation = operation("args = (Both,), output = Span", INC);
    let proved = sealed(&operation, exact, Precision::Ideal).unwrap();
    assert_eq!(proved.precision(), Precision::Ideal);
    let expected = "
fn t(x: &Both) -> Span {
    let x = reduce(x);
    if is_bottom(&x) {
        return bottom();
    }
    Span {
        lo: fit(x.a.lo + 1, Wide::NegInf),
        hi: fit(x.a.hi + 1, Wide::PosInf),
    }
}
";
    assert!(proved.code().ends_with(expected), "{}", proved.code());
}

#[test]
fn only_a_direct_entry_has_no_test_for_bottom() {
    for (keys, has_test) in [("domain = Span", true), ("domain = Span, direct", false)] {
        let proved = sealed(&operation(keys, INC), SPAN_INC, Precision::Ideal).unwrap();
        assert_eq!(
            proved.code().contains("is_bottom"),
            has_test,
            "{}",
            proved.code()
        );
        assert_eq!(proved.precision(), Precision::Ideal);
    }
}

#[test]
fn an_output_that_is_not_valid_on_an_empty_input_is_guarded() {
    let exact = SPAN_INC.replace("-> Span { Span", "-> Ordered { Ordered");
    let proved = sealed(
        &operation("args = (Span,), output = Ordered", INC),
        &exact,
        Precision::Ideal,
    )
    .unwrap();
    assert!(proved.code().contains("if lo <= hi {"), "{}", proved.code());
    assert_eq!(proved.precision(), Precision::Ideal);
}

#[test]
fn fields_that_depend_on_each_other_fall_back_together() {
    // Where `start + 1` does not fit, a `start` of 0 with the old `length` would miss 255.
    let operation = operation("domain = Run", "fn f(x: u8) -> u8 { x.saturating_add(1) }");
    let exact = "fn t(x: &Run) -> Run { Run { start: x.start + 1, length: x.length } }";
    let proved = sealed(&operation, exact, Precision::Unproved).unwrap();
    let code = proved.code();
    assert!(
        code.contains("if x.start.checked_add(1).is_some() {"),
        "{code}"
    );
}

#[test]
fn a_component_that_cannot_be_proved_is_top_and_loses_its_certificate() {
    let (mut operation, unsound) = (
        operation("domain = Span, direct", INC),
        SPAN_INC.replace("hi + 1", "hi"),
    );
    let proved = sealed(&operation, &unsound, Precision::Ideal).unwrap();
    assert_eq!(proved.precision(), Precision::Unproved);
    assert!(
        proved.code().starts_with("fn t(_x: &Span)"),
        "{}",
        proved.code()
    );

    operation.require = Requirement::Ideal;
    let refusal = sealed(&operation, &unsound, Precision::Ideal).unwrap_err();
    assert_eq!(refusal.key, Some("require"));
}

#[test]
fn an_audit_finds_each_kind_of_edit() {
    let operation = operation("domain = Span", INC);
    let proved = sealed(&operation, SPAN_INC, Precision::Ideal).unwrap();
    for (old, new, complaint) in [
        ("hi + 1", "hi", "misses a concrete result"),
        ("fit(x.hi + 1, Wide::PosInf)", "x.hi + 1", "does not fit"),
        ("a.hi < a.lo", "a.hi <= a.lo", "misses a concrete result"),
        ("hi + 1", "hi + 2", "not ideal"),
        ("fn t(", "fn u(", "does not define `t`"),
        (
            "fn t(x: &Span",
            "fn t(x: &Span, y: &Span",
            "wrong signature",
        ),
        ("hi + 1", "hi +", "cannot be read"),
    ] {
        let edited = proved.code().replace(old, new);
        let message = audit::operation(&operation, &edited, proved.precision())
            .unwrap_err()
            .message;
        assert!(message.contains(complaint), "{new}: {message}");
    }
}

#[test]
fn an_audit_of_a_domain_finds_each_kind_of_edit() {
    let declaration = lower::declaration(&bundle("", "Both")).unwrap();
    let audit = |code: String| audit::domain(&declaration, &code, Precision::Unproved);
    audit(BOTH.into()).unwrap();
    for (old, new, complaint) in [
        (
            "(lo, hi) = (Wide::NegInf",
            "(lo, hi) = (Wide::from(0)",
            "`top` is",
        ),
        ("(hi, lo)", "(lo, hi)", "`bottom` is"),
        ("a.a.lo > a.a.hi", "a.a.lo >= a.a.hi", "`is_bottom` is true"),
        ("max(a.a.lo", "min(a.a.lo", "`reduce` adds a value"),
    ] {
        let message = audit(BOTH.replace(old, new)).unwrap_err().message;
        assert!(message.contains(complaint), "{new}: {message}");
    }
}

#[test]
fn what_is_produced_passes_its_audit() {
    for name in ["Span", "Ordered", "Run", "Both"] {
        let declaration = lower::declaration(&bundle("", name)).unwrap();
        let proved = driver::domain(&declaration).unwrap();
        audit::domain(&declaration, proved.code(), proved.precision()).unwrap();
    }
    for (keys, precision) in [
        ("domain = Both", Precision::Ideal),
        ("domain = Both, direct", Precision::BestInGrammar { k: 1 }),
    ] {
        let operation = operation(keys, INC);
        let proved = driver::operation(&operation).unwrap().proved;
        assert_eq!(proved.precision(), precision, "{keys}");
        audit::operation(&operation, proved.code(), proved.precision()).unwrap();
    }
}

#[test]
fn a_claim_certifies_only_its_own_operation_and_text() {
    let keys = "domain = Span, direct";
    let certify = |operation: &Operation, code: &str, claim: &Claim| {
        let solver = &mut Solver::new(1.0);
        let sound = entry::operation(solver, operation, code).unwrap();
        sound.certify(solver, claim).map(|p| p.precision()).ok()
    };
    let inc = operation(keys, INC);
    let found = synthesis::operation(&mut Solver::new(1.0), &inc).unwrap();
    assert_eq!(found.evidence.len(), 1);
    let Candidate { code, claim } =
        draft::operation::candidate(&mut Solver::new(1.0), &inc, found).unwrap();
    assert_eq!(certify(&inc, &code, &claim), Some(Precision::Ideal));

    let loose = code.replace("hi + 1", "hi + 2");
    assert_eq!(certify(&inc, &loose, &claim), None);
    assert_eq!(certify(&inc, &loose, &Claim::trusting_string_table()), None);

    // The text is sound for this operation too, which has fewer results.
    let fewer = "fn f(x: i64) -> Option<i64> { if x > 0 { Some(x + 1) } else { None } }";
    assert_eq!(certify(&operation(keys, fewer), &code, &claim), None);
}
