//! Finds inputs on which a transformer beats the direct product, for `cargo amurth2 explain`.
//!
//! The solver looks for them. An entry of several functions is too large for it, and is run on samples.

use std::fmt::Write;

use amurth2_check::solver::{Answer, Effort, Ration, Solver};
use amurth2_ir::spec::{
    Assignment, Component, Operation, Problem, Reading, Requirement, Scalar, Sort, Term, Value,
};
use amurth2_synth::assess::Runnable;
use amurth2_synth::driver;
use fastrand::Rng;

const EXAMPLES: usize = 3;
const GAVE_UP: &str = "The solver gave up on comparing it with the direct product.";

/// Small numbers are easier to read, so they are tried first.
const MAGNITUDES: [Option<i64>; 3] = [Some(9), Some(99), None];

const SAMPLES: usize = 64;
/// How often a component is drawn, until it holds a given value.
const DRAWS: usize = 256;

/// For the search of the direct product, and then again for the comparison.
const RATION: Ration = Ration {
    search: 3_000_000,
    reward: 0,
    proofs: 3_000_000,
};

/// `None` if there is no direct product to beat.
pub fn with_direct(operation: &Operation, code: &str) -> Option<String> {
    let signature = &operation.signature;
    if operation.direct {
        return Some("This is the direct product's own transformer.".into());
    }
    signature.domains().find(|domain| domain.is_product())?;
    let direct = Operation {
        direct: true,
        require: Requirement::Sound,
        ..operation.clone()
    };
    let direct = RATION
        .run(|| driver::operation(&direct))
        .and_then(Result::ok);
    let Some(direct) = direct else {
        return Some(
            "A short search found no transformer of the direct product to compare it with.".into(),
        );
    };
    let mut comparison = Comparison {
        problem: Problem::new(signature, Reading::Machine),
        transformers: [direct.proved.code(), code].map(|code| Runnable::new(operation, code)),
        solver: Solver::new(operation.budget),
        examples: Vec::new(),
    };
    let inputs = comparison.problem.inputs();
    let outputs = (comparison.transformers.each_ref()).map(|t| Some(t.function()?.value(&inputs)));
    let otherwise = RATION.run(|| match outputs {
        [Some(theirs), Some(ours)] => comparison.solve([theirs, ours]),
        _ => comparison.sample(),
    });
    Some(match &comparison.examples[..] {
        [] => otherwise.unwrap_or(GAVE_UP).into(),
        examples => format!(
            "It beats the direct product on inputs such as these:\n\n{}",
            examples.join("\n\n")
        ),
    })
}

struct Comparison<'a> {
    problem: Problem,
    /// That of the direct product, and then the entry's.
    transformers: [Runnable<'a>; 2],
    solver: Solver,
    examples: Vec<String>,
}

impl Comparison<'_> {
    /// Gives what to say if there is no example.
    fn solve(&mut self, outputs: [Value; 2]) -> &'static str {
        let Problem {
            valid,
            inhabited,
            returns,
            ..
        } = &self.problem;
        let (inputs, mut wanted) = (self.problem.inputs(), valid.and(inhabited).and(returns));
        let mut verdict = "";
        for magnitude in MAGNITUDES {
            let small = magnitude.map_or(Term::bool(true), |limit| within(&inputs, limit));
            while self.examples.len() < EXAMPLES {
                match self.find(&wanted.and(&small), &inputs, &outputs) {
                    Answer::Sat(model) => {
                        let is_new = |input: &Value| input.equals(&model.eval_value(input)).not();
                        wanted = wanted.and(&Term::all(inputs.iter().map(is_new)));
                        continue;
                    }
                    Answer::Unsat => {
                        verdict =
                            "On no input does it exclude a value that the direct product keeps."
                    }
                    _ => verdict = GAVE_UP,
                }
                break;
            }
        }
        verdict
    }

    fn sample(&mut self) -> &'static str {
        let rng = &mut Rng::with_seed(0);
        for _ in 0..SAMPLES {
            let (mut inputs, mut chosen) = (Vec::new(), Assignment::default());
            for argument in &self.problem.args {
                let member = draw(&Value::zero(&argument.domain.concrete), rng);
                let components = argument.domain.components.iter();
                let input = argument
                    .domain
                    .assemble(components.map(|component| around(component, &member, rng)));
                chosen.bind(&argument.member, &member);
                inputs.push(input);
            }
            if self.examples.len() < EXAMPLES
                && chosen.holds(&self.problem.returns)
                && let [Some(theirs), Some(ours)] =
                    self.transformers.each_ref().map(|t| t.run(&inputs))
            {
                self.find(&Term::bool(true), &inputs, &[theirs, ours]);
            }
        }
        "On no input that was sampled does it exclude a value that the direct product keeps."
    }

    /// Seeks a value that only the direct product keeps, and adds the example.
    fn find(&mut self, given: &Term, inputs: &[Value], [theirs, ours]: &[Value; 2]) -> Answer {
        let output = &self.problem.output;
        let excluded = Value::variable("#excluded", &output.concrete, Reading::Machine);
        let wanted = Term::all([
            given.clone(),
            excluded.well_formed(),
            output.contains(theirs, &excluded),
            output.contains(ours, &excluded).not(),
        ]);
        let answer = self.solver.check(&wanted, Effort::Final);
        if let Answer::Sat(model) = &answer {
            let mut text = String::new();
            for (argument, input) in self.problem.args.iter().zip(inputs) {
                let _ = writeln!(text, "  {:<8} {}", argument.name, model.eval_value(input));
            }
            let [theirs, ours, excluded] = [theirs, ours, &excluded].map(|v| model.eval_value(v));
            let _ = write!(
                text,
                "  direct   {theirs}\n  reduced  {ours}, without {excluded}"
            );
            self.examples.push(text);
        }
        answer
    }
}

/// `value` with each integer replaced by a small one, or by the complement of one.
fn draw(value: &Value, rng: &mut Rng) -> Value {
    let leaves = value.ty.leaves().into_iter().zip(&value.leaves);
    let leaves = leaves.map(|(leaf, old)| match leaf.scalar {
        Scalar::Int(int) => {
            let small = rng.i64(0..32);
            Term::int(int.wrap(&if rng.u8(..4) == 0 { !small } else { small }.into()))
        }
        _ => old.clone(),
    });
    value.with_leaves(leaves.collect())
}

/// A valid value of `component` that holds `member`.
fn around(component: &Component, member: &Value, rng: &mut Rng) -> Value {
    let holds = |a: &Value| {
        Assignment::default().holds(&component.is_valid(a).and(&component.contains(a, member)))
    };
    let mut candidates = std::iter::repeat_with(|| draw(&component.top, rng)).take(DRAWS);
    candidates
        .find(holds)
        .unwrap_or_else(|| component.top.clone())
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
