//! The inputs that a transformer sees once σ has run.

use amurth2_ir::spec::{Argument, Problem, Reading, Term, Value};

use crate::solver::{Answer, Effort, Solver};

/// `problem`, whose `valid` also says that σ gave each input of a product domain.
pub fn on_reduced_inputs(solver: &mut Solver, mut problem: Problem) -> Problem {
    for arg in problem.args.iter().filter(|arg| arg.domain.is_product()) {
        problem.valid = problem.valid.and(&is_reduced(solver, arg, problem.reading));
    }
    problem
}

/// A formula that can be met exactly when the argument, if it is not empty, is σ of a valid value.
fn is_reduced(solver: &mut Solver, arg: &Argument, reading: Reading) -> Term {
    let domain = &arg.domain;
    let reduction = domain.reduction_of_inhabited();
    let reduce = |value: &Value| reduction.value(std::slice::from_ref(value));
    let (a, x) = (
        Value::variable("#a", &domain.ty, reading),
        Value::variable("#x", &domain.concrete, reading),
    );
    let moves_again = Term::all([
        domain.is_valid(&a),
        x.well_formed(),
        domain.contains(&a, &x),
        reduce(&reduce(&a)).equals(&reduce(&a)).not(),
    ]);
    if matches!(solver.decide(&moves_again, Effort::Glance), Answer::Unsat) {
        return reduce(&arg.input).equals(&arg.input);
    }
    let given = Value::variable(&format!("#unreduced {}", arg.name), &domain.ty, reading);
    domain
        .is_valid(&given)
        .and(&reduce(&given).equals(&arg.input))
}
