//! Carries a value between a user's type and its mirror in a cache entry.
//!
//! An entry may be compiled where the type's fields are private. So each annotated type converts
//! itself, where it is defined, to and from nested tuples that any code can take apart.

use crate::Bound;
use crate::wide::Wide;

#[diagnostic::on_unimplemented(message = "`{Self}` needs a `#[reduced_transformer]` attribute")]
pub trait Plain {
    /// A tuple of its fields' parts, or for an enum a tree of [`Either`] over such tuples.
    type Parts;

    fn to_parts(this: &Self) -> Self::Parts;

    fn from_parts(parts: Self::Parts) -> Self;
}

/// A domain, whose operations need no mirrors of their own.
pub trait Mirrored {
    type Mirror;

    fn to_mirror(this: &Self) -> Self::Mirror;

    fn from_mirror(mirror: Self::Mirror) -> Self;
}

/// The mirrors of the types inside a domain's, by number.
pub trait Holds<const INDEX: usize> {
    type Mirror;
}

/// A choice between the first and the second half of an enum's variants.
#[derive(Clone, Copy)]
pub enum Either<A, B> {
    First(A),
    Second(B),
}

/// A copy of a value whose type need not be `Clone`.
#[inline]
pub fn copy<T: Plain>(value: &T) -> T {
    T::from_parts(T::to_parts(value))
}

impl Plain for Bound {
    type Parts = Wide;

    #[inline]
    fn to_parts(this: &Self) -> Wide {
        Wide::from(*this)
    }

    #[inline]
    fn from_parts(parts: Wide) -> Self {
        parts.to_bound()
    }
}

impl<T: Plain> Plain for Option<T> {
    type Parts = Option<T::Parts>;

    #[inline]
    fn to_parts(this: &Self) -> Self::Parts {
        this.as_ref().map(T::to_parts)
    }

    #[inline]
    fn from_parts(parts: Self::Parts) -> Self {
        parts.map(T::from_parts)
    }
}

impl<T: Plain, const N: usize> Plain for [T; N] {
    type Parts = [T::Parts; N];

    #[inline]
    fn to_parts(this: &Self) -> Self::Parts {
        this.each_ref().map(T::to_parts)
    }

    #[inline]
    fn from_parts(parts: Self::Parts) -> Self {
        parts.map(T::from_parts)
    }
}

macro_rules! scalars {
    ($($scalar:ty)*) => {$(
        impl Plain for $scalar {
            type Parts = Self;

            #[inline]
            fn to_parts(this: &Self) -> Self {
                *this
            }

            #[inline]
            fn from_parts(parts: Self) -> Self {
                parts
            }
        }
    )*};
}

scalars!(() bool char i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Implements the trait for each prefix of the list.
macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($item:ident $index:tt)*] $next:ident $position:tt $($rest:tt)*) => {
        impl<$($item: Plain,)* $next: Plain> Plain for ($($item,)* $next,) {
            type Parts = ($($item::Parts,)* $next::Parts,);

            #[inline]
            fn to_parts(this: &Self) -> Self::Parts {
                ($($item::to_parts(&this.$index),)* $next::to_parts(&this.$position),)
            }

            #[inline]
            fn from_parts(parts: Self::Parts) -> Self {
                ($($item::from_parts(parts.$index),)* $next::from_parts(parts.$position),)
            }
        }

        tuples!([$($item $index)* $next $position] $($rest)*);
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
