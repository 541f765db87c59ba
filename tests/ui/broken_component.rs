use amurth2::reduced_transformer;

#[reduced_transformer(gama = |x: u8| x <= self.0)]
struct AtMost(u8);

#[reduced_transformer(gamma = |x: u8| x >= self.0, top = Self(0))]
struct AtLeast(u8);

#[reduced_transformer(product)]
struct Between(AtMost, AtLeast);

#[reduced_transformer(domain = Between)]
fn half(x: u8) -> u8 {
    x / 2
}

fn main() {
    use amurth2::Domain;
    assert!(abstract_half(&Between::top()).contains(&0));
}
