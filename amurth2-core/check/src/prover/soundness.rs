//! Soundness: an output is valid, and holds every result of the concrete function.

use amurth2_ir::spec::{
    Assignment, Example, Failure, Function, Op, Outcome, Problem, Reading, Signature, Term, Value,
};

use super::{Verdict, parts, remainders};
use crate::solver::{Answer, Effort, Solver};

/// The work for all cases at once. Past it they are tried one by one, which is slower for easy
/// obligations and much quicker for hard ones.
const JOINT_WORK: u64 = 600_000;

/// What is wrong with an output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It does not hold the result.
    Misses,
    Panics,
    Overflows,
    /// It breaks the invariant.
    Invalid,
    /// One of its fields does not fit its type.
    Unstorable,
    /// Of σ: it holds a value that the input does not.
    Gains,
    /// Of `is_bottom`: it is true, yet the input holds a value.
    NotEmpty,
    /// Of `leq`: it is true, yet the first input holds a value that the second does not.
    NotIncluded,
}

/// A counterexample, made of constants.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unsound {
    pub inputs: Vec<Value>,
    /// A concrete input in each abstract one; none if the fault needs none and an input is empty.
    pub members: Vec<Value>,
    /// What the concrete function returns on the members, if it returns.
    pub result: Option<Value>,
    pub output: Value,
    pub fault: Fault,
}

/// A way to break an obligation: all of `given`, and any of `ways`.
pub(super) struct Case {
    fault: Fault,
    given: Term,
    ways: Vec<Term>,
}

impl Case {
    pub fn when(fault: Fault, given: &Term, condition: &Term) -> Self {
        Self {
            fault,
            given: given.clone(),
            ways: condition.flatten(&Op::Or),
        }
    }

    pub fn unless(fault: Fault, given: &Term, claim: &Term) -> Self {
        let ways = claim.flatten(&Op::And).iter().map(Term::not).collect();
        Self {
            fault,
            given: given.clone(),
            ways,
        }
    }

    /// The cases in which code does not return.
    pub fn failures(given: &Term, failure: &Failure, reading: Reading) -> [Self; 2] {
        let overflows = Failure {
            panics: Term::bool(false),
            ..failure.clone()
        }
        .occurs(reading);
        [
            Self::when(Fault::Panics, given, &failure.panics),
            Self::when(Fault::Overflows, given, &overflows),
        ]
    }

    /// The case in which `value` cannot be held at run time.
    pub fn unstorable(given: &Term, value: &Value) -> Self {
        Self::unless(Fault::Unstorable, given, &is_storable(value))
    }

    fn formula(&self) -> Term {
        self.given.and(&Term::any(self.ways.iter().cloned()))
    }
}

/// Whether each field of `value` fits its type.
pub(super) fn is_storable(value: &Value) -> Term {
    let leaves = value.ty.leaves().into_iter().zip(&value.leaves);
    Term::all(leaves.filter_map(|(leaf, term)| Some(term.unary(Op::Fits(leaf.scalar.storage()?)))))
}

/// Proves that no case occurs under `assumed`, or describes a model of one. The fault described
/// is the first that the model has.
pub(super) fn rule_out<T>(
    solver: &mut Solver,
    assumed: &Term,
    cases: &[Case],
    effort: Effort,
    describe: impl Fn(&Assignment, Fault) -> T,
) -> Verdict<T> {
    let cases = left_by_sizes(solver, assumed, cases, effort);
    let formulas: Vec<Term> = cases.iter().map(|case| case.formula()).collect();
    let verdict = |answer| match answer {
        Answer::Sat(model) => {
            let first = model
                .eval_all(&formulas)
                .iter()
                .position(|holds| holds.is_true());
            first.map_or(Verdict::Unknown, |first| {
                Verdict::Refuted(describe(&model, cases[first].fault))
            })
        }
        Answer::Unsat => Verdict::Proved,
        Answer::Unknown => Verdict::Unknown,
    };
    let joint = assumed.and(&Term::any(formulas.iter().cloned()));
    if !matches!(
        solver.decide_within(&joint, effort, JOINT_WORK),
        Answer::Unknown
    ) {
        return verdict(solver.check(&joint, effort));
    }
    let parts = cases.iter().flat_map(|case| {
        let parts = case.ways.iter().flat_map(|way| parts::parts(&way.not()));
        parts.map(|part| case.given.and(&part.not()))
    });
    let parts: Vec<Term> = parts.map(|part| assumed.and(&part)).collect();
    // A quick refutation of one part should not wait for a slow attempt on another.
    let refutation = solver.find_map(&parts, |solver, part| {
        let is_refuted = matches!(
            solver.decide_within(part, effort, JOINT_WORK),
            Answer::Sat(_)
        );
        is_refuted.then(|| solver.check(part, effort))
    });
    let failure = refutation.or_else(|| {
        solver.find_map(&parts, |solver, part| {
            Some(solver.check(part, effort)).filter(|answer| !matches!(answer, Answer::Unsat))
        })
    });
    failure.map_or(Verdict::Proved, verdict)
}

