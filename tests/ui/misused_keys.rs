use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
struct AtMost(u8);

#[reduced_transformer(domain = AtMost, domain = AtMost)]
fn twice(x: u8) -> u8 {
    x
}

#[reduced_transformer(domain = AtMost, valid = true)]
fn unsuited(x: u8) -> u8 {
    x
}

#[reduced_transformer(args = (AtMost, AtMost), output = AtMost)]
fn miscounted(x: u8) -> u8 {
    x
}

#[reduced_transformer(domain = AtMost, grammar = { let E = [0]; Self(E) })]
fn untyped(x: u8) -> u8 {
    x
}

#[reduced_transformer(domain = AtMost, require = perfect)]
fn demanding(x: u8) -> u8 {
    x
}

#[reduced_transformer(product)]
struct Lonely(AtMost);

#[reduced_transformer]
struct Bare;

#[reduced_transformer(helper)]
static PLACE: u8 = 0;

fn main() {}
