//! The proofs that bit-level entries rest on must reject what is wrong.

use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Assignment, Constant, IntType, Op, Precision, Reading, Term, Type, Value};
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;
use amurth2_synth::{audit, driver};
use fastrand::Rng;

const DOMAINS: &str = "
    #[reduced_transformer(
        gamma = |x: W| x & self.zeros == 0 && !x & self.ones == 0,
        top = Masks { zeros: 0, ones: 0 },
        bottom = Masks { zeros: 1, ones: 1 },
    )]
    struct Masks { zeros: W, ones: W }

    #[reduced_transformer(gamma = |x: W| self.lo <= x && x <= self.hi, top = Span { lo: 0, hi: W::MAX })]
    struct Span { lo: W, hi: W }

    #[reduced_transformer(product)]
    struct Byte { masks: Masks, span: Span }
";

fn bundle(word: &str, more: &str, name: &str) -> Bundle {
    let source = format!("{DOMAINS} {more}").replace('W', word);
    Bundle::from_source(&source, name).unwrap()
}

/// An entry that splits cases, as released caches have them.
const SPLIT: &str =
    include_str!("../../../../tests/released/format-1/build-cache/abstract_xor-724be7a873ac.rs");

/// `code`, with the first `old` in `function` replaced.
fn edited(code: &str, (function, old, new): (&str, &str, &str)) -> String {
    let (before, after) = code.split_at(code.find(function).expect(function));
    assert!(
        after.split("\n}").next().unwrap().contains(old),
        "{old} in {after}"
    );
    format!("{before}{}", after.replacen(old, new, 1))
}

#[test]
fn an_audit_rejects_each_broken_layer() {
    let xor = "#[reduced_transformer(domain = Byte)] fn xor(x: W, y: W) -> W { x ^ y }";
    let operation = lower::operation(&bundle("u8", xor, "xor")).unwrap();
    let audit = |code: &str| audit::operation(&operation, code, Precision::Unproved);
    audit(SPLIT).unwrap();
    for (edit, complaint) in [
        (
            ("fn tighten_range(", "wrapping_add(1)", "wrapping_add(2)"),
            "`tighten_range`",
        ),
        (
            (
                "fn tighten_range(",
                "wrapping_add(1)",
                "checked_add(1).unwrap()",
            ),
            "`tighten_range`",
        ),
        (("fn tighten(", " < ", " <= "), "`tighten`"),
        (("fn estimate(", "zeros: ", "zeros: 1 | "), "`estimate`"),
        (("fn corners(", "seen.zeros & ", ""), "`corners`"),
        (("fn halve(", "(clear, set)", "(clear, clear)"), "`halve`"),
        (("fn split(", "halves.1", "halves.0"), "`split`"),
        (("fn cases_1(", "min(", "max("), "`cases_1`"),
        (
            (
                "fn cases_4(",
                "&halves.2, &halves.3",
                "&halves.0, &halves.1",
            ),
            "`cases_4`",
        ),
        (("fn cases_4(", "return all", "return *seen"), "`cases_4`"),
        (("fn cases_4(", "cases_2(", "cases_4("), "recursion"),
        (
            ("fn abstract_xor(", "y.span.hi", "y.span.lo"),
            "`abstract_xor`",
        ),
        (("struct Facts", "hi: u8", "hi: u16"), "cannot declare"),
        (("struct Facts", "Facts", "Span"), "cannot declare"),
    ] {
        let refusal = audit(&edited(SPLIT, edit)).unwrap_err();
        assert!(
            refusal.message.contains(complaint),
            "{edit:?}: {}",
            refusal.message
        );
    }

    // Under another name a function has no contract, and its callers can rely on nothing.
    assert!(audit(&SPLIT.replace("estimate", "guess")).is_err());
}

