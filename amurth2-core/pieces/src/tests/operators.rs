//! Each operator on numbers, forward and backward, against brute force.

use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Euclid, ToPrimitive, Zero};

use super::samples::{Sample, Vec, assert_well_formed, big, holds, int, pick, two_to, vec};
use crate::operator::{Gate, Op, Rounding, Word};
use crate::{BOOL, I8, I16, I32, I64, I128, U8, U16, U32, U64, U128};

/// Each type, with its least and its greatest value.
const WORDS: [(Word, i128, u128); 11] = [
    (BOOL, 0, 1),
    (U8, 0, u8::MAX as u128),
    (U16, 0, u16::MAX as u128),
    (U32, 0, u32::MAX as u128),
    (U64, 0, u64::MAX as u128),
    (U128, 0, u128::MAX),
    (I8, i8::MIN as i128, i8::MAX as u128),
    (I16, i16::MIN as i128, i16::MAX as u128),
    (I32, i32::MIN as i128, i32::MAX as u128),
    (I64, i64::MIN as i128, i64::MAX as u128),
    (I128, i128::MIN, i128::MAX as u128),
];

fn ends(word: Word) -> (BigInt, BigInt) {
    let (_, least, greatest) = WORDS.iter().find(|(other, ..)| *other == word).unwrap();
    ((*least).into(), (*greatest).into())
}

fn value(op: Op, [a, b, c]: [&BigInt; 3]) -> BigInt {
    let wrap = |word| {
        let (least, greatest) = ends(word);
        (a - &least).mod_floor(&(greatest - &least + 1)) + least
    };
    match op {
        Op::Constant | Op::Unknown => unreachable!("it has no operands"),
        Op::Not => a.is_zero().into(),
        Op::And => a.min(b).clone(),
        Op::Or => a.max(b).clone(),
        Op::Ite => if a.is_zero() { c } else { b }.clone(),
        Op::Eq => (a == b).into(),
        Op::Le => (a <= b).into(),
        Op::Fits(word) => (wrap(word) == *a).into(),
        Op::Add => a + b,
        Op::Sub => a - b,
        Op::Mul => a * b,
        Op::Div(_) if b.is_zero() => BigInt::ZERO,
        Op::Rem(_) if b.is_zero() => a.clone(),
        Op::Div(Rounding::Truncated) => a / b,
        Op::Rem(Rounding::Truncated) => a % b,
        Op::Div(Rounding::Euclidean) => a.div_euclid(b),
        Op::Rem(Rounding::Euclidean) => a.rem_euclid(b),
        Op::Min => a.min(b).clone(),
        Op::Max => a.max(b).clone(),
        Op::Gcd => a.gcd(b),
        Op::Wrap(word) => wrap(word),
        Op::Bitwise(Gate::And) => a & b,
        Op::Bitwise(Gate::Or) => a | b,
        Op::Bitwise(Gate::Xor) => a ^ b,
        Op::Power => two_to(a.to_u32().unwrap()),
        Op::Length => a.bits().into(),
        Op::CountOnes => a.magnitude().count_ones().into(),
        Op::TrailingZeros => a.trailing_zeros().unwrap_or(128).into(),
    }
}

/// Operands of the kinds that `op` takes. As in a network, the first stands in for any that it lacks.
fn operands(random: &mut Rng, op: Op) -> [Sample; 3] {
    let (word, ..) = pick(random, &WORDS);
    let mut all: Vec<Sample> = Vec::new();
    for side in 0..op.arity() {
        let ends = match (op, side) {
            (Op::Not | Op::And | Op::Or, _) | (Op::Ite, 0) => Some(ends(BOOL)),
            (Op::Bitwise(_), _) => Some(ends(word)),
            (Op::Power, _) => Some((0.into(), 127.into())),
            (Op::Length | Op::CountOnes | Op::TrailingZeros, _) => Some(ends(U128)),
            _ => None,
        };
        all.push(match (ends, all.last()) {
            (Some((lo, hi)), _) => Sample::between(random, &lo, &hi),
            (_, Some(last)) if random.u8(..4) == 0 => {
                let centre = pick(random, &last.members);
                Sample::around(random, &centre)
            }
            _ => Sample::any(random),
        });
    }
    [0, 1, 2].map(|side| all.get(side).unwrap_or(&all[0]).clone())
}

