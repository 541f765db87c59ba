//! Shortens the test for bottom that a transformer runs on its reduced arguments.

use std::slice;
use std::sync::Arc;

use amurth2_check::entry::is_large_reduction;
use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{Domain, Function, Op, Operation, Reading, Term, Type, Value};

/// `operation`, with each argument's `is_bottom` less the cases that σ makes needless.
pub fn after_reduction(solver: &mut Solver, operation: &Operation) -> Operation {
    let mut operation = operation.clone();
    for (_, domain) in &mut operation.signature.args {
        if !operation.direct && domain.is_product() {
            let is_bottom = shortened(solver, domain);
            Arc::make_mut(domain).is_bottom = is_bottom;
        }
    }
    operation
}

fn shortened(solver: &mut Solver, domain: &Domain) -> Function {
    let a = Value::variable("#a", &domain.ty, Reading::Mathematical);
    let reduced = domain.reduce.value(slice::from_ref(&a));
    if is_large_reduction(&reduced) {
        return domain.is_bottom.clone();
    }
    let test = |cases: &[Term]| {
        let any = Value::scalar(Type::Bool, Term::any(cases.iter().cloned()));
        Function::total(domain.is_bottom.params.clone(), any)
    };
    let holds = |cases: &[Term]| test(cases).value(slice::from_ref(&reduced)).term().clone();
    let mut cases = domain.is_bottom.body.value.term().flatten(&Op::Or);
    cases.sort_by_key(|case| Term::subterms([case]).len());
    for index in (0..cases.len()).rev() {
        let case = cases.remove(index);
        let is_needed = holds(slice::from_ref(&case)).and(&holds(&cases).not());
        if !matches!(
            solver.decide(&domain.is_valid(&a).and(&is_needed), Effort::Glance),
            Answer::Unsat
        ) {
            cases.insert(index, case);
        }
    }
    test(&cases)
}
