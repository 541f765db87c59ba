//! Holds the verdicts to brute force, on ranges of three-bit words.

use amurth2_ir::spec::*;
use fastrand::Rng;

use super::domains::*;
use crate::prover::*;
use crate::solver::{Effort, Solver};

const WORD: IntType = IntType::unsigned(3);

/// An expression as a term, and as native code over the same operands.
type Twin = (Term, Box<dyn Fn(&[i64]) -> i64>);

fn draw(rng: &mut Rng, operands: &[Term], depth: u32) -> Twin {
    if depth == 0 {
        let (index, constant) = (rng.usize(..=operands.len()), [0, 1, 7][rng.usize(..3)]);
        return match operands.get(index) {
            Some(operand) => (operand.clone(), Box::new(move |values| values[index])),
            None => (int(constant), Box::new(move |_| constant)),
        };
    }
    let ((a, f), (b, g)) = (draw(rng, operands, depth - 1), draw(rng, operands, 0));
    let (op, native): (Op, fn(i64, i64) -> i64) = match rng.u8(..8) {
        0 => (Op::Add, |a, b| a + b),
        1 => (Op::Mul, |a, b| a * b),
        2 => (Op::BitAnd(WORD), |a, b| a & b),
        3..6 => (Op::Min, i64::min),
        _ => (Op::Max, i64::max),
    };
    (
        a.binary(op, &b).unary(Op::Wrap(WORD)),
        Box::new(move |values| native(f(values), g(values)) & 7),
    )
}

#[test]
fn verdicts_match_brute_force() {
    let (domain, mut seen) = (range(WORD), [[0; 2]; 2]);
    let ranges: Vec<(i64, i64)> = (0..8)
        .flat_map(|lo| (lo..8).map(move |hi| (lo, hi)))
        .collect();
    let solver = &mut Solver::new(10.0);
    for seed in 0..80 {
        let expression = |operands: &[Term]| draw(&mut Rng::with_seed(seed), operands, 2);
        let signature = signature(&domain, 2, &domain, |x| total(expression(x).0));
        let problem = Problem::new(&signature, Reading::Machine);
        let [x, y] = [0, 1].map(|arg| problem.args[arg].input.leaves.clone());
        // The operation on the bounds is right when it is monotone. Some seeds spoil a bound.
        let (lo, f) = expression(&[x[0].clone(), y[0].clone()]);
        let (hi, _) = expression(&[x[1].clone(), y[1].clone()]);
        let (keeps_lo, keeps_hi) = (seed % 4 != 0, seed % 3 != 0);
        let output = domain.top().with_leaves(vec![
            if keeps_lo { lo } else { int(0) },
            if keeps_hi { hi } else { int(7) },
        ]);
        let (mut is_sound, mut is_tight) = (true, true);
        for (x, y) in ranges
            .iter()
            .flat_map(|x| ranges.iter().map(move |y| (x, y)))
        {
            let results = || {
                (x.0..=x.1)
                    .flat_map(|x| (y.0..=y.1).map(move |y| [x, y]))
                    .map(|xy| f(&xy))
            };
            let (least, greatest) = (results().min().unwrap(), results().max().unwrap());
            let (lo, hi) = (
                if keeps_lo { f(&[x.0, y.0]) } else { 0 },
                if keeps_hi { f(&[x.1, y.1]) } else { 7 },
            );
            is_sound &= lo <= least && greatest <= hi;
            is_tight &= lo > hi || (least <= lo && hi <= greatest);
        }
        let sound = check_soundness(
            solver,
            &problem,
            0,
            &Outcome::of(output.clone()),
            Effort::Normal,
        );
        let ideal = check_ideal(solver, &problem, 0, &output, Effort::Normal);
        assert!(
            sound != Verdict::Unknown && ideal != Verdict::Unknown,
            "seed {seed}"
        );
        assert_eq!(
            (sound.is_proved(), ideal.is_proved()),
            (is_sound, is_tight),
            "seed {seed}"
        );
        seen[usize::from(is_sound)][usize::from(is_tight)] += 1;
    }
    assert!(seen.iter().flatten().all(|count| *count > 0), "{seen:?}");
}
