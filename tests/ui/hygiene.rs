#![allow(unused_labels)]

use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
struct AtMost(u8);

macro_rules! leave {
    ($label:lifetime) => {
        #[reduced_transformer(domain = AtMost)]
        fn count(mut x: u8) -> u8 {
            $label: for _ in 0..2 {
                x /= 2;
                'inner: for _ in 0..2 {
                    break $label;
                }
            }
            x
        }
    };
}

leave!('inner);

fn main() {}
