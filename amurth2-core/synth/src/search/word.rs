//! Scalars as single machine words, for evaluating millions of them.
//!
//! This agrees with the exact evaluator on numbers below 2¹⁰⁰. A larger product keeps its sign and
//! its low bits, which is all that a comparison or a `Wrap` needs.

use amurth2_ir::spec::{Constant, Extended, IntType, Op, Sort, Term, Value};
use num_traits::{Signed, ToPrimitive};

/// A Boolean as 0 or 1, an integer, or one of the two infinities.
pub type Word = i128;

pub const POS_INF: Word = Word::MAX;
pub const NEG_INF: Word = -POS_INF;

/// No finite word is larger, so the sum of two cannot overflow.
const HUGE: Word = 1 << 125;
const LOW_BITS: Word = (1 << 100) - 1;

#[inline(always)]
pub fn is_finite(word: Word) -> bool {
    word != POS_INF && word != NEG_INF
}

pub fn of_constant(constant: &Constant) -> Word {
    match constant {
        Constant::Bool(b) => Word::from(*b),
        // Strings have a search of their own.
        Constant::Str(_) => 0,
        Constant::Bound(Extended::NegInf) => NEG_INF,
        Constant::Bound(Extended::PosInf) => POS_INF,
        Constant::Int(n) | Constant::Bound(Extended::Finite(n)) => match n.to_i128() {
            Some(word) => word.clamp(-HUGE, HUGE),
            None if n.is_negative() => -HUGE,
            None => HUGE,
        },
    }
}

/// The leaves of a constant value.
pub fn of_value(value: &Value) -> Vec<Word> {
    value
        .leaves
        .iter()
        .map(|leaf| leaf.as_constant().map_or(0, of_constant))
        .collect()
}

pub fn to_term(sort: Sort, word: Word) -> Term {
    match word {
        _ if sort == Sort::Bool => Term::bool(word != 0),
        POS_INF => Term::bound(Extended::PosInf),
        NEG_INF => Term::bound(Extended::NegInf),
        _ => Term::number(sort, word),
    }
}

/// The constant of the same type as `like` that has these leaves.
pub fn to_value(like: &Value, words: &[Word]) -> Value {
    like.with_leaves(
        like.leaves
            .iter()
            .zip(words)
            .map(|(leaf, &word)| to_term(leaf.sort(), word))
            .collect(),
    )
}

/// The least and the greatest value of a type.
pub fn limits(ty: IntType) -> (Word, Word) {
    let bits = ty.bits.min(125);
    if ty.signed {
        (-(1 << (bits - 1)), (1 << (bits - 1)) - 1)
    } else {
        (0, (1 << bits) - 1)
    }
}

#[inline(always)]
pub fn add(a: Word, b: Word) -> Word {
    if a > HUGE || a < -HUGE {
        if a == -b { 0 } else { a }
    } else if b > HUGE || b < -HUGE {
        b
    } else {
        let sum = a + b;
        if sum > HUGE || sum < -HUGE {
            huge(sum > 0, sum)
        } else {
            sum
        }
    }
}

pub fn mul(a: Word, b: Word) -> Word {
    if !is_finite(a) || !is_finite(b) {
        return a.signum() * b.signum() * POS_INF;
    }
    match a.checked_mul(b) {
        Some(product) if (-HUGE..=HUGE).contains(&product) => product,
        _ => huge((a > 0) == (b > 0), a.wrapping_mul(b)),
    }
}

fn huge(positive: bool, low: Word) -> Word {
    (low & LOW_BITS) + if positive { HUGE / 2 } else { -HUGE / 2 }
}

/// The value of an operator. Operands that it does not take are ignored.
#[inline(always)]
pub fn apply(op: &Op, a: Word, b: Word, c: Word) -> Word {
    match op {
        Op::Not => 1 - a,
        Op::And => a & b,
        Op::Or => a | b,
        Op::Ite => {
            if a != 0 {
                b
            } else {
                c
            }
        }
        Op::Eq => (a == b) as Word,
        Op::Lt => (a < b) as Word,
        Op::Le => (a <= b) as Word,
        Op::Neg => -a,
        Op::Add => add(a, b),
        Op::Sub => add(a, -b),
        Op::Min => {
            if a < b {
                a
            } else {
                b
            }
        }
        Op::Max => {
            if a < b {
                b
            } else {
                a
            }
        }
        Op::Finite => a,
        Op::Integer => {
            if is_finite(a) {
                a
            } else {
                0
            }
        }
        Op::IsFinite => is_finite(a) as Word,
        _ => rare(op, a, b),
    }
}

