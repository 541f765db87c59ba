//! Operands, operations and tests, on the values of one state.
//!
//! An integer type that has no domain of its own borrows that of `i64`. Overflow panics, so
//! arithmetic means the same in both. An integer that may pass `i64` is *wide*: it stands as the
//! nearest `i64`, and only what that cannot disturb is computed.

use std::ops::RangeInclusive;

use amurth2::domains::Truth;

use super::borrow;
use super::range::{bounds, lies_in, may_be_negative, number, within};
use super::state::State;
use crate::Options;
use crate::ir::{Body, Operand, Source, Test};
use crate::report::Failure;
use crate::types::{IntType, Ty};
use crate::value::{Comparison, Constant, Mode, Op, Value};
use crate::wiring;

/// No sum or product of two of these passes `i64`.
const SMALL: RangeInclusive<i128> = -(1 << 31)..=1 << 31;

/// In bytes, as printed. A string can double at each statement.
const LONGEST_TEXT: usize = 4096;

pub struct Evaluator<'a> {
    pub body: &'a Body,
    pub options: Options,
}

impl Evaluator<'_> {
    fn int_type(&self, ty: Ty) -> Option<IntType> {
        self.body.types.resolve(ty)
    }

    fn is_wide(&self, ty: Ty) -> bool {
        self.int_type(ty).is_some_and(IntType::is_wide)
    }

    /// The top of the type's domain, if the type is modelled.
    fn domain(&self, ty: Ty) -> Option<Value> {
        match ty {
            Ty::Bool => Some(Value::top::<Truth>(self.options.mode)),
            Ty::Text => Some(wiring::text(self.options)),
            _ => Some(wiring::integer(self.int_type(ty)?, self.options)),
        }
    }

    /// Drops the values that the type does not have.
    pub fn restrict(&self, value: Value, ty: Ty) -> Value {
        match self.int_type(ty) {
            Some(ty) if !wiring::fills_domain(ty) => within(&value, ty.range()),
            _ => value,
        }
    }

    pub fn operand(&self, state: &State, operand: &Operand) -> Option<Value> {
        let top = self.domain(operand.ty)?;
        let range = self.int_type(operand.ty).map(IntType::range);
        let value = match (&operand.source, range) {
            (Source::Variable(var), _) => state.get(*var).cloned(),
            // A literal that is out of range wraps, where the lint against it is allowed.
            (Source::Constant(Constant::Integer(n)), Some(range)) if !range.contains(n) => None,
            (Source::Constant(constant), _) => return Some(top.constant(constant)),
            (Source::AllOnes, Some(range)) if !self.is_wide(operand.ty) => {
                return Some(number(&top, range.start() | range.end()));
            }
            _ => None,
        };
        Some(self.restrict(value.unwrap_or(top), operand.ty))
    }

    /// `None` if the operation is not modelled.
    pub fn apply(&self, state: &State, op: Op, left: &Operand, right: &Operand) -> Option<Value> {
        let (x, y) = (self.operand(state, left)?, self.operand(state, right)?);
        let is_small = |value| lies_in(value, SMALL);
        if self.is_wide(left.ty) && !(is_small(&x) && is_small(&y)) {
            return None;
        }
        if op == Op::CharAt {
            return x.apply_at(op, &borrow::index(&y));
        }
        let Some(result) = x.apply(op, &y) else {
            let (ty, top) = (self.int_type(left.ty)?, self.domain(left.ty)?);
            return borrow::apply(op, [&x, &y], ty, &top, self.options.mode);
        };
        if op == Op::Concat && result.to_string().len() > LONGEST_TEXT {
            return None;
        }
        // The unsigned transformers wrap, but a run that wraps has panicked.
        let is_unsigned = self.int_type(left.ty).is_some_and(|ty| !ty.signed);
        Some(match op {
            Op::Add if is_unsigned => result.guard(Comparison::Ge, &x).guard(Comparison::Ge, &y),
            Op::Sub if is_unsigned => result.guard(Comparison::Le, &x),
            Op::Rem if !self.int_type(left.ty).is_some_and(wiring::has_bits) => {
                borrow::remainder(&x, &y)?
            }
            _ => result,
        })
    }

    /// Keeps an integer that the target type has too. `None` if it may be truncated.
    pub fn cast(&self, state: &State, operand: &Operand, ty: Ty) -> Option<Value> {
        let (value, target) = (self.operand(state, operand)?, self.domain(ty)?);
        let [least, greatest] = match operand.source {
            Source::Constant(Constant::Integer(n))
                if self.int_type(operand.ty)?.range().contains(&n)
                    && !self.is_saturated(&value, operand.ty) =>
            {
                [n, n]
            }
            _ if self.is_wide(operand.ty) => bounds(&value, i64::MIN.into()..=i64::MAX.into()),
            _ => bounds(&value, self.int_type(operand.ty)?.range()),
        };
        let range = self.int_type(ty)?.range();
        if self.is_saturated(&value, operand.ty)
            || least < *range.start()
            || greatest > *range.end()
        {
            return None;
        }
        // Within one domain, more than the bounds carries over.
        Some(if value.leq(&target) {
            value
        } else if least == greatest {
            number(&target, least)
        } else {
            within(&target, least..=greatest)
        })
    }

    /// Whether the value may stand for an integer past `i64`.
    fn is_saturated(&self, value: &Value, ty: Ty) -> bool {
        let holds = |end: i64| value.holds(&Constant::Integer(end.into()));
        self.is_wide(ty) && (holds(i64::MIN) || holds(i64::MAX))
    }

    /// The part of the state in which the operands of `test` compare so.
    pub fn assume(&self, mut state: State, test: &Test, comparison: Comparison) -> Option<State> {
        let ty = test.left.ty;
        let operands = (self.operand(&state, &test.left)).zip(self.operand(&state, &test.right));
        let Some((x, y)) = operands else {
            return Some(state);
        };
        // Two different wide integers may stand as the same `i64`.
        let may_collide = self.is_saturated(&x, ty) && self.is_saturated(&y, ty);
        let comparison = match comparison {
            Comparison::Ne if may_collide => return Some(state),
            Comparison::Lt if may_collide => Comparison::Le,
            Comparison::Gt if may_collide => Comparison::Ge,
            _ => comparison,
        };
        if self.options.mode == Mode::Direct && x.refutes(comparison, &y) {
            return None;
        }
        let x = x.guard(comparison, &y);
        let y = y.guard(comparison.mirrored(), &x);
        let parity = self.parity(&state, test, comparison);
        for (operand, value) in [(&test.left, x), (&test.right, y)]
            .into_iter()
            .chain(parity)
        {
            if value.is_bottom() {
                return None;
            }
            if let Some(var) = operand.variable() {
                state.set(var, Some(value));
            }
        }
        Some(state)
    }

    /// What a test of `x % 2` says of `x`.
    fn parity<'t>(
        &self,
        state: &State,
        test: &'t Test,
        comparison: Comparison,
    ) -> Option<(&'t Operand, Value)> {
        let operand = test.halved.as_ref()?;
        let x = self.operand(state, operand)?;
        let Source::Constant(Constant::Integer(remainder)) = test.right.source else {
            return None;
        };
        let op = match (comparison, remainder) {
            _ if self.is_saturated(&x, operand.ty) => return None,
            (Comparison::Eq, 0) => Op::KeepEven,
            (Comparison::Ne, 1) if !may_be_negative(&x) => Op::KeepEven,
            (Comparison::Ne, 0) | (Comparison::Eq, 1 | -1) => Op::KeepOdd,
            _ => return None,
        };
        Some((operand, x.apply(op, &x)?))
    }

    /// How a division may panic.
    pub fn division(
        &self,
        state: &State,
        dividend: &Operand,
        divisor: &Operand,
    ) -> Option<Failure> {
        let may_be = |operand: &Operand, n| match self.operand(state, operand) {
            Some(value) if operand.ty.is_integer() => value.holds(&Constant::Integer(n)),
            _ => true,
        };
        let may_be_least = match self.int_type(dividend.ty) {
            Some(IntType::UNDETERMINED) => [7, 15, 31, 63].map(|bit| -1 << bit).to_vec(),
            Some(ty) => vec![*ty.range().start()],
            None => vec![i128::MIN],
        }
        .into_iter()
        .any(|least| may_be(dividend, least));
        if may_be(divisor, 0) {
            Some(Failure::Zero)
        } else {
            (may_be(divisor, -1) && may_be_least).then_some(Failure::Overflow)
        }
    }
}
