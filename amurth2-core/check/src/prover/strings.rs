//! `Ideal` where there are strings: the formula of `ideal.rs`, with other instances.
//!
//! A member is first tried as each field of its input. After that each instance is a constant,
//! which folds to a fact about classes.

use amurth2_ir::spec::{Argument, Assignment, Domain, Op, Problem, Sort, Term, Type, Value};

use super::{Loose, Verdict};
use crate::solver::{Answer, Effort, Solver};

/// How many instances may be added to one proof.
const ROUNDS: usize = 96;
/// The same where values hold strings, so that each constant is one more class.
const ROUNDS_WITH_FIELDS: usize = 8;
/// The most instances that are made of fields.
const MOST_FIRST: usize = 16;

/// Seeks a value of `target` that is tighter than `output`. `None` if there are no strings.
pub(super) fn refute(
    solver: &mut Solver,
    problem: &Problem,
    target: &Domain,
    (domain, output): (&Domain, &Value),
    effort: Effort,
) -> Option<Verdict<Loose>> {
    let b = Value::variable("#b", &target.ty, problem.reading);
    let z = Value::variable("#z", &target.concrete, problem.reading);
    let is_loose = Term::all([
        problem.valid.clone(),
        problem.inhabited.clone(),
        target.is_valid(&b),
        z.well_formed(),
        domain.contains(output, &z),
        target.contains(&b, &z).not(),
    ]);
    let misses = target.contains(&b, &problem.result).not();
    let escapes = problem.inhabited.and(&problem.returns).and(&misses);
    Term::mention_text([&is_loose, &escapes]).then(|| {
        match decide(solver, problem, (&is_loose, &escapes, &b), effort) {
            Answer::Sat(model) => Verdict::Refuted(Loose {
                inputs: Vec::from_iter(problem.inputs().iter().map(|a| model.eval_value(a))),
                output: model.eval_value(output),
                tighter: model.eval_value(&b),
                excluded: model.eval_value(&z),
            }),
            Answer::Unsat => Verdict::Proved,
            Answer::Unknown => Verdict::Unknown,
        }
    })
}

/// Decides `is_loose` together with "no members escape", in which `b` and the inputs are free.
fn decide(
    solver: &mut Solver,
    problem: &Problem,
    (is_loose, escapes, b): (&Term, &Term, &Value),
    effort: Effort,
) -> Answer {
    let members = problem.members();
    let instance = |values: &[Value]| {
        let pairs = members
            .iter()
            .zip(values)
            .flat_map(|(m, v)| m.leaves.iter().zip(&v.leaves));
        let fits =
            pairs.filter_map(|(member, term)| Some(term.unary(Op::Fits(member.as_var()?.range?))));
        Term::all(fits)
            .and(&escapes.substitute(&Value::bind(&members, values)))
            .not()
    };
    let mut first = vec![Vec::new()];
    for arg in &problem.args {
        let extend = |choice: Vec<Value>| fields(arg).map(move |f| [&choice[..], &[f]].concat());
        first = first
            .into_iter()
            .flat_map(extend)
            .take(MOST_FIRST)
            .collect();
    }
    let mut formula = is_loose.and(&Term::all(first.iter().map(|values| instance(values))));
    let free = [problem.inputs(), vec![b.clone()]].concat();
    let eval = |model: &Assignment, values: &[Value]| {
        Vec::from_iter(values.iter().map(|v| model.eval_value(v)))
    };
    let has_fields = free.iter().any(|value| value.ty.holds_text());
    for _ in 0..if has_fields {
        ROUNDS_WITH_FIELDS
    } else {
        ROUNDS
    } {
        let model = match solver.decide(&formula, effort) {
            Answer::Sat(model) => model,
            answer => return answer,
        };
        match solver.decide(
            &escapes.substitute(&Value::bind(&free, &eval(&model, &free))),
            effort,
        ) {
            Answer::Sat(escape) => formula = formula.and(&instance(&eval(&escape, &members))),
            Answer::Unsat => return Answer::Sat(model),
            Answer::Unknown => break,
        }
    }
    Answer::Unknown
}

/// The given member, and each field of the input that could be one.
fn fields(arg: &Argument) -> impl Iterator<Item = Value> {
    let fields = arg
        .input
        .leaves
        .iter()
        .filter_map(|leaf| match (&arg.member.ty, leaf.sort()) {
            (Type::Str, Sort::Str) | (Type::Int(_), Sort::Bound) => Some(leaf.to_int()),
            _ => None,
        });
    [arg.member.clone()]
        .into_iter()
        .chain(fields.map(|leaf| arg.member.with_leaves(vec![leaf])))
}
