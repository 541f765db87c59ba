//! The guards on known bits × range. That for `==` is the meet.

use amurth2::reduced_transformer;

use super::bits8::Bits8;
use super::bits64::Bits64;

#[reduced_transformer(domain = Bits8)]
#[reduced_transformer(domain = Bits8, direct, name = direct_below8)]
pub fn below8(x: u8, y: u8) -> Option<u8> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits8)]
#[reduced_transformer(domain = Bits8, direct, name = direct_at_most8)]
pub fn at_most8(x: u8, y: u8) -> Option<u8> {
    if x <= y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits8)]
#[reduced_transformer(domain = Bits8, direct, name = direct_above8)]
pub fn above8(x: u8, y: u8) -> Option<u8> {
    if x > y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits8)]
#[reduced_transformer(domain = Bits8, direct, name = direct_at_least8)]
pub fn at_least8(x: u8, y: u8) -> Option<u8> {
    if x >= y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits8)]
#[reduced_transformer(domain = Bits8, direct, name = direct_unequal8)]
pub fn unequal8(x: u8, y: u8) -> Option<u8> {
    if x != y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_below64)]
pub fn below64(x: u64, y: u64) -> Option<u64> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_at_most64)]
pub fn at_most64(x: u64, y: u64) -> Option<u64> {
    if x <= y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_above64)]
pub fn above64(x: u64, y: u64) -> Option<u64> {
    if x > y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_at_least64)]
pub fn at_least64(x: u64, y: u64) -> Option<u64> {
    if x >= y { Some(x) } else { None }
}

#[reduced_transformer(domain = Bits64)]
#[reduced_transformer(domain = Bits64, direct, name = direct_unequal64)]
pub fn unequal64(x: u64, y: u64) -> Option<u64> {
    if x != y { Some(x) } else { None }
}
