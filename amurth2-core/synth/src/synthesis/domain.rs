//! What is synthesized once for a domain: the test for bottom, and for a product, σ.
//!
//! Both come from the identity function. Its best transformer is σ, and a value is bottom when the
//! identity has no result on it.

use std::sync::Arc;

use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{
    Declaration, Domain, Function, Op, Outcome, Problem, Reading, Refusal, Signature, Sort, Term,
    Type, Value,
};

use super::loops::Loops;
use super::referee::Prover;
use super::task::Task;
use crate::search::default::Learner;
use crate::search::{Inputs, Table, Work};

/// The most empty values that the test for bottom is shown.
const ROUNDS: usize = 24;

/// Checks a declared domain, and finds whatever it leaves out.
pub fn domain(solver: &mut Solver, declaration: &Declaration) -> Result<Domain, Refusal> {
    let (domain, given) = match declaration {
        Declaration::Component { ty, .. } => (
            Domain::unreduced(ty.clone(), vec![prover::component(solver, declaration)?]),
            None,
        ),
        Declaration::Product {
            ty,
            components,
            reduce,
            ..
        } => (
            Domain::unreduced(ty.clone(), components.clone()),
            reduce.as_ref(),
        ),
    };
    completed(solver, domain, given)
}

/// `domain` with its test for bottom and its σ, which may be `given`.
pub fn completed(
    solver: &mut Solver,
    mut domain: Domain,
    given: Option<&Function>,
) -> Result<Domain, Refusal> {
    if super::bits::reduction(solver, &mut domain).is_some() {
        if let Some(given) = given {
            domain.reduce = checked_reduction(solver, &domain, given, Reading::Machine)?;
        }
        return Ok(domain);
    }
    if domain.is_product() && domain.bottom.is_none() {
        domain.bottom = prover::find_bottom(solver, &domain);
    }
    if let Some(mut found) = super::flags::domain(solver, &domain)? {
        if let Some(given) = given {
            let reading = prover::reading(solver, &identity(&found));
            found.reduce = checked_reduction(solver, &found, given, reading)?;
        }
        return Ok(found);
    }
    let signature = identity(&domain);
    let reading = prover::reading(solver, &signature);
    let task = Task::unreduced(signature, reading);
    let a = &task.problem.args[0].input;

    let mut loops = Loops::new(solver, &task);
    let unchanged = |index: usize| Some(Outcome::of(domain.components[index].of(a)));
    let answers = loops
        .all(&unchanged)
        .into_iter()
        .flat_map(|answer| answer.output);
    let tightened = domain.assemble(answers.map(|output| output.value));
    let mut learner = loops.learner;

    if domain.bottom.is_some() {
        let known = domain.is_bottom.value(std::slice::from_ref(a));
        let is_bottom = is_bottom(solver, &task.problem, &mut learner, known.term());
        domain.is_bottom = Function::total(vec![a.clone()], Value::scalar(Type::Bool, is_bottom));
        if let Some(exact) = super::lattice::is_bottom(&mut Solver::new(0.1), &domain, reading) {
            domain.is_bottom = exact;
        }
    }
    match given {
        Some(given) => domain.reduce = checked_reduction(solver, &domain, given, reading)?,
        None if domain.is_product() => {
            domain.reduce = reduction(solver, &domain, a, &tightened, reading)
        }
        None => domain.components[0].is_bottom = domain.is_bottom.clone(),
    }
    Ok(domain)
}

fn identity(domain: &Domain) -> Signature {
    let (domain, x) = (
        Arc::new(domain.clone()),
        Value::variable("x", &domain.concrete, Reading::Mathematical),
    );
    Signature {
        args: vec![("a".into(), domain.clone())],
        output: domain,
        concrete: Function::total(vec![x.clone()], x),
    }
}

