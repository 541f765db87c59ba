// Intervals with odd ends, times intervals with even ends, in the paper's grammar.

#[reduced_transformer(helper)]
fn is_even(b: Bound) -> bool {
    matches!(b, Bound::Finite(n) if n % 2 == 0)
}

#[reduced_transformer(helper)]
fn is_odd(b: Bound) -> bool {
    matches!(b, Bound::Finite(n) if n % 2 != 0)
}

/// Every integer from `l` to `r`, which are odd or infinite.
#[reduced_transformer(
    gamma = |x: i64| self.l <= x && x <= self.r,
    valid = !is_even(self.l) && !is_even(self.r),
    grammar = {
        let E: Bound = [inputs, 0, 1, -E, E + E, E - E, min(E, E), max(E, E), Bound::NegInf, Bound::PosInf];
        Self { l: E, r: E }
    },
    depth = 3,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Odd {
    pub l: Bound,
    pub r: Bound,
}

/// Every integer from `l` to `r`, which are even or infinite.
#[reduced_transformer(
    gamma = |x: i64| self.l <= x && x <= self.r,
    valid = !is_odd(self.l) && !is_odd(self.r),
    grammar = {
        let E: Bound = [inputs, 0, 1, -E, E + E, E - E, min(E, E), max(E, E), Bound::NegInf, Bound::PosInf];
        Self { l: E, r: E }
    },
    depth = 3,
)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Even {
    pub l: Bound,
    pub r: Bound,
}

/// The integers that lie in both intervals.
#[reduced_transformer(product)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OddEven {
    pub o: Odd,
    pub e: Even,
}

#[reduced_transformer(domain = OddEven)]
pub fn inc(x: i64) -> i64 {
    x + 1
}

#[reduced_transformer(domain = OddEven)]
pub fn add(x: i64, y: i64) -> i64 {
    x + y
}

#[reduced_transformer(domain = OddEven)]
pub fn sub(x: i64, y: i64) -> i64 {
    x - y
}

#[reduced_transformer(domain = OddEven)]
pub fn abs(x: i64) -> i64 {
    x.abs()
}