#[test]
fn an_audit_rejects_a_reduction_that_loses_or_gains() {
    let declaration = lower::declaration(&bundle("u8", "", "Byte")).unwrap();
    let proved = driver::domain(&declaration).unwrap();
    audit::domain(&declaration, proved.code(), proved.precision()).unwrap();
    for (edit, complaint) in [
        (
            ("fn tighten_bits(", "lo: facts.lo", "lo: 0"),
            "`tighten_bits`",
        ),
        (("fn reduce(", "a.span.hi", "a.span.lo"), "`reduce`"),
        (("fn reduce(", "a.span.hi", "255"), "`reduce`"),
        (("fn is_bottom(", " < ", " <= "), "`is_bottom`"),
    ] {
        let refusal = audit::domain(
            &declaration,
            &edited(proved.code(), edit),
            proved.precision(),
        )
        .unwrap_err();
        assert!(
            refusal.message.contains(complaint),
            "{edit:?}: {}",
            refusal.message
        );
    }
}

#[test]
fn verify_accepts_a_64_bit_addition_only_with_its_carries() {
    let verify = |carries: &str| {
        let add = format!(
            "#[reduced_transformer(verify = |x: W, y: W| x.wrapping_add(y))]
            fn add(a: &Masks, b: &Masks) -> Masks {{
                let least = a.ones.wrapping_add(b.ones);
                let greatest = (!a.zeros).wrapping_add(!b.zeros);
                let known = (a.zeros | a.ones) & (b.zeros | b.ones) {carries};
                Masks {{ zeros: known & !greatest, ones: known & least }}
            }}"
        );
        prover::verify(&lower::verification(&bundle("u64", &add, "add")).unwrap())
    };
    verify("& !(least ^ greatest)").unwrap();
    assert!(verify("").unwrap_err().message.contains("unsound"));
}

/// A random word over `variables`, of the operators that the prover takes apart.
fn word(rng: &mut Rng, variables: &[Term], depth: u32) -> Term {
    let (ty, part) = (IntType::unsigned(3), |rng: &mut Rng| {
        word(rng, variables, depth - 1)
    });
    match rng.usize(..if depth == 0 { 2 } else { 9 }) {
        0 if rng.bool() => Term::int([0, 7][rng.usize(..2)]),
        0 | 1 => variables[rng.usize(..variables.len())].clone(),
        2 => comparison(rng, variables, depth - 1).ite(&part(rng), &part(rng)),
        3 => part(rng).unary(Op::BitNot(ty)),
        4 => part(rng).unary(Op::Wrap(IntType::signed(3))),
        kind => {
            let op = [Op::Min, Op::Max, Op::BitAnd(ty), Op::BitOr(ty)][kind - 5].clone();
            part(rng).binary(op, &part(rng))
        }
    }
}

fn comparison(rng: &mut Rng, variables: &[Term], depth: u32) -> Term {
    let [a, b] = [0; 2].map(|_| word(rng, variables, depth));
    let masked = a.binary(Op::BitAnd(IntType::unsigned(3)), &b);
    [
        a.le(&b),
        a.lt(&b),
        masked.equals(&Term::int(0)),
        masked.equals(&b),
    ][rng.usize(..4)]
    .clone()
}

#[test]
fn no_shortcut_proves_a_claim_that_has_a_counterexample() {
    let (rng, solver) = (&mut Rng::with_seed(1), &mut Solver::new(100.0));
    let ty = Type::Tuple(vec![Type::Int(IntType::unsigned(3)); 4]);
    let variables = Value::variable("v", &ty, Reading::Machine).leaves;
    for _ in 0..150 {
        let mut values = Assignment::default();
        for variable in &variables {
            values.set(variable, Constant::Int(rng.u8(..8).into()));
        }
        let mut truth = |depth| match comparison(rng, &variables, depth) {
            formula if values.holds(&formula) => formula,
            formula => formula.not(),
        };
        let (given, claim) = (Term::all((0..24).map(|i| truth(i % 3))), truth(2).not());
        let verdict = prover::check_words(solver, &given, &claim, Effort::Normal);
        assert!(
            matches!(verdict, Verdict::Refuted(_)),
            "{given:?} and {claim:?}"
        );
    }
}
