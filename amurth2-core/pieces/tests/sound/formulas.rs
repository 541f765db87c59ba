//! Random formulas, each with two meanings: as an `Expr`, and in Rust's own arithmetic.

use amurth2_pieces::{BOOL, Expr, I8, I16, I32, I64, I128, Scope, U8, U16, U32, U64, U128, Word};
use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Euclid, ToPrimitive, Zero};

const WORDS: [Word; 11] = [BOOL, U8, U16, U32, U64, U128, I8, I16, I32, I64, I128];

/// The methods that give numbers, and those that give truth values.
const NUMERIC: [&str; 23] = [
    "add",
    "sub",
    "mul",
    "div",
    "rem",
    "neg",
    "min",
    "max",
    "gcd",
    "div_euclid",
    "rem_euclid",
    "select",
    "wrap",
    "bit_not",
    "bit_and",
    "bit_or",
    "bit_xor",
    "shl",
    "shr",
    "count_ones",
    "leading_zeros",
    "trailing_zeros",
    "cube",
];
const LOGICAL: [&str; 10] = [
    "eq", "ne", "le", "ge", "lt", "gt", "fits", "not", "and", "or",
];

#[derive(Clone, Debug)]
pub enum Formula {
    Member(usize),
    Signed(i128),
    Unsigned(u128),
    Apply(&'static str, Word, Vec<Formula>),
}

pub fn pick<T: Clone>(random: &mut Rng, all: &[T]) -> T {
    all[random.usize(..all.len())].clone()
}

impl Formula {
    pub fn number(random: &mut Rng, members: usize, depth: u32) -> Self {
        let edge = 1_u128 << pick(random, &[7, 8, 15, 32, 63, 64, 126, 127]);
        match random.u8(..12) {
            1.. if depth > 0 => {
                let method = pick(random, &NUMERIC);
                Self::apply(random, method, members, depth)
            }
            0..7 if members > 0 => Self::Member(random.usize(..members)),
            0..10 => Self::Signed(random.i128(-4..10)),
            10 => Self::Signed(
                (edge as i128)
                    .wrapping_neg()
                    .wrapping_add(random.i128(-1..2)),
            ),
            _ => Self::Unsigned(pick(random, &[edge - 1, edge, edge + 1, u128::MAX])),
        }
    }

    pub fn truth(random: &mut Rng, members: usize, depth: u32) -> Self {
        let method = pick(random, if depth > 1 { &LOGICAL } else { &LOGICAL[..7] });
        Self::apply(random, method, members, depth.max(1))
    }

    fn apply(random: &mut Rng, method: &'static str, members: usize, depth: u32) -> Self {
        let (truths, count) = match method {
            "not" => (1, 1),
            "and" | "or" => (2, 2),
            "select" => (1, 3),
            "neg" | "cube" | "wrap" | "fits" | "bit_not" => (0, 1),
            "count_ones" | "leading_zeros" | "trailing_zeros" => (0, 1),
            _ => (0, 2),
        };
        let word = pick(random, &WORDS);
        let operand = |side| {
            let depth = if side == 0 {
                depth - 1
            } else {
                random.u32(..depth)
            };
            match side < truths {
                true => Self::truth(random, members, depth),
                false => Self::number(random, members, depth),
            }
        };
        Self::Apply(method, word, (0..count).map(operand).collect())
    }

