//! Equations that tie the nodes of a network together.
//!
//! The rules know each node by itself, so `y < x` says nothing of `x - y`, nor `x - y` of
//! `(x + 1) - y`. Where a sum or a comparison is a multiple of another sum, plus a constant, the floor
//! is told so. Nor does `x % 3` say anything of `max(x, y) % 3`, until it is told that too.

use amurth2_ir::spec::{Op, Sort, Term, TermMap};
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A longer sum counts as a term by itself.
const MOST_TERMS: usize = 6;
/// How many choices within choices are followed.
const DEEPEST_CHOICE: usize = 3;

#[derive(Clone, Default)]
struct Sum {
    /// No coefficient is 0.
    terms: Vec<(Term, BigInt)>,
    constant: BigInt,
}

impl Sum {
    fn of(term: &Term, operands: Vec<Sum>) -> Self {
        let (zero, one) = (Self::default(), &BigInt::one());
        let sum = match (term.op(), &operands[..]) {
            (Op::Const(n), _) => n.integer().map(|n| Self {
                constant: n.clone(),
                ..zero
            }),
            (Op::Neg, [a]) => Some(zero.plus(&-one, a)),
            (Op::Add, [a, b]) => Some(a.clone().plus(one, b)),
            (Op::Sub, [a, b]) => Some(a.clone().plus(&-one, b)),
            (Op::Mul, [a, b]) if a.terms.is_empty() => Some(zero.plus(&a.constant, b)),
            (Op::Mul, [a, b]) if b.terms.is_empty() => Some(zero.plus(&b.constant, a)),
            _ => None,
        };
        let is_small = |sum: &Self| {
            let mut numbers = sum.terms.iter().map(|(_, n)| n).chain([&sum.constant]);
            sum.terms.len() <= MOST_TERMS && numbers.all(|n| n.bits() < 128)
        };
        sum.filter(is_small).unwrap_or_else(|| Self {
            terms: vec![(term.clone(), one.clone())],
            constant: BigInt::ZERO,
        })
    }

    fn plus(mut self, factor: &BigInt, other: &Self) -> Self {
        for (term, coefficient) in &other.terms {
            match self.terms.iter_mut().find(|(own, _)| own == term) {
                Some((_, own)) => *own += factor * coefficient,
                None => self.terms.push((term.clone(), factor * coefficient)),
            }
        }
        self.terms.retain(|(_, coefficient)| !coefficient.is_zero());
        self.constant += factor * &other.constant;
        self
    }

    /// This sum as a multiple of `base`, which is `other`, plus a constant.
    fn through(&self, base: &Term, other: &Self) -> Option<Term> {
        let (first, unit) = other.terms.first()?;
        let factor = &self.terms.iter().find(|(term, _)| term == first)?.1 / unit;
        let rest = self.clone().plus(&-&factor, other);
        let multiple = match factor == -BigInt::one() {
            true => base.unary(Op::Neg),
            false => base.binary(Op::Mul, &Term::int(factor)),
        };
        (rest.terms.is_empty()).then(|| multiple.binary(Op::Add, &Term::int(rest.constant)))
    }
}

/// True equations on the subterms of `roots`. Those of `given`, which the network has anyway, are
/// the first choice for a sum to speak through.
pub fn lemmas(given: &[Term], roots: &[Term]) -> Vec<Term> {
    let terms = Term::subterms(given.iter().chain(roots));
    let sums: TermMap<Sum> = Term::fold(given.iter().chain(roots), Sum::of);
    let mut bases: Vec<&Term> = Vec::new();
    let mut lemmas = Vec::new();
    let shorter = |sum: &Sum, bases: &[&Term]| match &sum.terms[..] {
        [] => Some(Term::int(sum.constant.clone())),
        [(only, _)] => sum.through(only, &sums[only]),
        _ => (bases.iter()).find_map(|base| sum.through(base, &sums[base])),
    };
    // Whether a sum reads some term through two of its operands, or reads several.
    let mixes = |term: &Term| {
        let varying = term.operands().iter().filter(|o| !sums[o].terms.is_empty());
        varying.count() == 2
    };
    for &term in &terms {
        if matches!(term.op(), Op::Add | Op::Sub) && term.sort() == Sort::Int && mixes(term) {
            match shorter(&sums[term], &bases) {
                Some(other) => lemmas.push(term.equals(&other)),
                None => bases.push(term),
            }
        }
    }
    for term in terms.into_iter().filter(|term| mixes(term)) {
        if let (op @ (Op::Eq | Op::Lt | Op::Le), [a, b]) = (term.op(), term.operands())
            && a.sort() == Sort::Int
            && let Some(difference) = shorter(&sums[a].clone().plus(&(-1).into(), &sums[b]), &bases)
        {
            lemmas.push(term.equals(&difference.binary(op.clone(), &Term::int(0))));
        }
    }
    lemmas.retain(|lemma| lemma.as_bool().is_none());
    lemmas
}

/// That `quantity`, where it reads an `answer` which is one of two values, is one of two likewise.
pub fn through_choice(quantity: &Term, answer: &Term) -> Option<Term> {
    let lemma = quantity.equals(&distributed(quantity, answer, answer, DEEPEST_CHOICE));
    (quantity != answer && lemma.as_bool().is_none()).then_some(lemma)
}

/// `quantity` with `value` for `answer`, and with the choices in `value` made first.
fn distributed(quantity: &Term, answer: &Term, value: &Term, depth: usize) -> Term {
    let choice = match (value.op(), value.operands()) {
        (Op::Ite, [test, a, b]) => Some((test.clone(), a, b)),
        (Op::Min, [a, b]) => Some((a.le(b), a, b)),
        (Op::Max, [a, b]) => Some((b.le(a), a, b)),
        _ => None,
    };
    let within = |value| distributed(quantity, answer, value, depth - 1);
    match choice.filter(|_| depth > 0) {
        Some((test, a, b)) => test.ite(&within(a), &within(b)),
        None => quantity.substitute(&[(answer.clone(), value.clone())].into_iter().collect()),
    }
}
