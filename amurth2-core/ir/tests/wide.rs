//! The run-time `Wide` means what the proofs take it to mean, at the edges of its representation.

#[path = "../../../src/wide.rs"]
mod runtime;

use amurth2_ir::spec::{Assignment, Constant, Extended, IntType, Op, Term};

use runtime::{Wide, fit, fits, max, min};

#[derive(Debug, PartialEq)]
pub enum Bound {
    NegInf,
    Finite(i64),
    PosInf,
}

const SATURATE: Op = Op::Saturate(IntType::signed(127));

/// Numbers near 0 and near each power of two that an operator could treat apart.
fn edges() -> Vec<i128> {
    let powers = [2, 31, 62, 63, 64, 94, 95, 96, 124, 125, 126].map(|bits| 1 << bits);
    let centres = powers.into_iter().chain([0, 3 << 125]);
    let near = centres.flat_map(|n: i128| [n - 1, n, n + 1, -n - 1, -n, 1 - n]);
    near.chain([i128::MIN, i128::MAX]).collect()
}

/// Each of [`edges`] with its meaning. Those past 127 bits are the infinities.
fn values() -> Vec<(Wide, Term)> {
    let meaning = |n| Term::int(n).to_bound().unary(SATURATE);
    let pair = |n| (Wide::from(n), meaning(n));
    edges().into_iter().map(pair).collect()
}

/// What `term` evaluates to. Comparing with it also shows that an infinity has its one form.
fn wide(term: &Term) -> Wide {
    match Assignment::default().eval(term) {
        Constant::Bound(Extended::NegInf) => Wide::NegInf,
        Constant::Bound(Extended::PosInf) => Wide::PosInf,
        Constant::Bound(Extended::Finite(n)) => {
            let n = i128::try_from(n).unwrap();
            assert_eq!(Wide::from(n).integer(), n);
            Wide::from(n)
        }
        other => panic!("{other:?} is no bound"),
    }
}

fn holds(term: &Term) -> bool {
    Assignment::default().holds(term)
}

fn arithmetic<T: runtime::Operand + Copy>(a: Wide, b: T) -> [(Op, Wide); 7] {
    [
        (Op::Add, a + b),
        (Op::Sub, a - b),
        (Op::Mul, a * b),
        (Op::Div, a / b),
        (Op::Rem, a % b),
        (Op::DivEuclid, a.div_euclid(b)),
        (Op::RemEuclid, a.rem_euclid(b)),
    ]
}

#[test]
fn binary_operators_agree_with_the_evaluator() {
    let values = values();
    for (a, x) in &values {
        for (b, y) in &values {
            let extremes = [(Op::Min, min(*a, *b)), (Op::Max, max(*a, *b))];
            for (op, result) in arithmetic(*a, *b).into_iter().chain(extremes) {
                let expected = wide(&x.binary(op.clone(), y).unary(SATURATE));
                assert_eq!(result, expected, "{op:?} of {a:?} and {b:?}");
            }
            assert_eq!(a < b, holds(&x.lt(y)), "{a:?} < {b:?}");
            assert_eq!(a == b, holds(&x.equals(y)), "{a:?} == {b:?}");
            if let Bound::Finite(n) = b.to_bound() {
                assert_eq!(arithmetic(*a, n), arithmetic(*a, *b));
                assert_eq!((*a == n, a.partial_cmp(&n)), (a == b, a.partial_cmp(b)));
            }
        }
    }
}

#[test]
fn unary_operators_agree_with_the_evaluator() {
    let fallback = Wide::from(7);
    for (a, x) in values() {
        assert_eq!(a, wide(&x));
        assert_eq!(-a, wide(&x.unary(Op::Neg).unary(SATURATE)), "{a:?}");
        assert_eq!(a.is_finite(), holds(&x.unary(Op::IsFinite)), "{a:?}");
        assert!(holds(&Term::int(a.integer()).equals(&x.to_int())), "{a:?}");
        let is_stored = holds(&x.unary(Op::Stores(IntType::I64)));
        assert_eq!(fits(a), is_stored, "{a:?}");
        assert_eq!(fit(a, fallback), if is_stored { a } else { fallback });
    }
}

#[test]
fn a_bound_survives_the_round_trip() {
    for n in edges() {
        let infinity = if n < 0 { Bound::NegInf } else { Bound::PosInf };
        let bound = i64::try_from(n).map_or(infinity, Bound::Finite);
        assert_eq!(Wide::from(n).to_bound(), bound);
        let back = Wide::from(bound);
        assert_eq!(back.is_finite(), fits(n));
        assert_eq!(back.to_bound(), Wide::from(n).to_bound());
    }
}

#[test]
fn gcd_agrees_with_the_evaluator() {
    let numbers = [edges(), vec![i128::MIN, 6, -9, 12 << 70]].concat();
    for (&a, &b) in numbers
        .iter()
        .flat_map(|a| numbers.iter().map(move |b| (a, b)))
    {
        let exact = Term::int(a).binary(Op::Gcd, &Term::int(b));
        let wrapped = exact.unary(Op::Wrap(IntType::I128));
        assert_eq!(Term::int(runtime::gcd(a, b)), wrapped, "{a} and {b}");
    }
}
