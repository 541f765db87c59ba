//! The obligations of a transformer, of σ and of a lattice method, from the contracts of their calls.

use amurth2_ir::spec::{Domain, Layer, Method, Problem, Reading, Signature, Term, Type, Value};

use super::{Layers, meets};
use crate::prover::Verdict;
use crate::solver::Solver;

fn find<'a>(layers: &'a [Layer], name: &str, ty: &Type) -> Result<&'a Layer, Verdict<String>> {
    let unraw = |name: &str| name.trim_start_matches("r#").to_owned();
    let is_wanted =
        |layer: &&Layer| unraw(&layer.name) == unraw(name) && layer.function.body.value.ty == *ty;
    (layers.iter().find(is_wanted)).ok_or_else(|| Verdict::Refuted(name.into()))
}

/// What `check_transformer` proves, of every component of the function
/// called `name`.
pub fn check_layered_transformer(
    solver: &mut Solver,
    signature: &Signature,
    layers: &[Layer],
    name: &str,
) -> Verdict<String> {
    let problem = Problem::new(signature, Reading::Machine);
    let mut check = || {
        let root = find(layers, name, &signature.output.ty)?;
        let proved = Layers::of_operation(solver, &problem, layers)?;
        let (outcome, assumed) = proved.enter(root, &problem.inputs(), &[])?;
        let (output, has_result) = (&outcome.value, problem.inhabited.and(&problem.returns));
        let clauses = vec![
            (Term::bool(true), signature.output.is_valid(output)),
            (
                has_result,
                signature.output.contains(output, &problem.result),
            ),
        ];
        meets(solver, root, &problem.valid, (&outcome, &assumed), clauses)
    };
    check().err().unwrap_or(Verdict::Proved)
}

/// What `check_reduction` and `check_is_bottom`
/// prove in the machine reading, of the functions called `reduce` and `is_bottom`.
pub fn check_layered_reduction(
    solver: &mut Solver,
    domain: &Domain,
    layers: &[Layer],
) -> Verdict<String> {
    let a = [Value::variable("self", &domain.ty, Reading::Machine)];
    let x = Value::variable("#x", &domain.concrete, Reading::Machine);
    let (valid, before) = (domain.is_valid(&a[0]), domain.contains(&a[0], &x));
    let mut check = || {
        let proved = Layers::of_domain(solver, &x, layers)?;
        let reduce = find(layers, "reduce", &domain.ty)?;
        let (outcome, assumed) = proved.enter(reduce, &a, &[])?;
        let after = domain.contains(&outcome.value, &x);
        let clauses = vec![
            (Term::bool(true), domain.is_valid(&outcome.value)),
            (before.clone(), after.clone()),
            (after, before.clone()),
        ];
        meets(solver, reduce, &valid, (&outcome, &assumed), clauses)?;
        let is_bottom = find(layers, "is_bottom", &Type::Bool)?;
        let (outcome, assumed) = proved.enter(is_bottom, &a, &[])?;
        let clauses = vec![(before.clone(), outcome.value.term().not())];
        meets(solver, is_bottom, &valid, (&outcome, &assumed), clauses)
    };
    check().err().unwrap_or(Verdict::Proved)
}

/// What `check_method` proves in the machine reading.
pub fn check_layered_method(
    solver: &mut Solver,
    domain: &Domain,
    layers: &[Layer],
    method: Method,
) -> Verdict<String> {
    let x = Value::variable("#x", &domain.concrete, Reading::Machine);
    let pair = ["self", "other"].map(|name| Value::variable(name, &domain.ty, Reading::Machine));
    let [in_a, in_b] = pair.each_ref().map(|value| domain.contains(value, &x));
    let (args, valid) = match method {
        Method::Constant => (vec![x.clone()], Term::bool(true)),
        _ => (
            pair.to_vec(),
            Term::all(pair.iter().map(|value| domain.is_valid(value))),
        ),
    };
    let mut check = || {
        let proved = Layers::of_domain(solver, &x, layers)?;
        let layer = find(layers, method.name(), &method.result(domain))?;
        let (outcome, assumed) = proved.enter(layer, &args, &[])?;
        let holds_if = |sources: &[&Term]| {
            let holds = sources
                .iter()
                .map(|&source| (source.clone(), domain.contains(&outcome.value, &x)));
            holds
                .chain([(Term::bool(true), domain.is_valid(&outcome.value))])
                .collect()
        };
        let clauses = match method {
            Method::Constant => holds_if(&[&Term::bool(true)]),
            Method::Join | Method::Widen => holds_if(&[&in_a, &in_b]),
            Method::Meet => holds_if(&[&in_a.and(&in_b)]),
            Method::Leq => vec![(outcome.value.term().and(&in_a), in_b.clone())],
        };
        meets(solver, layer, &valid, (&outcome, &assumed), clauses)
    };
    check().err().unwrap_or(Verdict::Proved)
}
