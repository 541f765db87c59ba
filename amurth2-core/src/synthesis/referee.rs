//! Lets the search prove its clauses one by one, so that a clause which fails costs only itself.

use crate::search::default::{Referee, Ruling};
use crate::solver::{Answer, Effort, Solver};
use crate::spec::{Problem, Term, Value};

pub struct Prover<'a> {
    pub solver: &'a mut Solver,
    pub problem: &'a Problem,
}

impl Referee for Prover<'_> {
    fn judge(&mut self, claim: &Term) -> Ruling {
        let problem = self.problem;
        match self.solver.check(
            &Term::all([
                problem.valid.clone(),
                problem.inhabited.clone(),
                claim.not(),
            ]),
            Effort::Glance,
        ) {
            Answer::Unsat => Ruling::Upheld,
            Answer::Sat(model) => {
                let constants = |values: Vec<Value>| {
                    values.iter().map(|value| model.eval_value(value)).collect()
                };
                Ruling::Refuted {
                    inputs: constants(problem.inputs()),
                    members: constants(problem.members()),
                }
            }
            Answer::Unknown => Ruling::Undecided,
        }
    }
}
