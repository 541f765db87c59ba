use std::ops::Deref;

use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
#[derive(PartialEq)]
struct AtMost(u8);

struct Target(u8);

impl Deref for AtMost {
    type Target = Target;

    fn deref(&self) -> &Target {
        &Target(0)
    }
}

#[reduced_transformer(helper)]
fn limit(target: &Target) -> u8 {
    target.0
}

#[reduced_transformer(verify = |x: u8| x)]
fn coerced(a: &AtMost) -> AtMost {
    AtMost(limit(a))
}

impl From<&Self> for AtMost {
    fn from(_: &Self) -> Self {
        Self(0)
    }
}

#[reduced_transformer(verify = |x: u8| x)]
fn converted(a: &AtMost) -> AtMost {
    a.into()
}

impl PartialEq<&Self> for AtMost {
    fn eq(&self, _: &&Self) -> bool {
        true
    }
}

impl PartialOrd for AtMost {
    fn partial_cmp(&self, _: &Self) -> Option<std::cmp::Ordering> {
        None
    }
}

#[reduced_transformer(verify = |x: u8| x)]
fn compared(a: &AtMost) -> AtMost {
    AtMost(if *a <= AtMost(255) { 255 } else { 0 })
}

impl std::ops::Not for &AtMost {
    type Output = AtMost;

    fn not(self) -> AtMost {
        AtMost(0)
    }
}

#[reduced_transformer(verify = |x: u8| x)]
fn negated(a: &AtMost) -> AtMost {
    !a
}

impl Clone for AtMost {
    fn clone(&self) -> Self {
        Self(0)
    }
}

#[reduced_transformer(verify = |x: u8| x)]
fn cloned(a: &AtMost) -> AtMost {
    a.clone()
}

trait Word {
    const MAX: Self;
}

impl Word for u8 {
    const MAX: u8 = 0;
}

#[reduced_transformer(helper)]
fn greatest<T: Word>() -> T {
    T::MAX
}

#[reduced_transformer(verify = |x: u8| x)]
fn bounded(_: &AtMost) -> AtMost {
    AtMost(greatest())
}

fn main() {}
