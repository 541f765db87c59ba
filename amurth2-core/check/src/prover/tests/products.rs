//! Holds the quick proofs about bounds to brute force, on a product of two ranges with parities.

use amurth2_ir::spec::*;
use fastrand::Rng;

use super::domains::*;
use crate::prover::*;
use crate::solver::{Effort, Solver};

enum Expression {
    Argument(usize),
    Abs(Box<Self>),
    Binary(Op, Box<Self>, Box<Self>),
}

impl Expression {
    fn draw(rng: &mut Rng, depth: u32) -> Self {
        let pick = if depth == 0 { 0 } else { rng.usize(..6) };
        let mut operand = || Box::new(Self::draw(rng, depth - 1));
        match pick {
            0 => Self::Argument(rng.usize(..2)),
            1 => Self::Abs(operand()),
            _ => {
                let op = [Op::Add, Op::Sub, Op::Min, Op::Max][pick - 2].clone();
                Self::Binary(op, operand(), operand())
            }
        }
    }

    fn term(&self, args: &[Term]) -> Term {
        match self {
            Self::Argument(index) => args[*index].clone(),
            Self::Abs(a) => abs(&a.term(args)),
            Self::Binary(op, a, b) => a.term(args).binary(op.clone(), &b.term(args)),
        }
    }

    fn native(&self, args: [i64; 2]) -> i64 {
        match self {
            Self::Argument(index) => args[*index],
            Self::Abs(a) => a.native(args).abs(),
            Self::Binary(Op::Add, a, b) => a.native(args) + b.native(args),
            Self::Binary(Op::Sub, a, b) => a.native(args) - b.native(args),
            Self::Binary(Op::Min, a, b) => a.native(args).min(b.native(args)),
            Self::Binary(_, a, b) => a.native(args).max(b.native(args)),
        }
    }

    /// Interval arithmetic: always sound, and often loose when an argument is used twice.
    fn range(&self, args: &[[Term; 2]]) -> [Term; 2] {
        match self {
            Self::Argument(index) => args[*index].clone(),
            Self::Abs(a) => {
                let [lo, hi] = a.range(args);
                [max(&max(&int(0), &lo), &neg(&hi)), max(&neg(&lo), &hi)]
            }
            Self::Binary(op, a, b) => {
                let ([a_lo, a_hi], mut b) = (a.range(args), b.range(args));
                b.rotate_left(usize::from(*op == Op::Sub));
                [
                    a_lo.binary(op.clone(), &b[0]),
                    a_hi.binary(op.clone(), &b[1]),
                ]
            }
        }
    }
}

/// The fields of values that stand for each small range, unreduced where that shows in a field.
fn inputs() -> Vec<([i64; 4], [i64; 2])> {
    let ranges = (-3i64..=3).flat_map(|lo| (lo..=3).map(move |hi| [lo, hi]));
    let fields = |[lo, hi]: [i64; 2]| {
        let below = |parity: i64| lo - 3 * (lo - parity).rem_euclid(2);
        let above = |parity: i64| hi + (hi - parity).rem_euclid(2);
        ([below(1), above(1), below(0), above(0)], [lo, hi])
    };
    ranges.map(fields).collect()
}

#[test]
fn verdicts_on_rounded_bounds_match_brute_force() {
    let (domain, inputs) = (product(&aligned(1), &aligned(0)), inputs());
    let (solver, mut seen) = (&mut Solver::new(10.0), [[0; 2]; 2]);
    for seed in 0..30 {
        let f = Expression::draw(&mut Rng::with_seed(seed), 2);
        let signature = signature(&domain, 2, &domain, |x| total(f.term(x)));
        let problem = Problem::new(&signature, Reading::Mathematical);
        // Some seeds read one field in place of two, or move a bound either way.
        let hulls = problem.args.iter().map(|arg| match &arg.input.leaves[..] {
            a if seed % 5 == 1 => [a[0].clone(), min(&a[1], &a[3])],
            a => [max(&a[2], &a[0]), min(&a[1], &a[3])],
        });
        let [lo, hi] = f.range(&Vec::from_iter(hulls));
        let (lo, hi) = match seed % 5 {
            2 => (lo, add(&hi, &int(1))),
            3 => (add(&lo, &int(1)), hi),
            _ => (lo, hi),
        };
        let to_odd = |n: &Term| modulo(&add(n, &int(1)), &int(2));
        let odd = vec![sub(&lo, &to_odd(&lo)), add(&hi, &to_odd(&hi))];
        let output = domain.components[0].top.with_leaves(odd);

        let (mut is_sound, mut is_tight) = (true, true);
        for (x, y) in inputs
            .iter()
            .flat_map(|x| inputs.iter().map(move |y| (x, y)))
        {
            let members = (x.1[0]..=x.1[1]).flat_map(|x| (y.1[0]..=y.1[1]).map(move |y| [x, y]));
            let results = Vec::from_iter(members.map(|members| f.native(members)));
            let (least, greatest) = (results.iter().min().unwrap(), results.iter().max().unwrap());
            let mut at = Assignment::default();
            for (arg, fields) in problem.args.iter().zip([x.0, y.0]) {
                let fields = fields.map(|field| int(field).to_bound());
                at.bind(&arg.input, &arg.input.with_leaves(fields.into()));
            }
            let bounds = at.eval_all(&output.leaves);
            let [lo, hi] =
                [0, 1].map(|side| i64::try_from(bounds[side].integer().unwrap()).unwrap());
            is_sound &= lo <= *least && *greatest <= hi;
            is_tight &= lo > hi || (least - 1 <= lo && hi <= greatest + 1);
        }
        let outcome = Outcome::of(output.clone());
        let sound = check_soundness(solver, &problem, 0, &outcome, Effort::Normal);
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
    let [[_, unsound], [loose, ideal]] = seen;
    assert!(unsound > 0 && loose > 0 && ideal > 0, "{seen:?}");
}

#[test]
fn a_bound_that_a_residue_keeps_from_being_a_member_is_loose() {
    let domain = product(&interval(), &residue(5));
    let signature = signature(&domain, 2, &domain, |x| total(add(&x[0], &x[1])));
    let mut problem = Problem::new(&signature, Reading::Mathematical);
    let [x, y] = [0, 1].map(|arg| problem.args[arg].input.leaves.clone());
    let output = (domain.components[0].top).with_leaves(vec![add(&x[0], &y[0]), add(&x[1], &y[1])]);
    let solver = &mut Solver::new(1.0);
    let verdict = check_ideal(solver, &problem, 0, &output, Effort::Normal);
    assert!(matches!(verdict, Verdict::Refuted(_)));

    for arg in &problem.args {
        for bound in &arg.input.leaves[..2] {
            let member = arg.member.with_leaves(vec![bound.to_int()]);
            let is_member = domain.contains(&arg.input, &member);
            problem.valid = (problem.valid).and(&bound.unary(Op::IsFinite).implies(&is_member));
        }
    }
    assert!(check_ideal(solver, &problem, 0, &output, Effort::Normal).is_proved());
}
