use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
struct AtMost(u8);

#[reduced_transformer(domain = AtMost)]
fn shrink(mut x: u8) -> u8 {
    while x > 9 {
        x /= 10;
    }
    x
}

#[reduced_transformer(helper)]
fn conditional(mut x: u8) -> u8 {
    #[cfg(debug_assertions)]
    {
        x /= 2;
    }
    x
}

fn main() {
    abstract_shrink(&AtMost(1));
}