    pub fn expr<'a>(&self, scope: Scope<'a>) -> Expr<'a> {
        let (method, word, operands) = match self {
            Self::Member(index) => return scope.member(*index),
            Self::Signed(n) => return scope.int(*n),
            Self::Unsigned(n) => return scope.unsigned(*n),
            Self::Apply(method, word, operands) => (*method, *word, operands),
        };
        let all = Vec::from_iter(operands.iter().map(|operand| operand.expr(scope)));
        let (a, b) = (all[0], all[all.len() - 1]);
        match method {
            "add" => a + b,
            "sub" => a - b,
            "mul" => a * b,
            "cube" => a * a * a,
            "div" => a / b,
            "rem" => a % b,
            "neg" => -a,
            "min" => a.min(b),
            "max" => a.max(b),
            "gcd" => a.gcd(b),
            "div_euclid" => a.div_euclid(b),
            "rem_euclid" => a.rem_euclid(b),
            "select" => a.select(all[1], b),
            "eq" => a.eq(b),
            "ne" => a.ne(b),
            "le" => a.le(b),
            "ge" => a.ge(b),
            "lt" => a.lt(b),
            "gt" => a.gt(b),
            "not" => !a,
            "and" => a & b,
            "or" => a | b,
            "fits" => a.fits(word),
            "wrap" => a.wrap(word),
            "bit_not" => a.bit_not(word),
            "bit_and" => a.bit_and(b, word),
            "bit_or" => a.bit_or(b, word),
            "bit_xor" => a.bit_xor(b, word),
            "shl" => a.shl(b, word),
            "shr" => a.shr(b, word),
            "count_ones" => a.count_ones(word),
            "leading_zeros" => a.leading_zeros(word),
            "trailing_zeros" => a.trailing_zeros(word),
            _ => unreachable!("{method}"),
        }
    }

    pub fn value(&self, members: &[i16]) -> BigInt {
        let (method, word, operands) = match self {
            Self::Member(index) => return members[*index].into(),
            Self::Signed(n) => return (*n).into(),
            Self::Unsigned(n) => return (*n).into(),
            Self::Apply(method, word, operands) => (*method, *word, operands),
        };
        let all = Vec::from_iter(operands.iter().map(|operand| operand.value(members)));
        let (a, b) = (&all[0], &all[all.len() - 1]);
        match method {
            "add" => a + b,
            "sub" => a - b,
            "mul" => a * b,
            "cube" => a * a * a,
            "div" | "div_euclid" if b.is_zero() => BigInt::ZERO,
            "rem" | "rem_euclid" if b.is_zero() => a.clone(),
            "div" => a / b,
            "rem" => a % b,
            "neg" => -a,
            "min" | "and" => a.min(b).clone(),
            "max" | "or" => a.max(b).clone(),
            "gcd" => a.gcd(b),
            "div_euclid" => a.div_euclid(b),
            "rem_euclid" => a.rem_euclid(b),
            "select" => if a.is_zero() { b } else { &all[1] }.clone(),
            "eq" => (a == b).into(),
            "ne" => (a != b).into(),
            "le" => (a <= b).into(),
            "ge" => (a >= b).into(),
            "lt" => (a < b).into(),
            "gt" => (a > b).into(),
            "not" => a.is_zero().into(),
            "fits" => (natively("wrap", word, a, b) == *a).into(),
            _ => natively(method, word, a, b),
        }
    }
}

/// A method of the type that `word` names, on the low bits of `a` and `b`.
fn natively(method: &str, word: Word, a: &BigInt, b: &BigInt) -> BigInt {
    let [a, b] = [a, b].map(|n| (n & BigInt::from(u128::MAX)).to_u128().unwrap());
    macro_rules! on {
        ($($word:ident $ty:ty),*) => {$(
            if word == $word {
                let (a, amount, b) = (a as $ty, b as u32, b as $ty);
                return match method {
                    "wrap" => a.into(),
                    "bit_not" => (!a).into(),
                    "bit_and" => (a & b).into(),
                    "bit_or" => (a | b).into(),
                    "bit_xor" => (a ^ b).into(),
                    "shl" => a.wrapping_shl(amount).into(),
                    "shr" => a.wrapping_shr(amount).into(),
                    "count_ones" => a.count_ones().into(),
                    "leading_zeros" => a.leading_zeros().into(),
                    "trailing_zeros" => a.trailing_zeros().into(),
                    _ => unreachable!("{method}"),
                };
            }
        )*};
    }
    on!(U8 u8, U16 u16, U32 u32, U64 u64, U128 u128, I8 i8, I16 i16, I32 i32, I64 i64, I128 i128);
    let (a, b) = (a & 1 == 1, b & 1 == 1);
    BigInt::from(match method {
        "wrap" | "shl" | "shr" | "count_ones" => a,
        "bit_not" | "leading_zeros" | "trailing_zeros" => !a,
        "bit_and" => a & b,
        "bit_or" => a | b,
        "bit_xor" => a ^ b,
        _ => unreachable!("{method}"),
    })
}
