//! Lets the search prove its clauses one by one, so that a clause which fails costs only itself.

use crate::prover::{self, Verdict};
use crate::search::default::{Referee, Ruling};
use crate::solver::{Effort, Solver};
use crate::spec::{Problem, Term, Value};

pub struct Prover<'a> {
    pub solver: &'a mut Solver,
    pub problem: &'a Problem,
}

impl Referee for Prover<'_> {
    fn judge(&mut self, claim: &Term) -> Ruling {
        let problem = self.problem;
        match prover::check_claim(self.solver, problem, claim, Effort::Glance) {
            Verdict::Proved => Ruling::Upheld,
            Verdict::Refuted(model) => {
                let constants = |values: Vec<Value>| {
                    values.iter().map(|value| model.eval_value(value)).collect()
                };
                Ruling::Refuted {
                    inputs: constants(problem.inputs()),
                    members: constants(problem.members()),
                }
            }
            Verdict::Unknown => Ruling::Undecided,
        }
    }
}
