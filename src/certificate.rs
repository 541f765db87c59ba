//! What was proved of a transformer.

use core::fmt;

/// Stands beside each transformer, under its name in capitals. That it exists means that the
/// transformer was proved sound.
///
/// ```
/// use amurth2::domains::Interval;
/// use amurth2::reduced_transformer;
///
/// #[reduced_transformer(domain = Interval)]
/// fn negate(x: i64) -> i64 { -x }
///
/// assert_eq!(ABSTRACT_NEGATE.to_string(), "sound, ideal");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Certificate {
    /// What was proved beyond soundness.
    pub precision: Precision,
}

/// How precise a transformer was proved to be, on inputs that stand for at least one value. In a
/// domain built on [`Bound`](crate::Bound) it speaks of mathematical integers.
///
/// ```
/// use amurth2::domains::Interval;
/// use amurth2::{Precision, reduced_transformer};
///
/// // No sound term of this grammar says more than top does.
/// #[reduced_transformer(domain = Interval, grammar = {
///     let E: Bound = [inputs, Bound::NegInf, Bound::PosInf];
///     Self { lo: E, hi: E }
/// })]
/// fn negate(x: i64) -> i64 { -x }
///
/// assert_eq!(ABSTRACT_NEGATE.precision, Precision::BestInGrammar { k: 1 });
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Precision {
    /// Each output component is the tightest valid value that holds all results.
    Ideal,
    /// No sound change of up to `k` components, within their grammars, gives a strictly more
    /// precise product.
    BestInGrammar {
        /// How many components may change at once.
        k: u32,
    },
    /// Neither was proved. It may still be best: no such proof is tried of some transformers, and
    /// the budget may end first. `cargo amurth2 explain` gives the reason, and a measured figure.
    Unproved,
}

impl fmt::Display for Certificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "sound, {}", self.precision)
    }
}

impl fmt::Display for Precision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ideal => f.pad("ideal"),
            Self::BestInGrammar { k } => write!(f, "best in grammar (k = {k})"),
            Self::Unproved => f.pad("precision unproved"),
        }
    }
}
