//! The exact evaluator: the reference for what each operator means.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{Euclid, ToPrimitive, Zero};

use super::{Constant, Extended, IntType, Op, Sort, Term, TermMap, Value};

/// Values for variables. One that is not assigned is zero, or false.
#[derive(Clone, Default)]
pub struct Assignment(TermMap<Constant>);

impl Assignment {
    pub fn set(&mut self, variable: &Term, value: Constant) {
        self.0.insert(variable.clone(), value);
    }

    /// Gives each leaf of `variables` the matching leaf of `constant`.
    pub fn bind(&mut self, variables: &Value, constant: &Value) {
        let values = Self::default().eval_all(&constant.leaves);
        self.0.extend(variables.leaves.iter().cloned().zip(values));
    }

    pub fn eval_all(&self, terms: &[Term]) -> Vec<Constant> {
        let values = Term::fold(terms, |term, operands: Vec<Constant>| match term.op() {
            Op::Var(var) => self
                .0
                .get(term)
                .cloned()
                .unwrap_or_else(|| Constant::zero(var.sort)),
            Op::Const(constant) => constant.clone(),
            op => apply(op, &operands.iter().collect::<Vec<_>>()),
        });
        terms.iter().map(|term| values[term].clone()).collect()
    }

    pub fn eval(&self, term: &Term) -> Constant {
        self.eval_all(std::slice::from_ref(term)).remove(0)
    }

    pub fn holds(&self, formula: &Term) -> bool {
        self.eval(formula).is_true()
    }

    /// `value` with constants for leaves.
    pub fn eval_value(&self, value: &Value) -> Value {
        value.with_leaves(
            self.eval_all(&value.leaves)
                .into_iter()
                .map(Term::constant)
                .collect(),
        )
    }
}

/// The value of an operator on well-sorted constants.
pub(super) fn apply(op: &Op, operands: &[&Constant]) -> Constant {
    use Constant::{Bool, Bound, Int};
    match (op, operands) {
        (Op::Text(op), _) => op.apply(operands),
        (Op::Not, [a]) => Bool(!a.is_true()),
        (Op::And, [a, b]) => Bool(a.is_true() && b.is_true()),
        (Op::Or, [a, b]) => Bool(a.is_true() || b.is_true()),
        (Op::Ite, [condition, a, b]) => if condition.is_true() { *a } else { *b }.clone(),
        (Op::Eq, [a, b]) => Bool(a == b),
        (Op::Lt, [a, b]) => Bool(a < b),
        (Op::Le, [a, b]) => Bool(a <= b),
        (Op::Min, [a, b]) => (*a.min(b)).clone(),
        (Op::Max, [a, b]) => (*a.max(b)).clone(),
        (Op::Neg, [a]) => apply(&Op::Sub, &[&Constant::zero(a.sort()), a]),
        (Op::Finite, [Int(n)]) => Bound(Extended::Finite(n.clone())),
        (Op::Integer, [a]) => Int(a.integer().cloned().unwrap_or_default()),
        (Op::IsFinite, [a]) => Bool(a.integer().is_some()),
        (Op::Fits(ty) | Op::Stores(ty), [a]) => Bool(a.integer().is_none_or(|n| ty.holds(n))),
        (Op::Saturate(ty), [Bound(a)]) => match a.finite() {
            Some(n) if !ty.holds(n) => Bound(infinity(sign(a))),
            _ => Bound(a.clone()),
        },
        (_, [Int(a)]) => Int(unary(op, a)),
        (_, [Int(a), Int(b)]) => Int(binary(op, a, b)),
        (_, [Bound(a), Bound(b)]) => Bound(extended(op, a, b)),
        _ => unreachable!(
            "{op:?} of {:?}",
            operands.iter().map(|c| c.sort()).collect::<Vec<Sort>>()
        ),
    }
}

fn unary(op: &Op, a: &BigInt) -> BigInt {
    let bits = |ty: &IntType| IntType::unsigned(ty.bits).wrap(a);
    match op {
        Op::Wrap(ty) => ty.wrap(a),
        Op::BitNot(ty) => ty.wrap(&!a),
        Op::CountOnes(ty) => bits(ty).magnitude().count_ones().into(),
        Op::LeadingZeros(ty) => (u64::from(ty.bits) - bits(ty).bits()).into(),
        Op::TrailingZeros(ty) => bits(ty).trailing_zeros().unwrap_or(ty.bits.into()).into(),
        _ => unreachable!("{op:?} of one integer"),
    }
}

fn binary(op: &Op, a: &BigInt, b: &BigInt) -> BigInt {
    let amount = |ty: &IntType| b.rem_euclid(&ty.bits.into()).to_u32().unwrap_or_default();
    match op {
        Op::Add => a + b,
        Op::Sub => a - b,
        Op::Mul => a * b,
        Op::Div | Op::DivEuclid if b.is_zero() => BigInt::ZERO,
        Op::Rem | Op::RemEuclid if b.is_zero() => a.clone(),
        Op::Div => a / b,
        Op::Rem => a % b,
        Op::DivEuclid => a.div_euclid(b),
        Op::RemEuclid => a.rem_euclid(b),
        Op::Gcd => num_integer::Integer::gcd(a, b),
        Op::BitAnd(ty) => ty.wrap(&(a & b)),
        Op::BitOr(ty) => ty.wrap(&(a | b)),
        Op::BitXor(ty) => ty.wrap(&(a ^ b)),
        Op::Shl(ty) => ty.wrap(&(a << amount(ty))),
        Op::Shr(ty) => ty.wrap(a) >> amount(ty),
        _ => unreachable!("{op:?} of two integers"),
    }
}

fn extended(op: &Op, a: &Extended, b: &Extended) -> Extended {
    let integer = |n: &Extended| n.finite().cloned().unwrap_or_default();
    let direction = |n: &Extended| if n.finite().is_some() { 0 } else { sign(n) };
    match (op, a.finite(), b.finite()) {
        (_, Some(a), Some(b)) => Extended::Finite(binary(op, a, b)),
        (Op::Add, ..) => infinity(direction(a) + direction(b)),
        (Op::Sub, ..) => infinity(direction(a) - direction(b)),
        (Op::Mul, ..) | (Op::Div | Op::DivEuclid, None, Some(_)) => infinity(sign(a) * sign(b)),
        _ => Extended::Finite(binary(op, &integer(a), &integer(b))),
    }
}

fn sign(n: &Extended) -> i8 {
    n.cmp(&Extended::Finite(BigInt::ZERO)) as i8
}

/// The infinity of this sign, or 0.
fn infinity(sign: i8) -> Extended {
    match sign.cmp(&0) {
        Ordering::Less => Extended::NegInf,
        Ordering::Equal => Extended::Finite(BigInt::ZERO),
        Ordering::Greater => Extended::PosInf,
    }
}
