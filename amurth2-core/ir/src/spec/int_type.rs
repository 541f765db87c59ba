//! Rust's fixed-width integer types.

use std::fmt;

use num_bigint::BigInt;
use num_traits::Euclid;

/// A two's-complement integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IntType {
    pub bits: u32,
    pub signed: bool,
    /// `usize` or `isize`. A macro cannot see the target, so these are taken to have 64 bits, and
    /// code whose proof rests on that checks it when it is compiled.
    pub pointer_sized: bool,
}

impl IntType {
    pub const I32: Self = Self::signed(32);
    pub const I64: Self = Self::signed(64);
    pub const I128: Self = Self::signed(128);
    pub const U8: Self = Self::unsigned(8);
    pub const U32: Self = Self::unsigned(32);
    pub const U64: Self = Self::unsigned(64);
    pub const USIZE: Self = Self {
        pointer_sized: true,
        ..Self::U64
    };
    pub const ISIZE: Self = Self {
        pointer_sized: true,
        ..Self::I64
    };

    pub const fn signed(bits: u32) -> Self {
        Self {
            bits,
            signed: true,
            pointer_sized: false,
        }
    }

    pub const fn unsigned(bits: u32) -> Self {
        Self {
            bits,
            signed: false,
            pointer_sized: false,
        }
    }

    /// The type that Rust calls `name`.
    pub fn named(name: &str) -> Option<Self> {
        let signed = name.starts_with('i');
        let (bits, pointer_sized) = match name.strip_prefix(['i', 'u'])? {
            "size" => (64, true),
            bits @ ("8" | "16" | "32" | "64" | "128") => (bits.parse().ok()?, false),
            _ => return None,
        };
        Some(Self {
            bits,
            signed,
            pointer_sized,
        })
    }

    pub fn least(self) -> BigInt {
        if self.signed {
            -(BigInt::from(1) << (self.bits - 1))
        } else {
            BigInt::ZERO
        }
    }

    pub fn greatest(self) -> BigInt {
        (BigInt::from(1) << (self.bits - u32::from(self.signed))) - 1
    }

    pub fn holds(self, n: &BigInt) -> bool {
        self.least() <= *n && *n <= self.greatest()
    }

    /// The value of this type that has the low bits of `n`.
    pub fn wrap(self, n: &BigInt) -> BigInt {
        let least = self.least();
        (n - &least).rem_euclid(&(BigInt::from(1) << self.bits)) + least
    }
}

impl fmt::Display for IntType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.signed { 'i' } else { 'u' };
        if self.pointer_sized {
            write!(f, "{sign}size")
        } else {
            write!(f, "{sign}{}", self.bits)
        }
    }
}
