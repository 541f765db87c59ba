//! Finds inputs on which a transformer beats the direct product, for `cargo amurth2 explain`.

use std::fmt::Write;

use crate::solver::{Answer, Effort, Solver};
use crate::spec::{
    Function, Operation, Problem, Reading, Refusal, Requirement, Sort, Term, Type, Value,
};
use crate::{lower, produce};

const EXAMPLES: usize = 3;

/// Small numbers are easier to read, so they are tried first.
const MAGNITUDES: [Option<i64>; 3] = [Some(9), Some(99), None];

pub fn with_direct(operation: &Operation, code: &str) -> Result<String, Refusal> {
    let signature = &operation.signature;
    let mut domains = signature
        .args
        .iter()
        .map(|(_, d)| d)
        .chain([&signature.output]);
    if operation.direct {
        return Ok("This is the direct product's own transformer.".into());
    } else if !domains.any(|domain| domain.is_product()) {
        return Ok("No domain here is a product, so there is no direct product to beat.".into());
    } else if matches!(lower::layers(code, &types(operation)), Ok(Some(_))) {
        return Ok("This splits cases on bits, and is too large for the solver to compare.".into());
    }
    let direct = produce::operation(&Operation {
        direct: true,
        require: Requirement::Sound,
        ..operation.clone()
    })?;

    let problem = Problem::new(signature, Reading::Machine);
    let inputs = problem.inputs();
    let ours = read(operation, code)?.value(&inputs);
    let theirs = read(operation, &direct.code)?.value(&inputs);
    let output = &signature.output;
    let excluded = Value::variable("#excluded", &output.concrete, Reading::Machine);
    let mut wanted = Term::all([
        problem.valid.clone(),
        problem.inhabited.clone(),
        problem.returns.clone(),
        excluded.well_formed(),
        output.contains(&theirs, &excluded),
        output.contains(&ours, &excluded).not(),
    ]);

    let (mut solver, mut text, mut shown) = (Solver::new(operation.budget), String::new(), 0);
    let mut is_settled = false;
    for magnitude in MAGNITUDES {
        let small = magnitude.map_or(Term::bool(true), |limit| within(&inputs, limit));
        while shown < EXAMPLES {
            let answer = solver.check(&wanted.and(&small), Effort::Final);
            is_settled = matches!(answer, Answer::Unsat);
            let Answer::Sat(model) = answer else { break };
            shown += 1;
            for argument in &problem.args {
                let input = model.eval_value(&argument.input);
                wanted = wanted.and(&argument.input.equals(&input).not());
                let _ = writeln!(text, "  {:<8} {input}", argument.name);
            }
            let [theirs, ours, excluded] = [&theirs, &ours, &excluded].map(|v| model.eval_value(v));
            let _ = writeln!(
                text,
                "  direct   {theirs}\n  reduced  {ours}, without {excluded}\n"
            );
        }
    }
    Ok(match (shown, is_settled) {
        (0, true) => "On no input does it exclude a value that the direct product keeps.".into(),
        (0, false) => "The solver gave up on comparing it with the direct product.".into(),
        _ => format!(
            "It beats the direct product on inputs such as these:\n\n{}",
            text.trim_end()
        ),
    })
}

fn types(operation: &Operation) -> Vec<Type> {
    let signature = &operation.signature;
    let domains = signature
        .args
        .iter()
        .map(|(_, d)| d)
        .chain([&signature.output]);
    domains.map(|domain| domain.ty.clone()).collect()
}

fn read(operation: &Operation, code: &str) -> Result<Function, Refusal> {
    let types = types(operation);
    let functions = lower::entry(code, &types).ok();
    let is_typed = |function: &Function| {
        let params = function.params.iter().map(|param| &param.ty);
        params.chain([&function.body.value.ty]).eq(&types)
    };
    (functions.and_then(|mut functions| functions.remove(&operation.name)))
        .filter(is_typed)
        .ok_or_else(|| Refusal::new("the entry cannot be read: run `cargo amurth2 check`"))
}

/// Every number in `values` is at most `limit` from zero.
fn within(values: &[Value], limit: i64) -> Term {
    let leaves = values.iter().flat_map(|value| &value.leaves);
    let numbers = leaves.filter(|leaf| matches!(leaf.sort(), Sort::Int | Sort::Bound));
    Term::all(numbers.map(|leaf| {
        let number = |n| Term::number(leaf.sort(), n);
        number(-limit).le(leaf).and(&leaf.le(&number(limit)))
    }))
}
