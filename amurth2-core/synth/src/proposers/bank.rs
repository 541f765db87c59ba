//! The paper's algorithm: a bank of terms proposes, and the complete search improves on it.

use amurth2_check::solver::Solver;
use amurth2_ir::spec::{Declaration, Operation};

use crate::draft::{self, emptiness};
use crate::driver::{Candidate, Declined, NoOffer, Proposer};
use crate::synthesis;

pub struct Bank;

impl Proposer for Bank {
    fn operation(&self, solver: &mut Solver, operation: &Operation) -> Result<Candidate, NoOffer> {
        if (operation.signature.domains()).any(|domain| domain.concrete.width() == 0) {
            let reason = "The search for a formula needs concrete values that have fields.";
            return Err(Declined::new(reason).into());
        }
        *solver = Solver::paired(operation.budget);
        let transformer = synthesis::operation(solver, operation)?;
        let operation = &emptiness::after_reduction(solver, operation);
        Ok(draft::operation::candidate(solver, operation, transformer)?)
    }

    fn domain(&self, solver: &mut Solver, declaration: &Declaration) -> Result<String, NoOffer> {
        let domain = synthesis::domain(solver, declaration)?;
        Ok(draft::domain::entry(solver, declaration, domain, None)?)
    }
}
