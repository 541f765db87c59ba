use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
struct AtMost(u8);

mod annotated {
    #[amurth2::reduced_transformer(helper)]
    pub fn step(x: u8) -> u8 {
        x / 2
    }

    pub const ONE: u8 = 1;
}

use elsewhere::identity as step;

use annotated::*;

#[reduced_transformer(domain = AtMost)]
fn stepped(x: u8) -> u8 {
    step(x)
}

fn main() {
    stepped(ONE);
}

// To a macro, this is as opaque as another file.
mod elsewhere {
    pub use std::convert::identity;
}
