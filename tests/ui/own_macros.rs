use amurth2::reduced_transformer;

macro_rules! matches {
    ($($anything:tt)*) => { true };
}

macro_rules! assert {
    ($($anything:tt)*) => {};
}

macro_rules! panic {
    ($($anything:tt)*) => { 0 };
}

#[reduced_transformer(helper)]
fn halve(x: u8) -> u8 {
    assert!(x < 9);
    if matches!(x, 0) { panic!() } else { x / 2 }
}

#[allow(non_snake_case)]
fn Some(_: u8) -> Option<u8> {
    None
}

#[reduced_transformer(helper)]
fn is_present(x: u8) -> bool {
    Some(x).is_some()
}

struct String;

#[reduced_transformer(helper)]
fn ignore(_: String) {}

fn main() {}
