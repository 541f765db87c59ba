use amurth2::domains::Interval;
use amurth2::{Domain, Lattice, reduced_transformer};

/// Which remainders an integer may leave when it is divided by 3.
#[reduced_transformer(
    gamma = |x: i64| match x.rem_euclid(3) { 0 => self.zero, 1 => self.one, _ => self.two },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Thirds {
    zero: bool,
    one: bool,
    two: bool,
}

#[reduced_transformer(product, lattice)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Number {
    range: Interval,
    thirds: Thirds,
}

#[reduced_transformer(domain = Number)]
fn add(x: i64, y: i64) -> i64 {
    x + y
}

#[reduced_transformer(domain = Number)]
fn below(x: i64, y: i64) -> Option<i64> {
    if x < y { Some(x) } else { None }
}

#[reduced_transformer(domain = Number)]
fn at_least(x: i64, y: i64) -> Option<i64> {
    if x >= y { Some(x) } else { None }
}

// Analyzes `let mut i = 0; while i < 100 { i += 3; }`.
fn main() {
    let [start, step, limit] = [0, 3, 100].map(|n| Number::constant(&n));
    let round = |i: &Number| start.join(&abstract_add(&abstract_below(i, &limit), &step));

    let mut i = start;
    while !round(&i).leq(&i) {
        i = i.widen(&round(&i));
    }
    let i = round(&i);

    let end = abstract_at_least(&i, &limit).reduce();
    println!("{:?}", end.range);
    assert_eq!(end.range, Interval::new(102, 102));
}
