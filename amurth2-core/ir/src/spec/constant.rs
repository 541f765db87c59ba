//! The values that a term can take.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigInt;

use super::Sort;

/// A mathematical integer or an infinity: the meaning of a `Bound`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Extended {
    NegInf,
    Finite(BigInt),
    PosInf,
}

impl Extended {
    pub fn finite(&self) -> Option<&BigInt> {
        match self {
            Self::Finite(n) => Some(n),
            Self::NegInf | Self::PosInf => None,
        }
    }
}

/// A value of one [`Sort`].
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Constant {
    Bool(bool),
    Int(BigInt),
    Bound(Extended),
    Str(Arc<str>),
}

impl Constant {
    /// What a field holds while its variant is not the one in use.
    pub fn zero(sort: Sort) -> Self {
        match sort {
            Sort::Bool => Self::Bool(false),
            Sort::Int => Self::Int(BigInt::ZERO),
            Sort::Bound => Self::Bound(Extended::Finite(BigInt::ZERO)),
            Sort::Str => Self::Str("".into()),
        }
    }

    pub fn sort(&self) -> Sort {
        match self {
            Self::Bool(_) => Sort::Bool,
            Self::Int(_) => Sort::Int,
            Self::Bound(_) => Sort::Bound,
            Self::Str(_) => Sort::Str,
        }
    }

    pub fn is_true(&self) -> bool {
        matches!(self, Self::Bool(true))
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Str(text) => Some(text),
            _ => None,
        }
    }

    /// The number in an integer or a finite bound.
    pub fn integer(&self) -> Option<&BigInt> {
        match self {
            Self::Int(n) | Self::Bound(Extended::Finite(n)) => Some(n),
            _ => None,
        }
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool(b) => b.fmt(f),
            Self::Int(n) => n.fmt(f),
            Self::Bound(Extended::NegInf) => f.write_str("NegInf"),
            Self::Bound(Extended::Finite(n)) => write!(f, "Finite({n})"),
            Self::Bound(Extended::PosInf) => f.write_str("PosInf"),
            Self::Str(text) => write!(f, "{text:?}"),
        }
    }
}
