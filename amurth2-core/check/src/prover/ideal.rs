//! `Ideal`: no valid value holds all the results and yet excludes something that the output holds.
//!
//! The output is loose when there are inhabited inputs `a`, a valid `b` and a value `z` with
//!
//! ```text
//! z ∈ γ(output(a))   ∧   z ∉ γ(b)   ∧   ∀ x ∈ γ(a). f(x) ∈ γ(b)
//! ```
//!
//! `b` excludes `z` by one of the demands that make up its γ. Those that are bounds have a quicker
//! proof, in [`super::bounds`]. Any that are left go to a [`Search`] for the whole formula.

use amurth2_ir::spec::{Argument, Domain, IntType, Op, Problem, Reading, Term, Type, Value};

use super::bounds::{self, Side};
use super::search::{Allowance, Rival, Search};
use super::{Verdict, hull, remainders};
use crate::solver::{Answer, Effort, Solver};

/// A proof that an output is not ideal, made of constants.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Loose {
    pub inputs: Vec<Value>,
    pub output: Value,
    /// A valid value that holds every result.
    pub tighter: Value,
    /// A concrete value in `output` and not in `tighter`.
    pub excluded: Value,
}

/// Whether `output`, one component's value over `problem.inputs()`, is as tight as that component
/// allows. That it is sound is a separate obligation.
pub fn check_ideal(
    solver: &mut Solver,
    problem: &Problem,
    component: usize,
    output: &Value,
    effort: Effort,
) -> Verdict<Loose> {
    let target = problem.output.component(component);
    refute(solver, problem, &target, (&target, output), effort)
}

/// [`check_ideal`], for a message. It shows an input that has a result, if it is loose on one.
pub fn show_loose(
    solver: &mut Solver,
    problem: &Problem,
    component: usize,
    output: &Value,
    effort: Effort,
) -> Verdict<Loose> {
    let verdict = check_ideal(solver, problem, component, output, effort);
    if matches!(verdict, Verdict::Refuted(_)) && problem.returns.as_bool().is_none() {
        let live = Problem {
            inhabited: problem.inhabited.and(&problem.returns),
            ..problem.clone()
        };
        let telling = check_ideal(solver, &live, component, output, Effort::Glance);
        if matches!(telling, Verdict::Refuted(_)) {
            return telling;
        }
    }
    verdict
}

/// Evidence that one component of an output is ideal. Only [`prove_ideal`] makes it.
#[derive(Clone, Debug)]
pub struct Ideal {
    problem: Problem,
    component: usize,
    output: Value,
}

impl Ideal {
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    pub fn component(&self) -> usize {
        self.component
    }

    pub fn output(&self) -> &Value {
        &self.output
    }
}

/// [`check_ideal`], with evidence to show for a proof. The error is `None` if the solver gave up.
pub fn prove_ideal(
    solver: &mut Solver,
    problem: &Problem,
    component: usize,
    output: &Value,
    effort: Effort,
) -> Result<Ideal, Option<Box<Loose>>> {
    match check_ideal(solver, problem, component, output, effort) {
        Verdict::Proved => Ok(Ideal {
            problem: problem.clone(),
            component,
            output: output.clone(),
        }),
        Verdict::Refuted(loose) => Err(Some(Box::new(loose))),
        Verdict::Unknown => Err(None),
    }
}

/// [`check_ideal`] of a whole product, as a set. Its components may then still be loose one by one.
pub fn check_product_ideal(
    solver: &mut Solver,
    problem: &Problem,
    output: &Value,
    effort: Effort,
) -> Verdict<Loose> {
    // A value that a product excludes, one of its components excludes.
    Verdict::all((0..problem.output.components.len()).map(|index| {
        let target = problem.output.component(index);
        match refute(solver, problem, &target, (&problem.output, output), effort) {
            Verdict::Refuted(loose) => {
                let components = problem.output.components.iter().enumerate();
                let parts = components.map(|(other, component)| {
                    if other == index {
                        loose.tighter.clone()
                    } else {
                        component.top.clone()
                    }
                });
                Verdict::Refuted(Loose {
                    tighter: problem.output.assemble(parts),
                    ..loose
                })
            }
            verdict => verdict,
        }
    }))
}

