//! char range: the characters between two others.

use std::iter::once;

use amurth2::domains::{Truth, UnsignedRange};
use amurth2::reduced_transformer;
use judge::{Judged, hull, judge};

#[reduced_transformer(gamma = |x: char| (self.min..=self.max).contains(&x))]
#[derive(Clone, Copy, Debug)]
struct CharRange {
    min: char,
    max: char,
}

impl Judged for CharRange {
    fn candidates(points: &[char]) -> impl Iterator<Item = Self> {
        let (min, max) = hull(points.iter().copied());
        once(Self { min, max })
    }
}

#[reduced_transformer(domain = CharRange)]
fn to_lower(x: char) -> char {
    x.to_ascii_lowercase()
}

#[reduced_transformer(domain = CharRange, output = Truth)]
fn is_letter(x: char) -> bool {
    x.is_ascii_alphabetic()
}

#[reduced_transformer(domain = CharRange)]
fn assume_hex(x: char) -> Option<char> {
    x.is_ascii_hexdigit().then_some(x)
}

#[reduced_transformer(domain = CharRange, output = UnsignedRange<u8>)]
fn to_byte(x: char) -> u8 {
    x as u8
}

fn main() {
    judge! {
        to_lower(x) => abstract_to_lower, ABSTRACT_TO_LOWER;
        is_letter(x) => abstract_is_letter, ABSTRACT_IS_LETTER;
        assume_hex(x) => abstract_assume_hex, ABSTRACT_ASSUME_HEX;
        to_byte(x) => abstract_to_byte, ABSTRACT_TO_BYTE;
    }
}
