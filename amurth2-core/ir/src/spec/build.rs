//! The constructors of terms. They fold constants and drop dead branches.
//!
//! No rule looks at a variable's range, so a term keeps its meaning under any substitution.

use std::sync::LazyLock;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{Constant, Extended, Op, Sort, Term, Var, eval, text};

impl Term {
    pub fn var(var: Var) -> Self {
        Self::node(Op::Var(var), Vec::new())
    }

    pub fn constant(constant: Constant) -> Self {
        Self::node(Op::Const(constant), Vec::new())
    }

    pub fn bool(b: bool) -> Self {
        static BOTH: LazyLock<[Term; 2]> =
            LazyLock::new(|| [false, true].map(|b| Term::constant(Constant::Bool(b))));
        BOTH[usize::from(b)].clone()
    }

    pub fn int(n: impl Into<BigInt>) -> Self {
        Self::constant(Constant::Int(n.into()))
    }

    pub fn bound(bound: Extended) -> Self {
        Self::constant(Constant::Bound(bound))
    }

    /// `n` as an `Int` or a `Bound`.
    pub fn number(sort: Sort, n: impl Into<BigInt>) -> Self {
        if sort == Sort::Bound {
            Self::bound(Extended::Finite(n.into()))
        } else {
            Self::int(n)
        }
    }

    /// Applies an operator to operands of the sorts that it takes.
    pub fn apply(op: Op, operands: Vec<Term>) -> Self {
        let is_constant = |term: &Term| matches!(term.op(), Op::Const(_));
        if matches!(&*operands, [first, rest @ ..] if is_constant(first) && rest.iter().all(is_constant))
        {
            let values: Vec<_> = operands.iter().filter_map(Term::as_constant).collect();
            return Self::constant(eval::apply(&op, &values));
        }
        debug_assert!(
            operands.len() < 2
                || matches!(op, Op::Text(_))
                || operands[operands.len() - 2].sort() == operands[operands.len() - 1].sort(),
            "{op:?} of mixed sorts"
        );
        simplify(&op, &operands)
            .or_else(|| text::simplify(&op, &operands))
            .unwrap_or_else(|| Self::node(op, operands))
    }

    pub fn unary(&self, op: Op) -> Self {
        Self::apply(op, vec![self.clone()])
    }

    pub fn binary(&self, op: Op, other: &Term) -> Self {
        Self::apply(op, vec![self.clone(), other.clone()])
    }

    pub fn not(&self) -> Self {
        self.unary(Op::Not)
    }

    pub fn and(&self, other: &Term) -> Self {
        self.binary(Op::And, other)
    }

    pub fn or(&self, other: &Term) -> Self {
        self.binary(Op::Or, other)
    }

    pub fn implies(&self, other: &Term) -> Self {
        self.not().or(other)
    }

    pub fn all(terms: impl IntoIterator<Item = Term>) -> Self {
        terms
            .into_iter()
            .fold(Self::bool(true), |all, term| all.and(&term))
    }

    pub fn any(terms: impl IntoIterator<Item = Term>) -> Self {
        terms
            .into_iter()
            .fold(Self::bool(false), |any, term| any.or(&term))
    }

    pub fn ite(&self, then: &Term, otherwise: &Term) -> Self {
        Self::apply(Op::Ite, vec![self.clone(), then.clone(), otherwise.clone()])
    }

    pub fn equals(&self, other: &Term) -> Self {
        self.binary(Op::Eq, other)
    }

    pub fn lt(&self, other: &Term) -> Self {
        self.binary(Op::Lt, other)
    }

    pub fn le(&self, other: &Term) -> Self {
        self.binary(Op::Le, other)
    }

    /// This number as a `Bound`.
    pub fn to_bound(&self) -> Self {
        if self.sort() == Sort::Int {
            self.unary(Op::Finite)
        } else {
            self.clone()
        }
    }

    /// This number as an `Int`; 0 for an infinity.
    pub fn to_int(&self) -> Self {
        if self.sort() == Sort::Bound {
            self.unary(Op::Integer)
        } else {
            self.clone()
        }
    }

    /// The operands of a nest of `op`s, from left to right.
    pub fn flatten(&self, op: &Op) -> Vec<Term> {
        let mut seen = super::TermMap::default();
        let (mut parts, mut stack) = (Vec::new(), vec![self]);
        while let Some(term) = stack.pop() {
            if matches!(op, Op::And | Op::Or | Op::Min | Op::Max)
                && seen.insert(term.clone(), ()).is_some()
            {
                continue;
            }
            if term.op() == op {
                stack.extend(term.operands().iter().rev());
            } else {
                parts.push(term.clone());
            }
        }
        parts
    }

    fn integer(&self) -> Option<&BigInt> {
        self.as_constant()?.integer()
    }
}

