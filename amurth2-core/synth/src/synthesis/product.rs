//! A sound answer for every output component, from the loops or, failing those, from the solver.

use amurth2_check::prover::{self, Ideal};
use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{Outcome, Refusal, Term, Value};

use super::loops::{Answered, Loops, Start};
use super::precision::{self, Examples, Search};
use super::task::Task;
use crate::search::Inputs;

pub struct Product {
    pub outputs: Vec<Outcome>,
    /// Which were proved ideal.
    pub ideal: Vec<bool>,
    /// What those proofs gave.
    pub evidence: Vec<Ideal>,
    pub names: Vec<(String, Term)>,
}

impl Product {
    /// Improves each component of `start`, or of top, as far as the bank reaches.
    pub fn search(
        solver: &mut Solver,
        task: &Task,
        start: Start,
        examples: &mut Examples,
    ) -> Result<Self, Refusal> {
        let mut loops = Loops::new(solver, task);
        examples
            .positive()
            .for_each(|example| loops.bootstrap(&example));
        let answers = loops.all(start);
        let mut product = Self {
            outputs: Vec::new(),
            ideal: Vec::new(),
            evidence: Vec::new(),
            names: loops.learner.names(),
        };
        for (index, Answered { output, ideal }) in answers.into_iter().enumerate() {
            let output = match (output, &task.grammars[index]) {
                (Some(output), _) => output,
                (None, None) => Outcome::of(task.problem.output.components[index].top.clone()),
                (None, Some(grammar)) => {
                    // A spent budget must not pass for a grammar with no sound term.
                    let solver = &mut Solver::new(solver.budget().max(1.0));
                    match precision::first_sound(solver, &task.problem, index, grammar, examples) {
                        Search::Found(sound) => sound,
                        search => return Err(no_sound_term(task, index, &search)),
                    }
                }
            };
            product.outputs.push(output);
            product.ideal.push(ideal.is_some());
            product.evidence.extend(ideal);
        }
        if task.inputs == Inputs::Reduced {
            product.reduce(solver, task);
        }
        // α is a guess, so an answer that it thinks loose may still be ideal.
        for (index, output) in product.outputs.iter().enumerate() {
            if !product.ideal[index]
                && let Ok(ideal) =
                    prover::prove_ideal(solver, &task.problem, index, &output.value, Effort::Glance)
            {
                product.ideal[index] = true;
                product.evidence.push(ideal);
            }
        }
        Ok(product)
    }

    pub fn value(&self, task: &Task) -> Value {
        task.problem
            .output
            .assemble(self.outputs.iter().map(|output| output.value.clone()))
    }

    /// In the default grammar, σ may tighten a component that is not ideal.
    fn reduce(&mut self, solver: &mut Solver, task: &Task) {
        let problem = &task.problem;
        let reduced = problem
            .output
            .reduction_of_inhabited()
            .value(&[self.value(task)]);
        for (index, component) in problem.output.components.iter().enumerate() {
            if self.ideal[index] || task.grammars[index].is_some() {
                continue;
            }
            let reduced = precision::rounded(
                component,
                problem.reading,
                Outcome::of(component.of(&reduced)),
            );
            let differs = reduced.value.equals(&self.outputs[index].value).not();
            let matters = Term::all([
                problem.valid.clone(),
                problem.inhabited.clone(),
                problem.returns.clone(),
                differs,
            ]);
            if matches!(solver.decide(&matters, Effort::Glance), Answer::Sat(_))
                && prover::check_soundness(solver, problem, index, &reduced, Effort::Glance)
                    .is_proved()
            {
                self.outputs[index] = reduced;
            }
        }
    }
}

fn no_sound_term(task: &Task, index: usize, search: &Search) -> Refusal {
    let ty = &task.problem.output.components[index].ty;
    let advice = "add productions that can say \"any value\", such as the fields of its top";
    Refusal::at(
        "grammar",
        match search {
            Search::Impossible => {
                format!("this grammar has no sound term for `{ty:#}`: {advice}, or raise `depth`")
            }
            _ => format!(
                "no sound term for `{ty:#}` was found in this grammar within the budget: {advice}, or raise `budget`"
            ),
        },
    )
}
