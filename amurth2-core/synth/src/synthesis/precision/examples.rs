//! The paper's examples: shared positive ones, private negative ones, and the user's.
//!
//! A certificate says that no term passes these examples, so it is only as true as they are. Nothing
//! gets in before its inputs are known to be valid and not empty, and its results to be real.

use amurth2_check::prover;
use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{Assignment, Example, Operation, Problem, Refusal, Term, TermMap, Value};

use super::corners::{self, Corner};

/// What has been learned about one [`Problem`]. It only grows.
#[derive(Clone, Debug, Default)]
pub struct Examples {
    lessons: Vec<Lesson>,
    soft: Vec<Example>,
}

/// The examples that one counterexample gave, all at the same inputs.
#[derive(Clone, Debug)]
pub(super) struct Lesson {
    /// Constant, valid and not empty.
    pub inputs: Vec<Value>,
    /// Results of the operation. They are shared: every component must hold them.
    pub positive: Vec<Value>,
    /// An output that a candidate let in, and the component that it is private to. It binds only
    /// while the answer to beat leaves it out, which each query tests afresh.
    pub negative: Option<(usize, Value)>,
}

impl Lesson {
    /// The substitution that takes a transformer to its answer at these inputs.
    pub fn place(&self, problem: &Problem) -> TermMap<Term> {
        Value::bind(&problem.inputs(), &self.inputs)
    }
}

impl Examples {
    /// The paper's InitializeExamples: takes in the `positive` and `negative` keys, after CheckPos.
    /// An example that the solver cannot judge is left out, since it is only a hint.
    pub fn bootstrap(
        solver: &mut Solver,
        problem: &Problem,
        operation: &Operation,
    ) -> Result<Self, Refusal> {
        let mut examples = Self::default();
        for example in &operation.positive {
            require_valid(problem, example, "positive")?;
            match prover::check_pos(solver, problem, example) {
                Some(true) => examples.lessons.push(Lesson {
                    inputs: example.inputs.clone(),
                    positive: vec![example.output.clone()],
                    negative: None,
                }),
                Some(false) => {
                    let advice = "remove this example, or move it to `negative`";
                    return Err(mistake("positive", example, "no values in", advice));
                }
                None => {}
            }
        }
        for example in &operation.negative {
            require_valid(problem, example, "negative")?;
            match prover::check_pos(solver, problem, example) {
                Some(true) => {
                    let advice = "remove this example, or move it to `positive`";
                    return Err(mistake("negative", example, "some values in", advice));
                }
                Some(false) => examples.add_soft(solver, problem, example),
                None => {}
            }
        }
        Ok(examples)
    }

    /// The positive examples, which all components share.
    pub fn positive(&self) -> impl Iterator<Item = Example> {
        self.lessons.iter().flat_map(|lesson| {
            lesson.positive.iter().map(|output| Example {
                inputs: lesson.inputs.clone(),
                output: output.clone(),
            })
        })
    }

    /// The user's negative examples. A grammar may have no sound term that excludes them all.
    pub fn soft(&self) -> &[Example] {
        &self.soft
    }

    pub(super) fn lessons(&self) -> &[Lesson] {
        &self.lessons
    }

    /// Learns from a counterexample: values for the inputs, and for members of them. It is replayed
    /// first, and ignored if it is not what it claims to be.
    pub(super) fn learn(
        &mut self,
        problem: &Problem,
        corners: &[Corner],
        at: &Assignment,
        negative: Option<(usize, Value)>,
    ) -> Option<&Lesson> {
        if !at.holds(&problem.valid.and(&problem.inhabited)) {
            return None;
        }
        let mut positive = corners::extremes(corners, at.clone());
        if at.holds(&problem.returns) {
            positive.push(at.eval_value(&problem.result));
        }
        self.lessons.push(Lesson {
            inputs: problem
                .args
                .iter()
                .map(|arg| at.eval_value(&arg.input))
                .collect(),
            positive,
            negative: negative.filter(|(_, output)| at.holds(&output.well_formed())),
        });
        self.lessons.last()
    }

    /// Precision says nothing of empty inputs, so an example at one is dropped.
    fn add_soft(&mut self, solver: &mut Solver, problem: &Problem, example: &Example) {
        let place = Value::bind(&problem.inputs(), &example.inputs);
        let matters = problem.valid.and(&problem.inhabited).substitute(&place);
        if let Answer::Sat(mut at) = solver.check(&matters, Effort::Normal) {
            for (arg, input) in problem.args.iter().zip(&example.inputs) {
                at.bind(&arg.input, input);
            }
            if self.learn(problem, &[], &at, None).is_some() {
                self.soft.push(example.clone());
            }
        }
    }
}

fn require_valid(problem: &Problem, example: &Example, key: &'static str) -> Result<(), Refusal> {
    for (arg, input) in problem.args.iter().zip(&example.inputs) {
        if !Assignment::default().holds(&arg.domain.is_valid(input)) {
            let message = format!("`{input}` breaks its domain's `valid`: write a valid input");
            return Err(Refusal::at(key, message));
        }
    }
    Ok(())
}

fn mistake(key: &'static str, example: &Example, which: &str, advice: &str) -> Refusal {
    let inputs: Vec<_> = example
        .inputs
        .iter()
        .map(|input| format!("`{input}`"))
        .collect();
    let (inputs, output) = (inputs.join(" and "), &example.output);
    Refusal::at(key, format!("{which} {inputs} give `{output}`: {advice}"))
}
