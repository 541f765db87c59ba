mod enumeration;
mod named;
mod oracle;
mod random;

use amurth2_ir::spec::{Operation, Refusal, Term};
use amurth2_rust::lower;
use amurth2_rust::syntax::Bundle;

use super::*;

/// This folder's algorithm by itself, with no help from the term bank.
struct Run {
    solver: Solver,
    problem: Problem,
    grammars: Vec<Option<Grammar>>,
    examples: Examples,
    product: Vec<Outcome>,
    k: u32,
}

/// The operation `f` of an annotated file.
fn operation(source: &str) -> Operation {
    let bundle = Bundle::from_source(source, "f").unwrap();
    lower::operation(&bundle).unwrap()
}

impl Run {
    fn new(source: &str) -> Self {
        Self::bootstrap(source).unwrap()
    }

    fn bootstrap(source: &str) -> Result<Self, Refusal> {
        let operation = operation(source);
        let mut solver = Solver::new(operation.budget);
        let reading = prover::reading(&mut solver, &operation.signature);
        let problem = Problem::new(&operation.signature, reading);
        let over_inputs =
            |grammar: &Option<Grammar>| Some(grammar.as_ref()?.over(&problem.inputs()));
        Ok(Self {
            examples: Examples::bootstrap(&mut solver, &problem, &operation)?,
            grammars: operation.grammars.iter().map(over_inputs).collect(),
            product: Vec::new(),
            k: operation.k,
            solver,
            problem,
        })
    }

    fn first_sound(&mut self, index: usize) -> Search {
        let grammar = self.grammars[index].as_ref().unwrap();
        first_sound(
            &mut self.solver,
            &self.problem,
            index,
            grammar,
            &mut self.examples,
        )
    }

    /// Takes the first sound term of each grammar, and `top` where there is no grammar.
    fn start(&mut self) {
        for index in 0..self.grammars.len() {
            let first = match self.grammars[index]
                .is_some()
                .then(|| self.first_sound(index))
            {
                Some(Search::Found(outcome)) => outcome,
                None => Outcome::of(self.problem.output.components[index].top.clone()),
                Some(other) => panic!("{other:?} for component {index}"),
            };
            self.product.push(first);
        }
    }

    fn improve(&mut self) -> Precision {
        let ideal: Vec<_> = (self.product.iter().enumerate())
            .map(|(index, own)| is_ideal(&mut self.solver, &self.problem, index, &own.value))
            .collect();
        let Self {
            solver,
            problem,
            grammars,
            examples,
            product,
            k,
        } = self;
        improve(
            solver, problem, grammars, product, &ideal, None, *k, examples,
        )
        .0
    }

    fn certify(&self, k: u32) -> bool {
        certify(
            &mut Solver::new(1.0),
            &self.problem,
            &self.grammars,
            &self.product,
            k,
        )
    }

    fn value(&self) -> Value {
        assemble(&self.problem, &self.product)
    }
}
