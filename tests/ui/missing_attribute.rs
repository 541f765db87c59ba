use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
struct AtMost(u8);

fn double(x: u8) -> u8 {
    x * 2
}

#[reduced_transformer(domain = AtMost)]
fn quadruple(x: u8) -> u8 {
    double(double(x))
}

mod domains {
    pub struct AtLeast(pub u8);
}

#[reduced_transformer(domain = domains::AtLeast)]
fn half(x: u8) -> u8 {
    x / 2
}

fn main() {
    abstract_half(&domains::AtLeast(1));
    abstract_quadruple(&AtMost(1));
}