/// A test that is true only of empty values, and of all of them if the search can manage it.
fn is_bottom(solver: &mut Solver, problem: &Problem, learner: &mut Learner, known: &Term) -> Term {
    let (arg, work) = (&problem.args[0], Work::new(solver.budget()));
    let mut table = Table::new(problem, Inputs::Any);
    // A value that holds none of these is likely to hold nothing.
    let mut witnesses = vec![Value::zero(&arg.member.ty)];
    if let [member] = arg.member.leaves.as_slice()
        && member.sort() == Sort::Int
    {
        let numbers = learner
            .names()
            .into_iter()
            .map(|(_, bound)| bound)
            .chain(arg.input.leaves.clone());
        for number in numbers.filter(|number| number.sort() != Sort::Bool) {
            let near = [-1, 0, 1].map(|offset| number.to_int().binary(Op::Add, &Term::int(offset)));
            witnesses.extend(near.map(|term| arg.member.with_leaves(vec![term])));
        }
    }
    let holds = |x: &Value| {
        let fits = arg
            .member
            .leaves
            .iter()
            .zip(&x.leaves)
            .filter_map(|(member, leaf)| Some(leaf.unary(Op::Fits(member.as_var()?.range?))));
        Term::all(fits.chain([x.well_formed(), arg.domain.contains(&arg.input, x)]))
    };
    let mut test = learner.no_result(&mut table, &work, &mut Prover { solver, problem });
    for _ in 0..work.scaled(ROUNDS) {
        let overlooked = Term::all([
            problem.valid.clone(),
            test.not(),
            Term::any(witnesses.iter().map(holds)).not(),
        ]);
        let Answer::Sat(model) = solver.check(&overlooked, Effort::Glance) else {
            break;
        };
        let input = [model.eval_value(&arg.input)];
        match solver.check(
            &problem
                .inhabited
                .substitute(&Value::bind(&problem.inputs(), &input)),
            Effort::Glance,
        ) {
            Answer::Sat(member) => witnesses.push(member.eval_value(&arg.member)),
            Answer::Unknown => break,
            Answer::Unsat => {
                table.add(&input, &[]);
                let wider = learner.no_result(&mut table, &work, &mut Prover { solver, problem });
                if std::mem::replace(&mut test, wider) == test {
                    break;
                }
            }
        }
    }
    let bottom = arg
        .domain
        .bottom
        .iter()
        .map(|bottom| arg.input.equals(bottom));
    [known.clone()]
        .into_iter()
        .chain(bottom)
        .fold(test, |test, also| {
            let adds = Term::all([problem.valid.clone(), also.clone(), test.not()]);
            if matches!(solver.decide(&adds, Effort::Glance), Answer::Unsat) {
                test
            } else {
                test.or(&also)
            }
        })
}

/// σ from the identity's transformer, which is `tightened` on `a` and says nothing of empty values.
fn reduction(
    solver: &mut Solver,
    domain: &Domain,
    a: &Value,
    tightened: &Value,
    reading: Reading,
) -> Function {
    let is_bottom = domain.is_bottom.value(std::slice::from_ref(a));
    let guarded =
        |value: &Value| Value::ite(is_bottom.term(), domain.bottom.as_ref().unwrap_or(a), value);
    let keeps_gamma = |solver: &mut Solver, value: &Value| {
        prover::check_reduction(
            solver,
            domain,
            &Function::total(vec![a.clone()], value.clone()),
            reading,
            Effort::Normal,
        )
        .is_proved()
    };
    let mut reduced = [tightened.clone(), guarded(tightened)]
        .into_iter()
        .find(|value| keeps_gamma(solver, value));
    if reduced.is_none() {
        // The test misses some empty value. Keep the components that do no harm there.
        let mut kept = a.clone();
        for place in domain.components.iter().map(|component| component.place()) {
            let mut next = kept.clone();
            next.leaves[place.clone()].clone_from_slice(&tightened.leaves[place]);
            if keeps_gamma(solver, &guarded(&next)) {
                reduced = Some(guarded(&next));
                kept = next;
            }
        }
    }
    Function::total(vec![a.clone()], reduced.unwrap_or_else(|| a.clone()))
}

/// The user's `reduce`, once it is proved to keep γ. Its arithmetic is emitted exact, so it may
/// pass `i64`.
pub fn checked_reduction(
    solver: &mut Solver,
    domain: &Domain,
    given: &Function,
    reading: Reading,
) -> Result<Function, Refusal> {
    match prover::check_reduction(solver, domain, given, reading, Effort::Final) {
        Verdict::Proved => Ok(Function::total(
            given.params.clone(),
            given.body.value.clone(),
        )),
        Verdict::Refuted(unsound) => Err(Refusal::at("reduce", unsound.message_for_key("reduce"))),
        Verdict::Unknown => Err(Refusal::at(
            "reduce",
            "the solver gave up while checking `reduce`; try a simpler form of it, or leave it out to have it synthesized",
        )),
    }
}
