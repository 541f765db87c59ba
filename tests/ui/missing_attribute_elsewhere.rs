use elsewhere::Duration;

use amurth2::reduced_transformer;

#[reduced_transformer(domain = Duration)]
fn half(x: u8) -> u8 {
    x / 2
}

fn main() {}

// To a macro, this is as opaque as another file.
mod elsewhere {
    pub use std::time::Duration;
}
