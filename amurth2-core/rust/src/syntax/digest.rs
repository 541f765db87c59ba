//! A hash that no compiler, platform or release changes.

use std::fmt;
use std::str::FromStr;

use sha2::{Digest as _, Sha256};

/// The first 128 bits of a SHA-256.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Digest(u128);

impl Digest {
    pub fn of(text: &str) -> Self {
        let hash = Sha256::digest(text.as_bytes());
        let first = hash.iter().take(16);
        Self(first.fold(0, |sum, &byte| sum << 8 | u128::from(byte)))
    }

    /// Enough of it to tell apart items of one name.
    pub fn short(self) -> String {
        format!("{:012x}", self.0 >> 80)
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:032x}", self.0)
    }
}

impl FromStr for Digest {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        u128::from_str_radix(text, 16).map(Self)
    }
}