fn simplify(op: &Op, operands: &[Term]) -> Option<Term> {
    match (op, operands) {
        (Op::Not, [a]) => negation(a),
        (Op::And, [a, b]) => connective(a, b, true),
        (Op::Or, [a, b]) => connective(a, b, false),
        (Op::Ite, [condition, a, b]) => branch(condition, a, b),
        (Op::Eq | Op::Le, [a, b]) if a == b => Some(Term::bool(true)),
        (Op::Lt, [a, b]) if a == b => Some(Term::bool(false)),
        (Op::Eq | Op::Lt | Op::Le, [a, b]) => comparison(op, a, b),
        (Op::Min | Op::Max, [a, b]) => extremum(op, a, b),
        (Op::Add | Op::Sub, [a, b]) if b.integer().is_some_and(Zero::is_zero) => Some(a.clone()),
        (Op::Add, [a, b]) if a.integer().is_some_and(Zero::is_zero) => Some(b.clone()),
        (Op::Mul, [a, b]) if b.integer().is_some_and(One::is_one) => Some(a.clone()),
        (Op::Mul, [a, b]) if a.integer().is_some_and(One::is_one) => Some(b.clone()),
        (Op::Neg, [a]) if *a.op() == Op::Neg => Some(a.operands()[0].clone()),
        (Op::Integer, [a]) if *a.op() == Op::Finite => Some(a.operands()[0].clone()),
        (Op::IsFinite, [a]) if *a.op() == Op::Finite => Some(Term::bool(true)),
        (Op::Wrap(_), [a]) if a.op() == op => Some(a.clone()),
        _ => None,
    }
}

fn negation(term: &Term) -> Option<Term> {
    match (term.op(), term.operands()) {
        (Op::Not, [a]) => Some(a.clone()),
        (Op::Lt, [a, b]) => Some(b.le(a)),
        (Op::Le, [a, b]) => Some(b.lt(a)),
        _ => None,
    }
}

/// `neutral` is true for `&&` and false for `||`.
fn connective(a: &Term, b: &Term, neutral: bool) -> Option<Term> {
    let negates = |a: &Term, b: &Term| *a.op() == Op::Not && a.operands()[0] == *b;
    match (a.as_bool(), b.as_bool()) {
        (Some(known), _) => Some(if known == neutral { b } else { a }.clone()),
        (_, Some(known)) => Some(if known == neutral { a } else { b }.clone()),
        _ if a == b => Some(a.clone()),
        _ if negates(a, b) || negates(b, a) => Some(Term::bool(!neutral)),
        _ => None,
    }
}

fn branch(condition: &Term, a: &Term, b: &Term) -> Option<Term> {
    let retests = |term: &Term| *term.op() == Op::Ite && term.operands()[0] == *condition;
    Some(match (condition.as_bool(), a.as_bool(), b.as_bool()) {
        (Some(known), ..) => if known { a } else { b }.clone(),
        _ if a == b => a.clone(),
        (_, Some(true), _) => condition.or(b),
        (_, Some(false), _) => condition.not().and(b),
        (.., Some(true)) => condition.not().or(a),
        (.., Some(false)) => condition.and(a),
        _ if is_by_zero(condition, a, b) => b.clone(),
        _ if retests(a) => condition.ite(&a.operands()[1], b),
        _ if retests(b) => condition.ite(a, &b.operands()[2]),
        _ => return None,
    })
}

/// Whether `then` is what `otherwise` gives anyway where `condition` holds, since `a % 0` is `a`.
fn is_by_zero(condition: &Term, then: &Term, otherwise: &Term) -> bool {
    match (
        then.op(),
        then.operands(),
        otherwise.op(),
        otherwise.operands(),
    ) {
        (.., Op::Rem | Op::RemEuclid, [a, b]) => {
            a == then && b.sort() == Sort::Int && *condition == b.equals(&Term::int(0))
        }
        (Op::Eq, [a, b], Op::Eq, [c, d]) => b == d && is_by_zero(condition, a, c),
        _ => false,
    }
}

fn comparison(op: &Op, a: &Term, b: &Term) -> Option<Term> {
    let is_integer = |term: &Term| *term.op() == Op::Finite || term.integer().is_some();
    let is_constant = |term: &Term| term.as_constant().is_some();
    if a.sort() == Sort::Bound && is_integer(a) && is_integer(b) {
        return Some(a.to_int().binary(op.clone(), &b.to_int()));
    }
    // All finite bounds compare alike with an infinity.
    let zero = || Term::number(Sort::Bound, 0);
    if *a.op() == Op::Finite && is_constant(b) {
        return Some(zero().binary(op.clone(), b));
    }
    if is_constant(a) && *b.op() == Op::Finite {
        return Some(a.binary(op.clone(), &zero()));
    }
    match (op, a.op(), a.operands(), b.as_bool()) {
        (Op::Eq, _, _, Some(known)) => Some(if known { a.clone() } else { a.not() }),
        (Op::Eq, ..) if a.as_bool().is_some() => Some(b.equals(a)),
        // A `match` on a variant that was just chosen.
        (Op::Eq, Op::Ite, [condition, then, otherwise], _)
            if is_constant(b) && (is_constant(then) || is_constant(otherwise)) =>
        {
            Some(condition.ite(&then.equals(b), &otherwise.equals(b)))
        }
        _ => None,
    }
}

fn extremum(op: &Op, a: &Term, b: &Term) -> Option<Term> {
    let neutral = if *op == Op::Min {
        Extended::PosInf
    } else {
        Extended::NegInf
    };
    for (one, other) in [(a, b), (b, a)] {
        if let Some(Constant::Bound(infinity @ (Extended::NegInf | Extended::PosInf))) =
            one.as_constant()
        {
            return Some(if *infinity == neutral { other } else { one }.clone());
        }
    }
    (a == b).then(|| a.clone())
}
