//! Known bits × range, at each width.

use crate::domains::bit_guards::*;
use crate::domains::bits8::{self, Bits8};
use crate::domains::bits64::{self, Bits64};
use crate::value::{Combine, Comparison, Op, Transformer, Wired};

macro_rules! wire {
    ($product:ty, $word:ty, $module:ident, $($comparison:ident => $guards:expr,)*) => {
        impl Wired for $product {
            fn transformer(op: Op) -> Option<Transformer<Self>> {
                use $module::*;
                Some(Transformer::Binary(match op {
                    Op::Add | Op::WrappingAdd => [abstract_add, direct_add],
                    Op::Sub | Op::WrappingSub => [abstract_sub, direct_sub],
                    Op::Mul | Op::WrappingMul => [abstract_mul, direct_mul],
                    Op::Div => [abstract_udiv, direct_udiv],
                    Op::Rem => [abstract_urem, direct_urem],
                    Op::And => [abstract_and, direct_and],
                    Op::Or => [abstract_or, direct_or],
                    Op::Xor => [abstract_xor, direct_xor],
                    Op::Shl => [abstract_shl, direct_shl],
                    Op::Shr => [abstract_lshr, direct_lshr],
                    Op::SaturatingAdd => [abstract_uadd_sat, direct_uadd_sat],
                    Op::SaturatingSub => [abstract_usub_sat, direct_usub_sat],
                    $(Op::Guard(Comparison::$comparison) => $guards,)*
                    _ => return None,
                }))
            }

            fn componentwise(&self, how: Combine, other: &Self) -> Self {
                Self {
                    bits: how.of(&self.bits, &other.bits),
                    range: how.of(&self.range, &other.range),
                }
            }

            fn show(&self) -> String {
                let Self { bits, range } = self;
                let bits = pattern(bits.zeros.into(), bits.ones.into(), <$word>::BITS);
                format!("⟨{bits},[{},{}]⟩", range.lo, range.hi)
            }
        }
    };
}

wire!(Bits8, u8, bits8,
    Lt => [abstract_below8, direct_below8],
    Le => [abstract_at_most8, direct_at_most8],
    Gt => [abstract_above8, direct_above8],
    Ge => [abstract_at_least8, direct_at_least8],
    Ne => [abstract_unequal8, direct_unequal8],
);

wire!(Bits64, u64, bits64,
    Lt => [abstract_below64, direct_below64],
    Le => [abstract_at_most64, direct_at_most64],
    Gt => [abstract_above64, direct_above64],
    Ge => [abstract_at_least64, direct_at_least64],
    Ne => [abstract_unequal64, direct_unequal64],
);

/// Such as `0000??10`. In a long word, `…` repeats the digit before it.
fn pattern(zeros: u64, ones: u64, width: u32) -> String {
    let digit = |bit: u32| match (zeros >> bit & 1, ones >> bit & 1) {
        (1, _) => '0',
        (_, 1) => '1',
        _ => '?',
    };
    let (digits, first) = (
        String::from_iter((0..width).rev().map(digit)),
        digit(width - 1),
    );
    match digits.trim_start_matches(first) {
        rest if digits.len() - rest.len() > 8 => format!("{first}…{rest}"),
        _ => digits,
    }
}