/// Each choice of a member for each operand, with the value that it gives.
fn table(op: Op, operands: &[Sample; 3]) -> Vec<([&BigInt; 3], BigInt)> {
    let mut rows = Vec::from_iter(operands[0].members.iter().map(|a| [a; 3]));
    for (side, operand) in operands.iter().enumerate().take(op.arity()).skip(1) {
        let choices = rows
            .iter()
            .flat_map(|row| operand.members.iter().map(move |n| (*row, n)));
        let chosen = choices.map(|(mut row, n)| {
            row[side] = n;
            row
        });
        rows = chosen.collect();
    }
    rows.into_iter().map(|row| (row, value(op, row))).collect()
}

fn assert_sound(ops: &[Op], rounds: usize) {
    let random = &mut Rng::with_seed(5);
    for &op in ops.iter().cycle().take(rounds * ops.len()) {
        let operands = operands(random, op);
        let [a, b, c] = operands.each_ref().map(|operand| &operand.piece);
        let (forward, table) = (op.forward(a, b, c), table(op, &operands));
        assert_well_formed(forward);
        for (row, value) in &table {
            assert!(holds(forward, value), "{op:?} of {row:?} in {operands:?}");
        }
        let ([x, y, z], first) = pick(random, &table);
        if [x, y, z, &first].iter().all(|n| n.bits() < 384) {
            assert_eq!(big(op.evaluate(int(x), int(y), int(z))), first, "{op:?}");
        }

        // In a network, a result lies within what the operands give.
        let wanted = match random.bool() {
            true => Sample::around(random, &first),
            false => Sample::of(vec![first, pick(random, &table).1]),
        };
        let Some(result) = forward.and_then(|forward| forward.meet(&wanted.piece)) else {
            continue;
        };
        let reaching = Vec::from_iter(table.iter().filter(|(_, n)| holds(Some(result), n)));
        for side in 0..op.arity() {
            let backward = op.backward(side, &result, [a, b, c]);
            assert_well_formed(backward);
            for (row, _) in &reaching {
                let is_kept = holds(backward, row[side]);
                assert!(is_kept, "{op:?} of {row:?} in {operands:?} to {result:?}");
            }
        }
    }
}

const ROUNDS: usize = 400;

#[test]
fn logic_and_comparisons() {
    assert_sound(&[Op::Not, Op::And, Op::Or], 50);
    assert_sound(&[Op::Ite, Op::Eq, Op::Le, Op::Min, Op::Max], ROUNDS);
}

#[test]
fn arithmetic() {
    assert_sound(&[Op::Add, Op::Sub, Op::Mul, Op::Gcd], ROUNDS);
}

#[test]
fn division() {
    let roundings = [Rounding::Truncated, Rounding::Euclidean];
    assert_sound(
        &[roundings.map(Op::Div), roundings.map(Op::Rem)].concat(),
        ROUNDS,
    );
}

#[test]
fn types() {
    let ops = WORDS.map(|(word, ..)| [Op::Fits(word), Op::Wrap(word)]);
    assert_sound(ops.as_flattened(), ROUNDS / 3);
}

#[test]
fn bits() {
    assert_sound(&[Gate::And, Gate::Or, Gate::Xor].map(Op::Bitwise), ROUNDS);
    assert_sound(
        &[Op::Power, Op::Length, Op::CountOnes, Op::TrailingZeros],
        ROUNDS,
    );
}

/// The operators on bits take their operands from `Wrap`, and rely on this.
#[test]
fn a_wrapped_piece_lies_in_its_type() {
    let random = &mut Rng::with_seed(6);
    for &(word, ..) in WORDS.iter().cycle().take(15 * ROUNDS) {
        let (a, (least, greatest)) = (Sample::any(random).piece, ends(word));
        let range = Op::Wrap(word).forward(&a, &a, &a).unwrap().range;
        assert!(
            least <= big(range.lo) && big(range.hi) <= greatest,
            "{a:?} as {word:?}"
        );
    }
}
