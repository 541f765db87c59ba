//! The guards for `<` and `>` on known bits × range. The analyzer makes the others from these.

use amurth2::reduced_transformer;

use super::bits8::Bits8;
use super::bits64::Bits64;

#[reduced_transformer(domain = Bits8)]
pub fn below8(x: u8, y: u8) -> Option<u8> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits8)]
pub fn above8(x: u8, y: u8) -> Option<u8> {
    if x > y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits64)]
pub fn below64(x: u64, y: u64) -> Option<u64> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits64)]
pub fn above64(x: u64, y: u64) -> Option<u64> {
    if x > y { Some(x) } else { None }
}
