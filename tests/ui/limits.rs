use amurth2::reduced_transformer;

#[reduced_transformer(gamma = |x: u8| x <= self.0, top = Self(255))]
struct AtMost(u8);

#[reduced_transformer(domain = AtMost, depth = 100)]
fn deep(x: u8) -> u8 {
    x
}

#[reduced_transformer(domain = AtMost, grammar = {
    let E0: u8 = [0];
    let E1: u8 = [0];
    let E2: u8 = [0];
    let E3: u8 = [0];
    let E4: u8 = [0];
    let E5: u8 = [0];
    let E6: u8 = [0];
    let E7: u8 = [0];
    let E8: u8 = [0];
    let E9: u8 = [0];
    let E10: u8 = [0];
    let E11: u8 = [0];
    let E12: u8 = [0];
    let E13: u8 = [0];
    let E14: u8 = [0];
    let E15: u8 = [0];
    let E16: u8 = [0];
    Self(E0)
})]
fn many(x: u8) -> u8 {
    x
}

#[reduced_transformer(domain = AtMost, grammar = {
    let E: u8 = [
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];
    Self(E)
})]
fn wide(x: u8) -> u8 {
    x
}

#[reduced_transformer(product)]
struct Crowd(AtMost, AtMost, AtMost, AtMost, AtMost, AtMost, AtMost, AtMost, AtMost);

#[reduced_transformer(helper)]
const NESTED: u8 = 
    1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|
    (1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|(1|1))))))))))))))))))))))))))))))))))))))))))))))))));

fn main() {}
