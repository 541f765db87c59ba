use amurth2::reduced_transformer;

#[reduced_transformer(helper)]
fn factorial(n: u8) -> u8 {
    if n == 0 { 1 } else { n * factorial(n - 1) }
}

#[reduced_transformer(helper)]
fn is_even(n: u8) -> bool {
    n == 0 || is_odd(n - 1)
}

#[reduced_transformer(helper)]
fn is_odd(n: u8) -> bool {
    n != 0 && is_even(n - 1)
}

fn main() {}
