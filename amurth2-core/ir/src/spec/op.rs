//! The operators of the IR, and what each means.
//!
//! Every operator is total, and integers are mathematical. Rust's overflow and panics are separate
//! conditions (see [`Failure`](super::Failure)), so `a.wrapping_add(b)` is `Wrap(Add(a, b))`.

use std::sync::Arc;

use super::{Constant, IntType, TextOp};

/// The type of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sort {
    Bool,
    Int,
    /// An integer, −∞ or +∞.
    Bound,
    Str,
}

/// An unknown. Two variables with equal fields are the same variable.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var {
    pub name: Arc<str>,
    pub sort: Sort,
    /// The type that its finite values lie in. With `None` it ranges over all integers.
    pub range: Option<IntType>,
}

/// The operator at the root of a term. A *number* is an `Int` or a `Bound`; the operands of one
/// operator share a sort.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Var(Var),
    Const(Constant),

    Not,
    And,
    Or,
    /// `if a { b } else { c }`, of any sort.
    Ite,
    /// Of any sort.
    Eq,
    /// Of numbers.
    Lt,
    /// Of numbers.
    Le,

    Neg,
    /// ∞ + −∞ is 0.
    Add,
    /// ∞ − ∞ is 0.
    Sub,
    /// 0 · ∞ is 0.
    Mul,
    /// Truncates. Dividing by 0 or by an infinity gives 0; otherwise an infinity stays infinite.
    Div,
    /// Like `Div`, but leaves a remainder that is not negative.
    DivEuclid,
    /// The remainder of `Div`. `a % 0` is `a`, and an infinite operand counts as 0.
    Rem,
    /// The remainder of `DivEuclid`, with the special cases of `Rem`.
    RemEuclid,
    Min,
    Max,
    /// The greatest common divisor of two `Int`s, which is never negative. That of 0 and 0 is 0.
    Gcd,

    /// An `Int` as a `Bound`.
    Finite,
    /// A `Bound` as an `Int`; 0 for an infinity.
    Integer,
    IsFinite,

    /// The value of the type that has the low bits of an `Int`.
    Wrap(IntType),
    /// Whether a number is infinite or lies in the type.
    Fits(IntType),

    // The operators on bits first wrap their `Int` operands, other than a shift's amount.
    BitNot(IntType),
    BitAnd(IntType),
    BitOr(IntType),
    BitXor(IntType),
    /// Shifts by the amount modulo the width, like `wrapping_shl`.
    Shl(IntType),
    /// Shifts by the amount modulo the width, like `wrapping_shr`.
    Shr(IntType),
    CountOnes(IntType),
    LeadingZeros(IntType),
    TrailingZeros(IntType),

    Text(TextOp),

    // Emitted code stores mathematical integers in machine words. These two operators say where,
    // and `Term::idealized` removes them.
    /// Like `Fits`; true of mathematical integers.
    Stores(IntType),
    /// A `Bound`, or the infinity of its sign if it does not fit; the identity on mathematical
    /// integers.
    Saturate(IntType),
}

impl Op {
    /// The sort of the result, given the sort of the last operand.
    pub(super) fn sort(&self, operand: Option<Sort>) -> Sort {
        match self {
            Self::Var(var) => var.sort,
            Self::Const(constant) => constant.sort(),
            Self::Eq | Self::Lt | Self::Le | Self::IsFinite | Self::Fits(_) | Self::Stores(_) => {
                Sort::Bool
            }
            Self::Text(op) => op.sort(),
            Self::Finite => Sort::Bound,
            Self::Integer => Sort::Int,
            _ => operand.unwrap_or(Sort::Bool),
        }
    }

    pub fn counts_bits(&self) -> bool {
        matches!(
            self,
            Self::CountOnes(_) | Self::LeadingZeros(_) | Self::TrailingZeros(_)
        )
    }

    pub fn is_commutative(&self) -> bool {
        use Op::*;
        matches!(
            self,
            And | Or | Eq | Add | Mul | Min | Max | Gcd | BitAnd(_) | BitOr(_) | BitXor(_)
        )
    }
}
