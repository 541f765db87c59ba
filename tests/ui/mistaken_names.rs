use amurth2::reduced_transformer;

mod mine {
    pub fn min(a: u8, _: u8) -> u8 {
        a
    }

    pub struct Bound;

    #[allow(non_upper_case_globals)]
    pub const zero: u8 = 0;
}

use mine::*;

#[reduced_transformer(helper)]
fn least(x: u8) -> u8 {
    min(x, 1)
}

#[reduced_transformer(helper)]
fn is_zero(x: u8) -> bool {
    matches!(x, zero)
}

#[reduced_transformer(helper)]
fn is_open(_: Bound) -> bool {
    true
}

fn main() {}
