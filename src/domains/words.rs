//! Components over machine words, one for each way in which words are ordered.

use crate::reduced_transformer;

/// The words that have every bit of `ones` set and every bit of `zeros` clear.
///
/// `T` is `u8`, `u16`, `u32` or `u64`. Any pair is valid, and is empty if it shares a bit.
///
/// ```
/// use amurth2::{Domain, domains::KnownBits};
///
/// let even = KnownBits::<u8> { zeros: 1, ones: 0 };
/// assert!(even.contains(&6) && !even.contains(&7));
/// ```
#[reduced_transformer(
    instances = [u8, u16, u32, u64],
    lattice,
    gamma = |x: T| x & self.zeros == 0 && x & self.ones == self.ones,
    top = Self { zeros: 0, ones: 0 },
    bottom = Self { zeros: T::MAX, ones: T::MAX },
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KnownBits<T> {
    /// The bits that are known to be 0.
    pub zeros: T,
    /// The bits that are known to be 1.
    pub ones: T,
}

/// The words from `lo` to `hi`.
///
/// `T` is `u8`, `u16`, `u32` or `u64`. Any pair is valid, and is empty if `lo > hi`.
///
/// ```
/// use amurth2::{Lattice, domains::UnsignedRange};
///
/// let seen = UnsignedRange::<u8>::constant(&3).join(&UnsignedRange::constant(&200));
/// assert_eq!(seen, UnsignedRange { lo: 3, hi: 200 });
/// ```
#[reduced_transformer(
    instances = [u8, u16, u32, u64],
    lattice,
    gamma = |x: T| self.lo <= x && x <= self.hi,
    top = Self { lo: 0, hi: T::MAX },
    bottom = Self { lo: T::MAX, hi: 0 },
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UnsignedRange<T> {
    /// The least member.
    pub lo: T,
    /// The greatest member.
    pub hi: T,
}

/// The words from `lo` to `hi`, where all are read as two's complement.
///
/// `T` is `u8`, `u16`, `u32` or `u64`, so that this can share a product with the other two. Any pair
/// is valid, and is empty if `lo` reads as more than `hi`.
///
/// ```
/// use amurth2::{Domain, domains::SignedRange};
///
/// let small = SignedRange::<u8> { lo: (-2_i8).cast_unsigned(), hi: 2 };
/// assert!(small.contains(&255) && !small.contains(&3));
/// ```
#[reduced_transformer(
    instances = [u8, u16, u32, u64],
    lattice,
    gamma = |x: T| self.lo.cast_signed() <= x.cast_signed() && x.cast_signed() <= self.hi.cast_signed(),
    top = Self { lo: !(T::MAX >> 1), hi: T::MAX >> 1 },
    bottom = Self { lo: T::MAX >> 1, hi: !(T::MAX >> 1) },
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SignedRange<T> {
    /// The least member, as a signed number.
    pub lo: T,
    /// The greatest member, as a signed number.
    pub hi: T,
}