fn rare(op: &Op, a: Word, b: Word) -> Word {
    let integer = |word| if is_finite(word) { word } else { 0 };
    let fits = |ty| !is_finite(a) || wrap(ty, a) == a;
    let bits = |ty: IntType| a as u128 & (u128::MAX >> (128 - ty.bits));
    let amount = |ty: IntType| b.rem_euclid(ty.bits.into()) as u32;
    match *op {
        Op::Mul => mul(a, b),
        Op::Div | Op::DivEuclid if integer(b) == 0 => 0,
        Op::Div | Op::DivEuclid if !is_finite(a) => a * b.signum(),
        Op::Div => a / b,
        Op::DivEuclid => a.div_euclid(b),
        Op::Rem | Op::RemEuclid if integer(b) == 0 => integer(a),
        Op::Rem => integer(a) % b,
        Op::RemEuclid => integer(a).rem_euclid(b),
        Op::Gcd => num_integer::gcd(a, b),
        Op::Wrap(ty) => wrap(ty, a),
        Op::Fits(ty) | Op::Stores(ty) => fits(ty).into(),
        Op::Saturate(ty) => {
            if fits(ty) {
                a
            } else {
                a.signum() * POS_INF
            }
        }
        Op::BitNot(ty) => wrap(ty, !a),
        Op::BitAnd(ty) => wrap(ty, a & b),
        Op::BitOr(ty) => wrap(ty, a | b),
        Op::BitXor(ty) => wrap(ty, a ^ b),
        Op::Shl(ty) => wrap(ty, a << amount(ty)),
        Op::Shr(ty) => wrap(ty, a) >> amount(ty),
        Op::CountOnes(ty) => bits(ty).count_ones().into(),
        Op::LeadingZeros(ty) => (bits(ty).leading_zeros() - (128 - ty.bits)).into(),
        Op::TrailingZeros(ty) => bits(ty).trailing_zeros().min(ty.bits).into(),
        // A sort that has no words. The prover rejects whatever rests on this.
        _ => 0,
    }
}

fn wrap(ty: IntType, word: Word) -> Word {
    let spare = 128 - ty.bits;
    let wrapped = if ty.signed {
        (word << spare) >> spare
    } else {
        (((word as u128) << spare) >> spare).min(HUGE as u128) as Word
    };
    wrapped.clamp(-HUGE, HUGE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_agree_with_the_exact_evaluator() {
        use Op::*;
        let mut rng = fastrand::Rng::with_seed(1);
        let mut number = |sort| match rng.u8(..8) {
            0 if sort == Sort::Bound => [NEG_INF, POS_INF][rng.usize(..2)],
            1 => rng.i128(-(1 << 48)..1 << 48),
            _ => rng.i128(-9..=9),
        };
        let mut ops = Vec::new();
        for sort in [Sort::Int, Sort::Bound] {
            ops.extend(
                [
                    Eq, Lt, Le, Add, Sub, Mul, Div, DivEuclid, Rem, RemEuclid, Min, Max,
                ]
                .map(|op| (op, sort, 2)),
            );
            ops.extend([Neg, Fits(IntType::U8)].map(|op| (op, sort, 1)));
        }
        ops.extend([Integer, IsFinite, Saturate(IntType::I32)].map(|op| (op, Sort::Bound, 1)));
        ops.push((Gcd, Sort::Int, 2));
        for ty in [IntType::U8, IntType::I32, IntType::I64, IntType::U64] {
            ops.extend([BitAnd, BitOr, BitXor, Shl, Shr].map(|op| (op(ty), Sort::Int, 2)));
            ops.extend(
                [Wrap, BitNot, CountOnes, LeadingZeros, TrailingZeros]
                    .map(|op| (op(ty), Sort::Int, 1)),
            );
        }
        for (op, sort, arity) in ops {
            for _ in 0..200 {
                let (a, b) = (number(sort), number(sort));
                let exact = Term::apply(
                    op.clone(),
                    [a, b][..arity]
                        .iter()
                        .map(|&word| to_term(sort, word))
                        .collect(),
                );
                assert_eq!(
                    Some(apply(&op, a, b, 0)),
                    exact.as_constant().map(of_constant),
                    "{op:?} of {a} and {b}"
                );
            }
        }
    }

    #[test]
    fn a_product_past_a_word_keeps_its_sign_and_low_bits() {
        let most = Word::from(u64::MAX);
        assert!(mul(most, most) > most && mul(most, -most) < -most);
        assert_eq!(wrap(IntType::U64, mul(most, most)), 1);
    }
}
