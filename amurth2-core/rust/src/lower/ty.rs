//! Types as the checker sees them. Unlike [`Type`](amurth2_ir::spec::Type) they can be partly unknown,
//! and they keep apart types that share a layout.

use amurth2_ir::spec::IntType;
use num_bigint::BigInt;

/// A type, with references erased.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ty {
    /// An entry of the `Table`.
    Var(usize),
    /// A generic parameter, in the fields of a `Definition`.
    Param(usize),
    Bool,
    Int(IntType),
    Char,
    Bound,
    /// `str` or `String`.
    Str,
    Ordering,
    /// An array's length, or the argument of a const generic.
    Const(BigInt),
    Of(Former, Vec<Ty>),
}

/// What builds a type from others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Former {
    Tuple,
    /// Of an element type and a length.
    Array,
    Option,
    /// The result of `try_from`, whose error holds nothing.
    Result,
    Range,
    Iterator,
    /// Of the parameters, and then the result.
    Closure,
    /// A struct or an enum, by the index of its definition, of its generic arguments.
    Named(usize),
}

impl Ty {
    pub const UNIT: Self = Self::Of(Former::Tuple, Vec::new());
    pub const I64: Self = Self::Int(IntType::I64);
    pub const U8: Self = Self::Int(IntType::U8);
    pub const U32: Self = Self::Int(IntType::U32);
    pub const USIZE: Self = Self::Int(IntType::USIZE);

    pub fn tuple(items: impl Into<Vec<Ty>>) -> Self {
        Self::Of(Former::Tuple, items.into())
    }

    pub fn array(element: Ty, length: usize) -> Self {
        Self::Of(Former::Array, vec![element, Self::Const(length.into())])
    }

    pub fn closure(params: &[Ty], result: &Ty) -> Self {
        Self::Of(
            Former::Closure,
            params.iter().chain([result]).cloned().collect(),
        )
    }

    /// `former<self>`.
    pub fn inside(&self, former: Former) -> Self {
        Self::Of(former, vec![self.clone()])
    }

    pub fn optional(&self) -> Self {
        self.inside(Former::Option)
    }

    pub fn parts(&self) -> &[Ty] {
        if let Self::Of(_, parts) = self {
            parts
        } else {
            &[]
        }
    }

    pub fn is_known(&self) -> bool {
        !matches!(self, Self::Var(_)) && self.parts().iter().all(Self::is_known)
    }

    /// Puts `args` in place of the generic parameters.
    pub fn instantiate(&self, args: &[Ty]) -> Self {
        match self {
            Self::Param(index) => args[*index].clone(),
            Self::Of(former, parts) => Self::Of(
                *former,
                parts.iter().map(|part| part.instantiate(args)).collect(),
            ),
            _ => self.clone(),
        }
    }
}