/// Seeks a value of `target` that is tighter than `output`, a value of `domain`.
fn refute(
    solver: &mut Solver,
    problem: &Problem,
    target: &Domain,
    (domain, output): (&Domain, &Value),
    effort: Effort,
) -> Verdict<Loose> {
    if let Some(verdict) = super::strings::refute(solver, problem, target, (domain, output), effort)
    {
        return verdict;
    }
    // No choice of witnesses is known to settle it where a modulus is a field.
    let has_modulus = |arg: &Argument| arg.domain.components.iter().any(|c| c.modulus().is_some());
    let effort = match problem.args.iter().any(has_modulus) {
        true => Effort::Glance,
        false => effort,
    };
    let b = Value::variable("#b", &target.ty, problem.reading);
    let z = Value::variable("#z", &target.concrete, problem.reading);
    let demands = target.contains(&b, &z).flatten(&Op::And);
    let by = |solver: &mut Solver, demands: &[Term]| {
        refute_by(
            solver,
            problem,
            target,
            (domain, output),
            [&b, &z],
            demands,
            effort,
        )
    };
    if demands.len() < 2 {
        return by(solver, &demands);
    }
    let (some, others) = demands.split_at(demands.len() / 2);
    let (first, second) = solver.both(|solver| by(solver, some), |twin| by(twin, others));
    Verdict::all([first, second])
}

/// Seeks such a value `b` that excludes `z` by one of `demands`.
fn refute_by(
    solver: &mut Solver,
    problem: &Problem,
    target: &Domain,
    (domain, output): (&Domain, &Value),
    [b, z]: [&Value; 2],
    demands: &[Term],
    effort: Effort,
) -> Verdict<Loose> {
    let (b, z, mut demands) = (b.clone(), z.clone(), demands.to_vec());
    let (is_valid, holds_z) = (target.is_valid(&b), target.contains(&b, &z));
    let in_output = domain.contains(output, &z);
    let allowance = &mut Allowance::new(solver, effort);
    if let Type::Int(_) = z.ty {
        // After one fails, the output is probably loose, and only the search can show it.
        let tight = demands.iter().take_while(|demand| {
            let share = &mut allowance.part(allowance.left() / 2);
            is_tight_bound(share, problem, demand, &is_valid, &in_output, z.term())
        });
        let tight = tight.count();
        demands.drain(..tight);
    }
    if demands.is_empty() {
        return Verdict::Proved;
    }
    let rival = Rival {
        is_tighter: Term::all([
            is_valid,
            z.well_formed(),
            in_output,
            Term::all(demands).not(),
        ]),
        holds_result: target.contains(&b, &problem.result),
        holds_z,
        b,
        z,
    };
    let mut search = Search::new(problem, &rival);
    let model = match search.run(allowance) {
        Answer::Sat(model) => search.shrink(allowance, &problem.inputs(), model),
        Answer::Unsat => return Verdict::Proved,
        Answer::Unknown => return Verdict::Unknown,
    };
    Verdict::Refuted(Loose {
        inputs: problem
            .inputs()
            .iter()
            .map(|input| model.eval_value(input))
            .collect(),
        output: model.eval_value(output),
        tighter: model.eval_value(&rival.b),
        excluded: model.eval_value(&rival.z),
    })
}

/// Whether `demand` is a bound on `z` that holds of all the output, for each `b` that `is_valid`
/// and holds every result.
fn is_tight_bound(
    allowance: &mut Allowance,
    problem: &Problem,
    demand: &Term,
    is_valid: &Term,
    in_output: &Term,
    z: &Term,
) -> bool {
    let Some((side, rival)) = bounds::bound_in(demand, z) else {
        return false;
    };
    let [own] = &bounds::bounds_in(in_output, z, side)[..] else {
        return false;
    };
    let mut guesses = bounds::unrounded(own);
    // A bound that must have some residue is seldom itself a result.
    if remainders::occur_in(is_valid) {
        guesses.pop();
    }
    let cuts_output = Term::all([is_valid.clone(), side.admits(own, z), demand.not()]);
    let is_rounded = |t: &&Term| {
        let cuts = cuts_output.and(&side.admits(&rival, t));
        allowance.glance().refutes(&bounds::freed(&cuts, t))
    };
    let t = guesses.iter().find(is_rounded);
    t.is_some_and(|t| is_reached(allowance, problem, side, t))
}

/// Whether every integer that bounds all results on one side also bounds `t`.
fn is_reached(allowance: &mut Allowance, problem: &Problem, side: Side, t: &Term) -> bool {
    let (problem, t) = hull::generalized(problem, t);
    let n = Value::variable("#n", &Type::Int(IntType::I64), Reading::Mathematical);
    let rival = Rival {
        is_tighter: side.admits(n.term(), &t).not(),
        holds_result: side.admits(n.term(), problem.result.term()),
        holds_z: Term::bool(false),
        z: n.clone(),
        b: n,
    };
    let mut search = Search::new(&problem, &rival);
    search.is_refuted_by_ends(allowance) || matches!(search.run(allowance), Answer::Unsat)
}
