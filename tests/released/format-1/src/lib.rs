//! One item for each kind of cache entry. A change to an item makes its entry stale.

pub mod integers {
    use amurth2::domains::Parity;
    use amurth2::{Bound, reduced_transformer};

    #[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi, lattice)]
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Range {
        pub lo: Bound,
        pub hi: Bound,
    }

    #[reduced_transformer(product, lattice)]
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Number {
        pub range: Range,
        pub parity: Parity,
    }

    #[reduced_transformer(domain = Number, require = ideal)]
    #[reduced_transformer(domain = Number, direct, name = direct_add)]
    pub fn add(x: i64, y: i64) -> i64 {
        x + y
    }

    #[reduced_transformer(domain = Number, require = ideal)]
    pub fn positive(x: i64) -> Option<i64> {
        if x > 0 { Some(x) } else { None }
    }

    /// The grammar cannot say `+ 1`, so its best transformer is not ideal.
    #[reduced_transformer(domain = Range, require = best, depth = 2, grammar = {
        let E: Bound = [inputs, 0, 2, E + E, Bound::NegInf, Bound::PosInf];
        Self { lo: E, hi: E }
    })]
    pub fn next(x: i64) -> i64 {
        x + 1
    }

    #[reduced_transformer(verify = |x: i64| x, require = ideal)]
    pub fn keep(x: &Range) -> Range {
        Range { lo: x.lo, hi: x.hi }
    }

    #[reduced_transformer(verify = |x: i64| x)]
    pub fn forget(_: &Range) -> Range {
        Range {
            lo: Bound::NegInf,
            hi: Bound::PosInf,
        }
    }
}

pub mod bits {
    use amurth2::reduced_transformer;

    #[reduced_transformer(gamma = |x: u8| x & self.zeros == 0 && !x & self.ones == 0)]
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Masks {
        pub zeros: u8,
        pub ones: u8,
    }

    #[reduced_transformer(gamma = |x: u8| self.lo <= x && x <= self.hi)]
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Span {
        pub lo: u8,
        pub hi: u8,
    }

    #[reduced_transformer(product, lattice)]
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Byte {
        pub masks: Masks,
        pub span: Span,
    }

    #[reduced_transformer(domain = Masks, require = ideal)]
    pub fn and(x: u8, y: u8) -> u8 {
        x & y
    }

    /// Its entry splits cases.
    #[reduced_transformer(domain = Byte)]
    pub fn xor(x: u8, y: u8) -> u8 {
        x ^ y
    }

    #[reduced_transformer(
        gamma = |x: i64| self.0 & (if x < 0 { 1 } else if x == 0 { 2 } else { 4 }) != 0,
    )]
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Signs(pub u8);

    #[reduced_transformer(domain = Signs, require = ideal)]
    pub fn subtract(x: i64, y: i64) -> i64 {
        x - y
    }
}

pub mod strings {
    use amurth2::domains::StringSet;
    use amurth2::{is_match, reduced_transformer};

    #[reduced_transformer(
        gamma = |s: &str| match self {
            Self::Bottom => false,
            Self::Word => is_match!(r"[a-z]+", s),
            Self::Other => !is_match!(r"[a-z]+", s),
            Self::Top => true,
        },
        lattice,
    )]
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Kind {
        Bottom,
        Word,
        Other,
        Top,
    }

    #[reduced_transformer(product, lattice)]
    #[derive(Clone, Debug, PartialEq)]
    pub struct Token {
        pub set: StringSet<1>,
        pub kind: Kind,
    }

    #[reduced_transformer(domain = Token, require = ideal)]
    pub fn trim(s: &str) -> String {
        s.trim().to_string()
    }

    #[reduced_transformer(domain = Token)]
    pub fn concat(s: &str, t: &str) -> String {
        format!("{s}{t}")
    }
}