/// The cases that are not ruled out by the mere sizes of remainders. Validity is not tried, since
/// it is what remainders are there for.
fn left_by_sizes<'a>(
    solver: &mut Solver,
    assumed: &Term,
    cases: &'a [Case],
    effort: Effort,
) -> Vec<&'a Case> {
    let (invalid, others): (Vec<_>, Vec<_>) =
        cases.iter().partition(|case| case.fault == Fault::Invalid);
    let occurs = Term::any(others.iter().map(|case| case.formula()));
    if remainders::occur_in(&assumed.and(&occurs)) {
        let weaker = remainders::dropped(assumed).and(&remainders::blurred(&occurs));
        if matches!(
            solver.decide_within(&weaker, effort, JOINT_WORK),
            Answer::Unsat
        ) {
            return invalid;
        }
    }
    cases.iter().collect()
}

/// CheckSoundness. `output` is one component's value over `problem.inputs()`. On valid inputs that
/// are not empty it must not fail, must be valid, and must hold each result.
pub fn check_soundness(
    solver: &mut Solver,
    problem: &Problem,
    component: usize,
    output: &Outcome,
    effort: Effort,
) -> Verdict<Unsound> {
    let (component, always) = (&problem.output.components[component], Term::bool(true));
    let mut cases = Vec::from(Case::failures(&always, &output.failure, problem.reading));
    cases.extend([
        Case::unless(
            Fault::Misses,
            &problem.returns,
            &component.contains(&output.value, &problem.result),
        ),
        Case::unless(Fault::Invalid, &always, &component.is_valid(&output.value)),
    ]);
    let assumed = problem.valid.and(&problem.inhabited);
    rule_out(solver, &assumed, &cases, effort, |model, fault| {
        Unsound::of(model, problem, &output.value, fault)
    })
}

/// Whether `claim` holds of all valid inputs and their members. A refutation is a model.
pub fn check_claim(
    solver: &mut Solver,
    problem: &Problem,
    claim: &Term,
    effort: Effort,
) -> Verdict<Assignment> {
    let assumed = problem.valid.and(&problem.inhabited);
    let mut ask = |claim: &Term| match solver.check(&assumed.and(&claim.not()), effort) {
        Answer::Unsat => Verdict::Proved,
        Answer::Sat(model) => Verdict::Refuted(model),
        Answer::Unknown => Verdict::Unknown,
    };
    match ask(claim) {
        Verdict::Unknown => parts::parts(claim)
            .iter()
            .map(ask)
            .find(|verdict| !verdict.is_proved())
            .unwrap_or(Verdict::Proved),
        verdict => verdict,
    }
}

/// The last proof, of one component of a transformer as it will run. On all valid inputs, empty
/// ones too, it returns a valid value that fits its type; and that value holds each result.
pub fn check_transformer(
    solver: &mut Solver,
    signature: &Signature,
    transformer: &Function,
    component: usize,
) -> Verdict<Unsound> {
    let problem = Problem::new(signature, Reading::Machine);
    let outcome = transformer.call(&problem.inputs());
    let cases = transformer_cases(&problem, &outcome, component);
    let output = signature.output.components[component].of(&outcome.value);
    rule_out(
        solver,
        &problem.valid,
        &cases,
        Effort::Final,
        |model, fault| Unsound::of(model, &problem, &output, fault),
    )
}

/// The ways in which one component of a transformer's `outcome` can fail the last proof.
pub(super) fn transformer_cases(
    problem: &Problem,
    outcome: &Outcome,
    component: usize,
) -> Vec<Case> {
    let component = &problem.output.components[component];
    let (output, always) = (component.of(&outcome.value), Term::bool(true));
    let has_result = problem.inhabited.and(&problem.returns);
    let mut cases = Vec::from(Case::failures(&always, &outcome.failure, Reading::Machine));
    cases.extend([
        Case::unstorable(&always, &output),
        Case::unless(Fault::Invalid, &always, &component.is_valid(&output)),
        Case::unless(
            Fault::Misses,
            &has_result,
            &component.contains(&output, &problem.result),
        ),
    ]);
    cases
}

/// CheckPos: whether some members of the example's inputs give its output.
pub fn check_pos(solver: &mut Solver, problem: &Problem, example: &Example) -> Option<bool> {
    let gives = problem
        .inhabited
        .and(&problem.returns)
        .and(&problem.result.equals(&example.output));
    match solver.decide(
        &gives.substitute(&Value::bind(&problem.inputs(), &example.inputs)),
        Effort::Normal,
    ) {
        Answer::Sat(_) => Some(true),
        Answer::Unsat => Some(false),
        Answer::Unknown => None,
    }
}

impl Unsound {
    pub(super) fn of(model: &Assignment, problem: &Problem, output: &Value, fault: Fault) -> Self {
        let eval =
            |values: Vec<Value>| values.iter().map(|value| model.eval_value(value)).collect();
        let is_inhabited = model.holds(&problem.inhabited);
        Self {
            inputs: eval(problem.inputs()),
            members: if is_inhabited {
                eval(problem.members())
            } else {
                Vec::new()
            },
            result: (is_inhabited && model.holds(&problem.returns))
                .then(|| model.eval_value(&problem.result)),
            output: model.eval_value(output),
            fault,
        }
    }
}
