//! Lets the search prove its clauses one by one, so that a clause which fails costs only itself.

use amurth2_check::prover::{self, Verdict};
use amurth2_check::solver::{Effort, Solver};
use amurth2_ir::spec::{Problem, Term, Value};

use crate::search::default::{Referee, Ruling};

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
