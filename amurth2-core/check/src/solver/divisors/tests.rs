use amurth2_ir::spec::{Assignment, Constant, Op, Sort, Term, TermMap, Var};
use fastrand::Rng;

use super::lemmas;
use crate::solver::{Answer, Effort, Solver};

fn unknowns<const N: usize>() -> [Term; N] {
    std::array::from_fn(|index| {
        Term::var(Var {
            name: format!("v{index}").into(),
            sort: Sort::Int,
            range: None,
        })
    })
}

fn draw(sort: Sort, depth: u32, rng: &mut Rng) -> Term {
    use Op::*;
    let op = match sort {
        Sort::Bool if depth > 2 => rng.choice([And, And, And, Or]),
        Sort::Bool => rng.choice([Eq, Eq, Le, Lt]),
        _ if depth > 0 && rng.u8(..4) > 0 => rng.choice([
            Add, Sub, Mul, Neg, Rem, RemEuclid, RemEuclid, Gcd, Min, Div, Ite,
        ]),
        _ if rng.u8(..6) == 0 => return Term::int(rng.i8(-2..=4)),
        _ => return unknowns::<3>()[rng.usize(..3)].clone(),
    };
    let (op, inner) = (op.unwrap(), depth.saturating_sub(1));
    let operands = match op {
        And | Or => vec![(Sort::Bool, inner); 2],
        Eq | Le | Lt => vec![(Sort::Int, depth); 2],
        Ite => vec![(Sort::Bool, 0), (Sort::Int, inner), (Sort::Int, inner)],
        Neg => vec![(Sort::Int, inner)],
        _ => vec![(Sort::Int, inner); 2],
    };
    let operands = operands
        .into_iter()
        .map(|(sort, depth)| draw(sort, depth, rng));
    Term::apply(op, operands.collect())
}

fn small_values(rng: &mut Rng) -> Assignment {
    let mut values = Assignment::default();
    for unknown in unknowns::<3>() {
        values.set(&unknown, Constant::Int(rng.i8(-4..=6).into()));
    }
    values
}

#[test]
fn lemmas_are_valid_and_break_the_model_that_gave_them() {
    let (rng, mut found) = (&mut Rng::with_seed(1), 0);
    for _ in 0..1500 {
        let formula = draw(Sort::Bool, 4, rng);
        let (model, mut wrong) = (small_values(rng), TermMap::default());
        for term in Term::subterms([&formula]) {
            if matches!(term.op(), Op::Mul | Op::Rem | Op::RemEuclid | Op::Gcd) {
                wrong.insert(term.clone(), Term::int(rng.i8(-1..=4)));
            }
        }
        let value = |term: &Term| model.eval(&term.substitute(&wrong));
        for lemma in lemmas(&formula, |term| Some(value(term))).unwrap() {
            found += 1;
            assert!(!value(&lemma).is_true(), "{lemma:?}");
            assert!(
                (0..40).all(|_| small_values(rng).holds(&lemma)),
                "{lemma:?}"
            );
        }
    }
    assert!(found > 300, "{found}");
}

#[test]
fn a_product_of_two_progressions_needs_all_three_terms() {
    let [x, y, m, n] = unknowns();
    let (r, s) = (x.binary(Op::RemEuclid, &m), y.binary(Op::RemEuclid, &n));
    let times = |a: &Term, b: &Term| a.binary(Op::Mul, b);
    let escapes = |modulus: &Term| {
        let [a, b] = [times(&x, &y), times(&r, &s)].map(|p| p.binary(Op::RemEuclid, modulus));
        Solver::new(1.0).decide(&a.equals(&b).not(), Effort::Normal)
    };
    let two = times(&m, &n).binary(Op::Gcd, &times(&m, &s));
    let three = two.binary(Op::Gcd, &times(&n, &r));
    assert!(matches!(escapes(&three), Answer::Unsat));
    assert!(!matches!(escapes(&two), Answer::Unsat));
}

#[test]
fn repeated_squaring_stays_small() {
    let [x, m] = unknowns();
    for base in [
        x.clone(),
        x.binary(Op::Mul, &Term::int(3)),
        x.binary(Op::Add, &m),
    ] {
        let power = (0..64).fold(base, |n, _| n.binary(Op::Mul, &n));
        let formula = power.binary(Op::RemEuclid, &m).equals(&x);
        let zero = |term: &Term| {
            Some(
                term.as_constant()
                    .cloned()
                    .unwrap_or(Constant::zero(term.sort())),
            )
        };
        assert_eq!(lemmas(&formula, zero), Some(Vec::new()));
    }
}
