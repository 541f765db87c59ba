//! Known bits × range, at each width. Its operations have no direct twins.

use crate::domains::bit_guards::*;
use crate::domains::bits8::{self, Bits8};
use crate::domains::bits64::{self, Bits64};
use crate::value::{Combine, Comparison, Op, Transformer, Wired};

macro_rules! wire {
    ($product:ty, $word:ty, $module:ident, $below:ident, $above:ident) => {
        impl Wired for $product {
            fn transformer(op: Op) -> Option<Transformer<Self>> {
                use $module::*;
                let reduced = match op {
                    Op::Add | Op::WrappingAdd => abstract_add,
                    Op::Sub | Op::WrappingSub => abstract_sub,
                    Op::Mul | Op::WrappingMul => abstract_mul,
                    Op::Div => abstract_udiv,
                    Op::Rem => abstract_urem,
                    Op::And => abstract_and,
                    Op::Or => abstract_or,
                    Op::Xor => abstract_xor,
                    Op::Shl => abstract_shl,
                    Op::Shr => abstract_lshr,
                    Op::SaturatingAdd => abstract_uadd_sat,
                    Op::SaturatingSub => abstract_usub_sat,
                    Op::Guard(Comparison::Lt) => $below,
                    Op::Guard(Comparison::Gt) => $above,
                    _ => return None,
                };
                Some(Transformer::Binary([reduced; 2]))
            }

            fn componentwise(&self, how: Combine, other: &Self) -> Self {
                how.of(self, other)
            }

            fn show(&self) -> String {
                let Self { bits, range } = self;
                let bits = pattern(bits.zeros.into(), bits.ones.into(), <$word>::BITS);
                format!("⟨{bits},[{},{}]⟩", range.lo, range.hi)
            }
        }
    };
}

wire!(Bits8, u8, bits8, abstract_below8, abstract_above8);
wire!(Bits64, u64, bits64, abstract_below64, abstract_above64);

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
