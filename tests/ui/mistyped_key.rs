use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
struct AtMost(u8);

#[reduced_transformer(domian = AtMost)]
fn half(x: u8) -> u8 {
    x / 2
}

fn main() {
    let _: AtMost = abstract_half(&AtMost(half(4)));
    let _ = ABSTRACT_HALF;
}
