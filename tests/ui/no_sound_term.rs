use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
struct AtMost(u8);

#[reduced_transformer(domain = AtMost, grammar = { let E: u8 = [0, inputs]; Self(E) })]
fn set_top_bit(x: u8) -> u8 {
    x | 128
}

fn main() {}
