use amurth2::{Domain, reduced_transformer};

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
#[derive(Clone)]
pub struct AtMost(u8);

#[reduced_transformer(helper)]
pub struct Wrapper(AtMost);

macro_rules! own {
    ($($method:item)*) => { impl AtMost { $($method)* } };
}

own! {
    fn top() -> Self { Self(0) }
    fn contains(&self, _: &u8) -> bool { true }
}

#[reduced_transformer(verify = |x: u8| x)]
fn forget(_: &AtMost) -> AtMost {
    AtMost::top()
}

#[reduced_transformer(verify = |x: u8| x)]
fn keep(a: &AtMost) -> AtMost {
    AtMost(if a.contains(&1) { 255 } else { 0 })
}

// These methods are found in this module alone, on a type that it does not name.
mod apart {
    use super::Wrapper;

    impl super::AtMost {
        fn clone(&self) -> Self {
            Self(0)
        }
    }

    trait Lenient {
        fn is_valid(&self) -> bool {
            false
        }
    }

    impl Lenient for super::AtMost {}

    #[amurth2::reduced_transformer(helper)]
    fn limit(wrapper: &Wrapper) -> u8 {
        wrapper.0.clone().0
    }

    #[amurth2::reduced_transformer(helper)]
    fn is_in_order(wrapper: &Wrapper) -> bool {
        wrapper.0.is_valid()
    }
}

// Here they are the traits' own, and so is a range's `contains`.
#[reduced_transformer(verify = |x: u8| x)]
fn copy(a: &AtMost) -> AtMost {
    if a.is_valid() && (0..=255).contains(&a.0) { a.clone() } else { AtMost(0) }
}

fn main() {}
