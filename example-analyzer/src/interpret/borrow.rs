//! Operations that a domain has no transformer for, made of transformers that exist.
//!
//! A value passes from one domain to another by its least and its greatest member.

use std::ops::RangeInclusive;

use amurth2::Lattice;
use amurth2::domains::Interval;

use super::range::{bounds, lies_in, number, spanning, within};
use crate::domains::bits64::Bits64;
use crate::domains::interval_parity::IntervalParity;
use crate::types::IntType;
use crate::value::{Combine, Comparison, Mode, Op, Value};

const I64: RangeInclusive<i128> = i64::MIN as i128..=i64::MAX as i128;
const U64: RangeInclusive<i128> = 0..=u64::MAX as i128;

/// `op` on integers of type `ty`, whose domain is one over `i64` and has this `top`.
pub fn apply(op: Op, [x, y]: [&Value; 2], ty: IntType, top: &Value, mode: Mode) -> Option<Value> {
    let plain = |op| (x.apply(op, y)).or_else(|| apply(op, [x, y], ty, top, mode));
    // The plain operation, where it cannot pass `i64` and so loses no run.
    let exact = |op, bits: u32| {
        let is_small = |value| lies_in(value, -(1 << bits)..=1 << bits);
        (!ty.is_wide() && is_small(x) && is_small(y)).then(|| plain(op))?
    };
    let unwrapped = |result: Value| lies_in(&result, ty.range()).then_some(result);
    match op {
        Op::Mul | Op::Div | Op::Rem => {
            let host = Value::top::<IntervalParity>(mode);
            let [x, y] = [x, y].map(|value| spanning(&host, bounds(value, I64), I64));
            let result = match op {
                Op::Rem => remainder(&x, &y),
                _ => x.apply(op, &y),
            };
            Some(back(&result?, I64, top))
        }
        Op::And | Op::Or | Op::Xor | Op::Shl | Op::Shr => {
            let host = Value::top::<Bits64>(mode);
            let [x, y] = as_words(op, [x, y].map(|value| bounds(value, I64)), ty)?;
            let result = spanning(&host, x, U64).apply(op, &spanning(&host, y, U64))?;
            Some(back(&result, 0..=i64::MAX.into(), top))
        }
        Op::WrappingAdd => unwrapped(exact(Op::Add, 61)?),
        Op::WrappingSub => unwrapped(exact(Op::Sub, 61)?),
        Op::WrappingMul => unwrapped(exact(Op::Mul, 31)?),
        Op::SaturatingAdd => Some(clamped(&exact(Op::Add, 61)?, ty)),
        Op::SaturatingSub => Some(clamped(&exact(Op::Sub, 61)?, ty)),
        _ => None,
    }
}

/// `x % y` in a domain over `i64`. It is also `x - x / y * y`, which is exact for constants.
pub fn remainder(x: &Value, y: &Value) -> Option<Value> {
    let rest = x.apply(Op::Sub, &x.apply(Op::Div, y)?.apply(Op::Mul, y)?)?;
    Some(x.apply(Op::Rem, y)?.combine(Combine::Meet, &rest))
}

/// An index as an interval. One past `i64` is as far outside any string as the greatest `i64` is.
pub fn index(value: &Value) -> Interval {
    let ends = bounds(value, U64).map(|end| i64::try_from(end).unwrap_or(i64::MAX));
    Interval::constant(&ends[0]).join(&Interval::constant(&ends[1]))
}

/// The bounds of two operands as `u64`s, if `op` then gives the same result, and one that is not
/// negative.
fn as_words(op: Op, [x, y]: [[i128; 2]; 2], ty: IntType) -> Option<[[i128; 2]; 2]> {
    let (is_natural, is_short) = (x[0] >= 0 && y[0] >= 0, y[1] < 64);
    let is_same = match op {
        Op::And => x[0] >= 0 || y[0] >= 0,
        Op::Shl => is_natural && is_short && !ty.is_wide() && x[1] << y[1] <= *ty.range().end(),
        Op::Shr => is_natural && is_short,
        _ => is_natural,
    };
    is_same.then_some([x, y].map(|ends| match ends {
        [least, _] if least >= 0 => ends,
        [_, greatest] if greatest < 0 => ends.map(|end| end + (1 << 64)),
        _ => [*U64.start(), *U64.end()],
    }))
}

/// `value`, whose true members lie in `range`, in the domain of `top`.
fn back(value: &Value, range: RangeInclusive<i128>, top: &Value) -> Value {
    if value.is_bottom() {
        return top.bottom();
    }
    spanning(top, bounds(value, range), I64)
}

fn clamped(value: &Value, ty: IntType) -> Value {
    let range = ty.range();
    let ends = [
        (Comparison::Lt, range.start()),
        (Comparison::Gt, range.end()),
    ];
    let ends = ends.map(|(beyond, &end)| (beyond, number(value, end)));
    (ends.iter())
        .filter(|(beyond, end)| !value.refutes(*beyond, end))
        .fold(within(value, range), |all, (_, end)| {
            all.combine(Combine::Join, end)
        })
}
